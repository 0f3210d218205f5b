import { recordReader } from '../../functions/semi-structured/bad-records';
import { csvRecordConverter, csvTypeInference } from '../../functions/semi-structured/csv/read';
import { csvJoiner, csvSplitter } from '../../functions/semi-structured/csv/syntax';
import { csvRecordWriter } from '../../functions/semi-structured/csv/write';
import type { FormatOptions } from '../../functions/semi-structured/format-options';
import { field, STRING, structType, VOID, type DataType, type Field, type StructType } from '../../values/data-types';
import { mergeInferredTypes } from '../../values/json/merge-types';
import type { Row } from '../../values/value';
import type { Codec, ReadableFile } from '../codecs';
import { compressionExtension, encodeLines, formatOptionsOf, linesOf, stretchesOf, textSegments } from './lines';

/** Splits at the line ends that are outside quotes. A quote opens only at the start of a field. */
function multiLineRecords(text: string, options: FormatOptions): string[] {
  const quote = options.text('quote') ?? '"';
  const escape = options.text('escape') ?? '\\';
  const fieldEnd = (options.text('sep') ?? options.text('delimiter') ?? ',').replace('\\t', '\t').at(-1);
  const records: string[] = [];
  let [start, isQuoted] = [0, false];
  for (let at = 0; at <= text.length; at++) {
    const character = text[at];
    if (at === text.length || (!isQuoted && (character === '\n' || character === '\r'))) {
      records.push(text.slice(start, at));
      start = at + 1;
    } else if (!isQuoted) {
      isQuoted = character === quote && (at === start || text[at - 1] === fieldEnd);
    } else if (
      (character === escape || character === quote) &&
      at + 1 < text.length &&
      [quote, character].includes(text[at + 1])
    ) {
      at++;
    } else if (character === quote) {
      isQuoted = false;
    }
  }
  return records.filter((record) => record.trim() !== '');
}

function recordsOf(text: string, options: FormatOptions): string[] {
  const comment = options.text('comment');
  const records = options.flag('multiLine', false) ? multiLineRecords(text, options) : linesOf(text, options);
  return comment ? records.filter((record) => !record.startsWith(comment)) : records;
}

const dataRecords = (text: string, isFirst: boolean, options: FormatOptions): string[] =>
  recordsOf(text, options).slice(isFirst && options.flag('header', false) ? 1 : 0);

/** A missing name becomes `_c` and its position, and one that is repeated gets its position added. */
function columnNames(first: readonly (string | null)[], options: FormatOptions): string[] {
  const keys = first.map((name) => name && options.settings.nameKey(name));
  return first.map((name, at) => {
    if (!options.flag('header', false) || !name || name === options.text('nullValue')) return `_c${at}`;
    return keys.indexOf(keys[at]) === keys.lastIndexOf(keys[at]) ? name : `${name}${at}`;
  });
}

async function inferSchema(files: readonly ReadableFile[], options: FormatOptions): Promise<Field[]> {
  const split = csvSplitter(options);
  const typeOf = csvTypeInference(options);
  let names: string[] | undefined;
  let types: DataType[] = [];
  for (const stretch of files.flatMap((file) => stretchesOf(file, options))) {
    const text = await stretch.text();
    const [first] = names ? [] : recordsOf(text, options);
    if (first !== undefined) {
      names = columnNames(split(first), options);
      types = names.map(() => VOID);
      if (!options.flag('inferSchema', false)) break;
    }
    for (const record of dataRecords(text, stretch.isFirst, options)) {
      const texts = split(record);
      types = types.map((type, at) =>
        type.kind === 'string' ? type : mergeInferredTypes(type, typeOf(texts[at] ?? null), STRING),
      );
    }
  }
  return (names ?? []).map((name, at) => field(name, types[at].kind === 'void' ? STRING : types[at]));
}

export const csvCodec: Codec = {
  extension: (options) => `.csv${compressionExtension(formatOptionsOf(options))}`,
  inferSchema: (files, options) => inferSchema(files, formatOptionsOf(options)),

  async open(file, schema, codecOptions) {
    const options = formatOptionsOf(codecOptions);
    const split = csvSplitter(options);
    const read = recordReader(structType(schema), options, (type) => {
      const convert = csvRecordConverter(type as StructType, options);
      return (record) => convert(split(record));
    });
    return textSegments(
      stretchesOf(file, options),
      schema,
      (text, isFirst) =>
        dataRecords(text, isFirst, options)
          .map(read)
          .filter((row) => row !== undefined) as Row[],
    );
  },

  encode(schema, batches, codecOptions) {
    const options = formatOptionsOf(codecOptions);
    const header = options.flag('header', false) ? [csvJoiner(options)(schema.map(({ name }) => name))] : [];
    return encodeLines(header, batches, csvRecordWriter(structType(schema), options), codecOptions);
  },
};
