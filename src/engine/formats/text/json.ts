import { recordReader } from '../../functions/semi-structured/bad-records';
import type { FormatOptions } from '../../functions/semi-structured/format-options';
import { jsonTypeInference, settleInferredType } from '../../functions/semi-structured/json/infer';
import { dialectOf, jsonRecordParser } from '../../functions/semi-structured/json/read';
import { jsonRecordWriter } from '../../functions/semi-structured/json/write';
import { arrayType, field, STRING, structType, type DataType, type Field } from '../../values/data-types';
import { isJsonArray, isJsonObject } from '../../values/json/json-tree';
import { mergeInferredTypes } from '../../values/json/merge-types';
import { parseJson } from '../../values/json/parse-json';
import type { Row } from '../../values/value';
import type { Codec, ReadableFile } from '../codecs';
import { compressionExtension, encodeLines, formatOptionsOf, linesOf, stretchesOf, textSegments } from './lines';

const corruptColumnName = (options: FormatOptions): string =>
  options.text('columnNameOfCorruptRecord') ??
  options.settings.entries.get('spark.sql.columnNameOfCorruptRecord') ??
  '_corrupt_record';

const documentsOf = (text: string, options: FormatOptions): string[] =>
  options.flag('multiLine', false) ? [text].filter((whole) => whole.trim() !== '') : linesOf(text, options);

async function inferSchema(files: readonly ReadableFile[], options: FormatOptions): Promise<Field[]> {
  const dialect = dialectOf(options);
  const typeOf = jsonTypeInference(options);
  const isKept = options.text('mode')?.toUpperCase() !== 'DROPMALFORMED';
  const malformed = structType(isKept ? [field(corruptColumnName(options), STRING)] : []);
  let type: DataType = structType([]);
  for (const stretch of files.flatMap((file) => stretchesOf(file, options))) {
    for (const document of documentsOf(await stretch.text(), options)) {
      const json = parseJson(document, dialect);
      for (const record of isJsonArray(json) ? json.elements : [json]) {
        type = mergeInferredTypes(type, isJsonObject(record) ? typeOf(record) : malformed, STRING);
      }
    }
  }
  const settled = settleInferredType(type, options);
  return settled?.kind === 'struct' ? [...settled.fields] : [];
}

export const jsonCodec: Codec = {
  extension: (options) => `.json${compressionExtension(formatOptionsOf(options))}`,
  inferSchema: (files, options) => inferSchema(files, formatOptionsOf(options)),

  async open(file, schema, codecOptions) {
    const options = formatOptionsOf(codecOptions);
    const type = structType(schema);
    const readRecord = recordReader(type, options, (readType) => jsonRecordParser(readType, options));
    const parseList = jsonRecordParser(arrayType(type), options);
    const isLenient = !['FAILFAST', 'DROPMALFORMED'].includes(options.text('mode')?.toUpperCase() ?? '');
    // A document that is an array gives a row for each of its objects.
    const rowsOf = (document: string): Row[] => {
      const list = document.trimStart().startsWith('[') ? parseList(document) : undefined;
      const rows = list?.value && (isLenient || !list.isMalformed) ? (list.value as Row) : [readRecord(document)];
      return rows.flatMap((row) => (row === undefined ? [] : [(row as Row | null) ?? schema.map(() => null)]));
    };
    return textSegments(stretchesOf(file, options), schema, (text) => documentsOf(text, options).flatMap(rowsOf));
  },

  encode: (schema, batches, options) =>
    encodeLines([], batches, jsonRecordWriter(structType(schema), formatOptionsOf(options)), options),
};
