import { gunzipSync } from 'fflate';
import { field, type Field } from '../../values/data-types';
import { notImplemented } from '../../values/errors';
import { Settings } from '../../values/settings';
import { batchesFromRows, type Batch } from '../../values/vectors/batch';
import { typeColumn } from './column-types';
import { decodeText } from './decode-text';
import { invalidFile } from './survey';
import { readDelimitedTable } from './delimited-table';

export interface DataFile {
  /** A table name made from the file's, which needs no quotes in SQL. */
  readonly tableName: string;
  readonly columns: readonly Field[];
  readonly batches: readonly Batch[];
  /** What was guessed or left out. Show these to the user. */
  readonly notes: readonly string[];
}

function tableNameOf(fileName: string): string {
  const stem = fileName.replace(/^.*[\\/]/, '').replace(/(\.\w+)?(\.gz)?$/i, '');
  const word = stem
    .normalize('NFD')
    .replaceAll(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll(/\W+/g, '_')
    .replaceAll(/^_|_$/g, '');
  return /^[a-z]/.test(word) ? word : `data${word && '_'}${word}`;
}

function uncompressed(name: string, bytes: Uint8Array): Uint8Array {
  try {
    return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes;
  } catch {
    throw invalidFile(name, 'its gzip data is damaged');
  }
}

/** Reads a file of the user's as a table. */
export async function readDataFile(name: string, bytes: Uint8Array, settings = new Settings()): Promise<DataFile> {
  const other = /\.(jsonl?|ndjson|parquet|arrow|feather|xlsx?)(\.gz)?$/i.exec(name);
  if (other) throw notImplemented(`importing ${other[1]} files`);
  const decoded = decodeText(name, uncompressed(name, bytes));
  const { header, rows, notes } = readDelimitedTable(name, decoded.text);
  const typed = header.map((_, at) =>
    typeColumn(
      rows.map((row) => row[at] ?? ''),
      settings,
    ),
  );
  return {
    tableName: tableNameOf(name),
    columns: header.map((columnName, at) => field(columnName, typed[at].type)),
    batches: batchesFromRows(
      typed.map(({ type }) => type),
      rows.map((_, row) => typed.map(({ values }) => values[row])),
    ),
    notes: [...decoded.notes, ...notes],
  };
}
