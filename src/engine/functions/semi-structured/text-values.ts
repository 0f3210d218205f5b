/** How JSON and CSV read and write the values that both hold as text. */
import { castFunction } from '../../values/cast';
import { STRING, TIMESTAMP, type DataType, type DecimalType } from '../../values/data-types';
import { parseDate, parseLocalTimestamp, parseTimestamp } from '../../values/datetime/iso-text';
import { atTime } from '../../values/datetime/micros';
import {
  parsedMicros,
  patternFormatter,
  patternParser,
  usesLegacyPatterns,
  type DatetimeParser,
} from '../../values/datetime/patterns';
import { UTC } from '../../values/datetime/time-zone';
import { fitDecimal, parseDecimal } from '../../values/decimal';
import { notImplemented, SparkError } from '../../values/errors';
import type { Settings } from '../../values/settings';
import type { Value, Wide } from '../../values/value';
import { fitsInt } from '../../values/wide';
import { rememberLast } from '../text/shared';
import type { FormatOptions } from './format-options';

/** Gives undefined for a text that is not a value of the type. */
export type TextReader = (text: string) => Value | undefined;

function patternOption(type: DataType, options: FormatOptions): string | undefined {
  const locale = options.text('locale');
  if (locale !== undefined && !/^en(-US)?$/i.test(locale)) throw notImplemented(`the locale ${locale}`);
  return options.text(
    type.kind === 'date' ? 'dateFormat' : type.kind === 'timestamp' ? 'timestampFormat' : 'timestampNTZFormat',
  );
}

function castLikeReader(type: DataType, { zone }: FormatOptions): TextReader {
  if (type.kind === 'date') return parseDate;
  return (text) => (type.kind === 'timestamp' ? parseTimestamp(text, zone) : parseLocalTimestamp(text, false));
}

/** No text fits a pattern that is simply invalid. One whose meaning has changed since Spark 2 is an error. */
function parserOrRefusal(pattern: string, type: DataType, settings: Settings): DatetimeParser {
  try {
    return patternParser(pattern, type.kind !== 'timestamp_ntz', settings);
  } catch (error) {
    if (error instanceof SparkError && error.condition.startsWith('INVALID_DATETIME_PATTERN')) return () => undefined;
    throw error;
  }
}

/** The pattern is checked when it is first used, as in Spark. */
export function patternReader(type: DataType, pattern: string, { zone, settings }: FormatOptions): TextReader {
  const parserOf = rememberLast((text: string) => parserOrRefusal(text, type, settings));
  return (text) => {
    const parsed = parserOf(pattern)(text);
    if (!parsed) return undefined;
    if (type.kind === 'date') return fitsInt(parsed.days) ? parsed.days : undefined;
    if (type.kind === 'timestamp') return parsedMicros(parsed, zone);
    return parsed.zone ? undefined : parsedMicros(parsed, undefined);
  };
}

export function datetimeReader(type: DataType, options: FormatOptions): TextReader {
  const pattern = patternOption(type, options);
  const readAsCast = castLikeReader(type, options);
  if (pattern === undefined) return readAsCast;
  const read = patternReader(type, pattern, options);
  const fallsBack = options.flag('enableDateTimeParsingFallback', usesLegacyPatterns(options.settings));
  return fallsBack ? (text) => read(text) ?? readAsCast(text) : read;
}

const DEFAULT_PATTERNS = new Map([
  ['date', 'yyyy-MM-dd'],
  ['timestamp', "yyyy-MM-dd'T'HH:mm:ss.SSSXXX"],
  ['timestamp_ntz', "yyyy-MM-dd'T'HH:mm:ss.SSS"],
]);

export function datetimeWriter(type: DataType, options: FormatOptions): (value: Value) => string {
  const pattern = patternOption(type, options) ?? DEFAULT_PATTERNS.get(type.kind)!;
  const zone = type.kind === 'timestamp' ? options.zone : type.kind === 'date' ? UTC : undefined;
  const formatterOf = rememberLast((text: string) => patternFormatter(text, zone, options.settings));
  return (value) => formatterOf(pattern)(type.kind === 'date' ? atTime(value as number, 0) : (value as Wide));
}

/** Commas between digits are dropped. */
export function readDecimal(text: string, type: DecimalType): Wide | undefined {
  const parsed = parseDecimal(text.replaceAll(',', ''));
  return (parsed && fitDecimal(parsed.unscaled, parsed.scale, type)) ?? undefined;
}

export function castReader(type: DataType, { settings }: FormatOptions): TextReader {
  const convert = castFunction(STRING, type, 'try', settings);
  return (text) => convert(text) ?? undefined;
}

/** What Java's `toString` gives: as a cast to STRING, but a tiny DECIMAL has an exponent. */
export const plainWriter = (type: DataType, { settings }: FormatOptions): ((value: Value) => string) =>
  castFunction(type, STRING, 'legacy', settings) as (value: Value) => string;

/** The kind of timestamp that a text is, if it is one. */
export function timestampInference(options: FormatOptions): (text: string) => DataType | undefined {
  const candidates = [...new Set([options.settings.timestampType, TIMESTAMP])].map((type) => ({
    type,
    read: datetimeReader(type, options),
  }));
  return (text) => candidates.find(({ read }) => read(text) !== undefined)?.type;
}
