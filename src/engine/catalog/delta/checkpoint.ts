import * as v from 'valibot';
import { parseTableSchema } from '../../parser';
import type { DataType } from '../../values/data-types';
import type { MapValue, Value } from '../../values/value';
import { rowsOfBatches } from '../../values/vectors/batch';
import { codecFor } from '../../formats/codecs';
import { readableFile } from '../segments';
import type { FileStore } from '../storage/file-store';
import type { StoredFile } from '../storage/storage';
import { UTC_SETTINGS } from '../table-source';
import { actionSchema, type Action } from './actions';

/** The part of a checkpoint's columns that is read. */
const COLUMNS = `
  add STRUCT<path: STRING, partitionValues: MAP<STRING, STRING>, size: BIGINT, deletionVector: STRUCT<storageType: STRING>>,
  remove STRUCT<path: STRING, deletionTimestamp: BIGINT>,
  metaData STRUCT<id: STRING, name: STRING, description: STRING, schemaString: STRING, partitionColumns: ARRAY<STRING>,
    configuration: MAP<STRING, STRING>, createdTime: BIGINT>,
  protocol STRUCT<minReaderVersion: INT, minWriterVersion: INT, readerFeatures: ARRAY<STRING>, writerFeatures: ARRAY<STRING>>`;

interface Checkpoint {
  readonly version: number;
  readonly parts: readonly StoredFile[];
}

/** The checkpoints that have all their parts, oldest first. */
export function completeCheckpoints(logFiles: readonly StoredFile[]): Checkpoint[] {
  const found = new Map<string, { version: number; expected: number; parts: StoredFile[] }>();
  for (const file of logFiles) {
    const [, version, count = '1'] = /\/(\d{20})\.checkpoint(?:\.\d{10}\.(\d{10}))?\.parquet$/.exec(file.path) ?? [];
    if (!version) continue;
    const key = `${version}.${count}`;
    if (!found.has(key)) found.set(key, { version: Number(version), expected: Number(count), parts: [] });
    found.get(key)!.parts.push(file);
  }
  return [...found.values()].filter(({ parts, expected }) => parts.length === expected);
}

function toJson(value: Value, type: DataType): unknown {
  if (value === null) return null;
  if (type.kind === 'struct') {
    return Object.fromEntries(
      type.fields.map((member, at) => [member.name, toJson((value as Value[])[at], member.type)]),
    );
  }
  if (type.kind !== 'map') return value;
  const { keys, values } = value as MapValue;
  return Object.fromEntries(keys.map((key, at) => [key, values[at]]));
}

export async function readCheckpoint(files: FileStore, { parts }: Checkpoint): Promise<Action[]> {
  const schema = parseTableSchema(COLUMNS, UTC_SETTINGS);
  const options = { options: new Map<string, string>(), settings: UTC_SETTINGS };
  const codec = await codecFor('parquet');
  const actions: Action[] = [];
  for (const { path, size } of parts) {
    for (const segment of await codec.open(readableFile(files, path, size), schema.fields, options)) {
      const batches = await segment.read([...schema.fields.keys()]);
      for (const row of rowsOfBatches(batches)) actions.push(v.parse(actionSchema, toJson(row, schema)));
    }
  }
  return actions;
}
