import { parseFloating } from '../../../values/casts/from-text';
import { isDatetime } from '../../../values/casts/rules';
import {
  BIGINT,
  BOOLEAN,
  DATE,
  decimalType,
  DOUBLE,
  INT,
  isComplex,
  isIntegral,
  MAX_DECIMAL_PRECISION,
  STRING,
  VOID,
  type DataType,
  type StructType,
} from '../../../values/data-types';
import { digitCount, parseDecimal } from '../../../values/decimal';
import { SparkError } from '../../../values/errors';
import { typeSql } from '../../../values/type-names';
import { encodeVariant } from '../../../values/variant/encode';
import { variantNumber } from '../../../values/variant/json';
import { variantScalar } from '../../../values/variant/variant-tree';
import type { ParsedRecord } from '../bad-records';
import type { FormatOptions } from '../format-options';
import {
  castReader,
  datetimeReader,
  patternReader,
  readDecimal,
  timestampInference,
  type TextReader,
} from '../text-values';

const BOOLEAN_WORDS = new Map(Object.entries({ true: true, false: false }));

function floatingReader(kind: 'float' | 'double', options: FormatOptions): TextReader {
  const words = new Map([
    [options.text('nanValue') ?? 'NaN', NaN],
    [options.text('positiveInf') ?? 'Inf', Infinity],
    [options.text('negativeInf') ?? '-Inf', -Infinity],
  ]);
  return (text) => words.get(text) ?? (/\d|NaN|Infinity/.test(text) ? parseFloating(text, kind) : undefined);
}

function variantReader(options: FormatOptions): TextReader {
  const infer = csvTypeInference(options);
  return (text) => {
    if (/^[+-]?\d+(\.\d+)?$/.test(text)) return encodeVariant(variantNumber(text));
    const inferred = infer(text);
    const type = isDatetime(inferred) || inferred.kind === 'boolean' ? inferred : STRING;
    return encodeVariant(variantScalar(type, fieldReader(type, options)(text)!));
  };
}

function fieldReader(type: DataType, options: FormatOptions): TextReader {
  if (isComplex(type)) throw new SparkError('UNSUPPORTED_DATATYPE', `A CSV field cannot be read as ${typeSql(type)}.`);
  if (isDatetime(type)) return datetimeReader(type, options);
  if (type.kind === 'float' || type.kind === 'double') return floatingReader(type.kind, options);
  if (type.kind === 'decimal') return (text) => readDecimal(text, type);
  if (type.kind === 'boolean') return (text) => BOOLEAN_WORDS.get(text.toLowerCase());
  if (type.kind === 'variant') return variantReader(options);
  if (type.kind === 'void') return () => null;
  const read = castReader(type, options);
  return isIntegral(type) ? (text) => (/^[+-]?\d+$/.test(text) ? read(text) : undefined) : read;
}

/** Converts a record's fields. It is malformed if one does not fit its type, or there are too many or too few. */
export function csvRecordConverter(
  { fields }: StructType,
  options: FormatOptions,
): (texts: readonly (string | null)[]) => ParsedRecord {
  const readers = fields.map(({ type }) => fieldReader(type, options));
  const nullValue = options.text('nullValue') ?? '';
  return (texts) => {
    let isMalformed = texts.length !== readers.length;
    const value = readers.map((read, at) => {
      const text = texts[at] ?? nullValue;
      const converted = text === nullValue ? null : read(text);
      isMalformed ||= converted === undefined;
      return converted ?? null;
    });
    return { value, isMalformed };
  };
}

function wholeDecimalType(text: string): DataType | undefined {
  const parsed = parseDecimal(text.replaceAll(',', ''));
  const precision = parsed?.scale === 0 ? digitCount(parsed.unscaled) : Infinity;
  return precision <= MAX_DECIMAL_PRECISION ? decimalType(precision, 0) : undefined;
}

/** The narrowest type that one field can have; VOID for a missing value. */
export function csvTypeInference(options: FormatOptions): (text: string | null) => DataType {
  const whenRead =
    (type: DataType, read = fieldReader(type, options)) =>
    (text: string): DataType | undefined =>
      read(text) === undefined ? undefined : type;
  const readDate = patternReader(DATE, options.text('dateFormat') ?? 'yyyy-MM-dd', options);
  const guesses = [
    whenRead(INT),
    whenRead(BIGINT),
    wholeDecimalType,
    whenRead(DOUBLE),
    ...(options.flag('preferDate', true) ? [whenRead(DATE, readDate)] : []),
    timestampInference(options),
    whenRead(BOOLEAN),
  ];
  return (text) => {
    if (!text || text === options.text('nullValue')) return VOID;
    return guesses.reduce<DataType | undefined>((type, guess) => type ?? guess(text), undefined) ?? STRING;
  };
}
