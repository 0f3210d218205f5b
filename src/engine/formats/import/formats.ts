import type { ReadableFile } from '../codecs';
import type { RowContent } from '../table-content';
import { firstBytes, startsWith } from './bytes';
import { markedEncoding } from './decode-text';
import { csvBlocks } from './grid/csv';
import { gridContent } from './grid/grid-content';
import { jsonContent } from './json/json-content';
import { invalidFile, type DataFile, type Survey } from './survey';

export type FileFormat = 'csv' | 'json' | 'jsonl' | 'parquet' | 'arrow' | 'xlsx';

const SIGNATURES: readonly (readonly [string, FileFormat])[] = [
  ['PAR1\x15', 'parquet'],
  ['ARROW1\0', 'arrow'],
  ['\xff\xff\xff\xff', 'arrow'],
  ['PK\x03\x04', 'xlsx'],
];

const UNREADABLE: readonly (readonly [string, string])[] = [
  ['\xd0\xcf\x11\xe0', 'an old .xls workbook, or one with a password; save it as .xlsx without one'],
  ['%PDF-', 'a PDF document'],
  ['Obj\x01', 'an Avro file; convert it to Parquet'],
  ['SQLite format', 'a SQLite database; export its tables as CSV'],
  ['\x28\xb5\x2f\xfd', 'compressed with Zstandard; unpack it, or use gzip'],
  ['\xfd7zXZ', 'compressed with xz; unpack it, or use gzip'],
];

const EXTENSIONS: readonly (readonly [RegExp, FileFormat])[] = [
  [/\.(csv|tsv|tab)$/i, 'csv'],
  [/\.(jsonl|ndjson)$/i, 'jsonl'],
  [/\.json$/i, 'json'],
  [/\.(parquet|parq|pq)$/i, 'parquet'],
  [/\.(arrows?|feather|ipc)$/i, 'arrow'],
  [/\.xls[xm]$/i, 'xlsx'],
];

/** By what the file starts with, and failing that by its name. */
export async function detectFormat(file: ReadableFile): Promise<FileFormat> {
  const start = await firstBytes(file, 4096);
  const unreadable = UNREADABLE.find(([signature]) => startsWith(start, signature));
  if (unreadable) throw invalidFile(file.path, `it is ${unreadable[1]}`);
  const name = file.path.replace(/\.gz$/i, '');
  const known =
    SIGNATURES.find(([signature]) => startsWith(start, signature)) ??
    EXTENSIONS.find(([pattern]) => pattern.test(name));
  if (known) return known[1];
  return /^\s*(\[\s*)?\{\s*"/.test(new TextDecoder(markedEncoding(start)).decode(start)) ? 'json' : 'csv';
}

/** The libraries for Arrow and Excel are loaded when they are first needed. */
export async function readRows(
  format: Exclude<FileFormat, 'parquet'>,
  files: readonly DataFile[],
  survey: Survey,
  signal?: AbortSignal,
): Promise<RowContent> {
  if (format === 'arrow') return (await import('./arrow/arrow-content')).arrowContent(files, survey, signal);
  if (format === 'xlsx') return gridContent(files, (await import('./grid/xlsx')).sheetBlocks, survey);
  return format === 'csv' ? gridContent(files, csvBlocks, survey) : jsonContent(files, format === 'jsonl', survey);
}
