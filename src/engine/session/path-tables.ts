import { discoverSchema } from '../catalog/discovery';
import { isDelta, type Table } from '../catalog/entries';
import { resolveLocation } from '../catalog/storage/paths';
import type { Properties } from '../plan/parsed-command';
import { SparkError } from '../values/errors';
import type { Settings } from '../values/settings';
import type { SessionState } from './state';

const PROVIDERS: ReadonlySet<string> = new Set(['parquet', 'csv', 'json', 'delta', 'orc', 'text', 'avro', 'xml']);

const isProvider = (word: string): boolean => PROVIDERS.has(word.toLowerCase());

export function checkProvider(word: string): void {
  if (isProvider(word)) return;
  throw new SparkError('DATA_SOURCE_NOT_FOUND', `There is no table format ${word}. Use parquet, delta, csv or json.`);
}

/** A table of no database over files, with no columns yet. */
export const tableAtPath = (
  state: SessionState,
  provider: string,
  path: string,
  options: Properties = new Map(),
): Table => ({
  kind: 'table',
  database: '',
  name: path,
  createdAt: Date.now(),
  provider,
  columns: [],
  partitionColumns: [],
  options,
  properties: new Map(),
  location: resolveLocation(path, state.shared.workingFolder),
  external: true,
  partitions: [],
  files: [],
});

/** The table that ``parquet.`path` `` means, unless there is a database of that name. */
export function pathTable(state: SessionState, parts: readonly string[], options?: Properties): Table | undefined {
  const isPath = parts.length === 2 && isProvider(parts[0]) && !state.catalog.databases.has(parts[0].toLowerCase());
  return isPath ? tableAtPath(state, parts[0], parts[1], options) : undefined;
}

/** Finds the columns of a table over a path. Those of a Delta table come with its log. */
export async function withDiscoveredSchema(
  { catalog }: SessionState,
  table: Table,
  settings: Settings,
): Promise<Table> {
  if ((await catalog.files.list(table.location)).length === 0) {
    throw new SparkError('PATH_NOT_FOUND', `There is nothing at ${catalog.files.uri(table.location)}.`);
  }
  return isDelta(table) ? table : discoverSchema(catalog.files, table, settings);
}
