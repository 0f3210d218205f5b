import { castFunction } from '../values/cast';
import {
  BIGINT,
  DATE,
  decimalType,
  DOUBLE,
  field,
  INT,
  MAX_DECIMAL_PRECISION,
  STRING,
  VOID,
  type DataType,
} from '../values/data-types';
import { SparkError } from '../values/errors';
import { booleanSetting, type Settings } from '../values/settings';
import { codecFor } from '../formats/codecs';
import { formatOf, type DataFile, type Table } from './entries';
import { partitionOfPath } from './partitions';
import { readableFile } from './segments';
import type { FileStore } from './storage/file-store';
import { joinPath, pathWithin } from './storage/paths';

const INFER_PARTITION_TYPES = booleanSetting('spark.sql.sources.partitionColumnTypeInference.enabled', true);

/** Spark passes over names that begin with a dot or, unless they name a partition, with an underscore. */
export const isHidden = (path: string): boolean => path.split('/').some((name) => /^\.|^_[^=]*$/.test(name));

const lastListed = new WeakMap<Table, Map<string, DataFile>>();

/** The data files now in a table's folder. One that has not changed is the same object as before, and so stays open. */
export async function listDataFiles(files: FileStore, table: Table): Promise<DataFile[]> {
  const before = lastListed.get(table);
  const now = new Map<string, DataFile>();
  for (const stored of await files.list(table.location)) {
    const path = pathWithin(stored.path, table.location);
    const folders = partitionOfPath(path);
    const isInPlace = path.split('/').length === folders.length + 1;
    if (isHidden(path) || !isInPlace || (stored.size === 0 && !files.heldRows(stored.path))) continue;
    const partition = table.partitionColumns.map(
      (name) => folders.find((folder) => folder.name.toLowerCase() === name.toLowerCase())?.value ?? null,
    );
    const stamp = JSON.stringify(stored);
    now.set(stamp, before?.get(stamp) ?? { path, size: stored.size, partition });
  }
  lastListed.set(table, now);
  return [...now.values()];
}

function partitionType(texts: readonly string[], settings: Settings): DataType {
  const allAre = (pattern: RegExp, type: DataType): boolean => {
    const tryCast = castFunction(STRING, type, 'try', settings);
    return texts.every((text) => pattern.test(text) && tryCast(text) !== null);
  };
  if (!settings.get(INFER_PARTITION_TYPES)) return STRING;
  if (texts.length === 0) return VOID;
  const digits = texts.reduce((most, text) => Math.max(most, text.replace(/^[+-]?0*/, '').length), 1);
  const candidates: [RegExp, DataType][] = [
    [/^[+-]?\d+$/, INT],
    [/^[+-]?\d+$/, BIGINT],
    [/^[+-]?\d+$/, decimalType(Math.min(digits, MAX_DECIMAL_PRECISION), 0)],
    [/^[+-]?[\d.]/, DOUBLE],
    [/^\d{4}-\d\d-\d\d$/, DATE],
    [/^\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d(\.\d)?)?$/, settings.timestampType],
  ];
  return candidates.find(([pattern, type]) => allAre(pattern, type))?.[1] ?? STRING;
}

/** Completes a table from the files at its location: its partition columns and, if it has none yet, its columns. */
export async function discoverSchema(files: FileStore, table: Table, settings: Settings): Promise<Table> {
  const found = await listDataFiles(files, table);
  const folders = found.map(({ path }) => partitionOfPath(path));
  const names = (folders[0] ?? []).map(({ name }) => name);
  const where = files.uri(table.location);
  if (
    folders.some((path) => settings.nameKey(path.map(({ name }) => name).join()) !== settings.nameKey(names.join()))
  ) {
    throw new SparkError(
      'CONFLICTING_PARTITION_COLUMN_NAMES',
      `The files in ${where} are not all under the same partition folders.`,
    );
  }
  if (table.columns.length === 0 && found.length === 0) {
    throw new SparkError(
      'UNABLE_TO_INFER_SCHEMA',
      `There are no files in ${where} to take columns from. List the columns.`,
    );
  }
  const readable = found.map(({ path, size }) => readableFile(files, joinPath(table.location, path), size));
  const known = table.columns.length
    ? table.columns
    : await (await codecFor(formatOf(table))).inferSchema(readable, { options: table.options, settings });
  const partitionColumns = names.map((name, at) => {
    const declared = table.columns.find((column) => settings.nameKey(column.name) === settings.nameKey(name));
    const texts = [...new Set(folders.flatMap((path) => path[at].value ?? []))];
    return declared ?? field(name, partitionType(texts, settings));
  });
  const taken = new Set(names.map((name) => settings.nameKey(name)));
  return {
    ...table,
    columns: [...known.filter(({ name }) => !taken.has(settings.nameKey(name))), ...partitionColumns],
    partitionColumns: partitionColumns.map(({ name }) => name),
  };
}
