import type { Properties } from '../plan/parsed-command';
import type { TableSegment } from '../plan/table-source';
import type { Field } from '../values/data-types';
import { notImplemented } from '../values/errors';
import type { Settings } from '../values/settings';
import type { Batch } from '../values/vectors/batch';

export interface ReadableFile {
  readonly path: string;
  readonly size: number;
  /** `end` is exclusive. */
  read(start: number, end: number): Promise<Uint8Array>;
}

export interface CodecOptions {
  /** The table's OPTIONS, with keys as they were written. */
  readonly options: Properties;
  readonly settings: Settings;
}

/** A part of a file that can be read alone. Columns are positions in the schema that the file was opened with. */
export type FileSegment = Pick<TableSegment, 'rowCount' | 'statistics' | 'read'>;

export interface Codec {
  /** How the name of a written file ends: `.snappy.parquet`. */
  extension(options: CodecOptions): string;
  inferSchema(files: readonly ReadableFile[], options: CodecOptions): Promise<Field[]>;
  /** A column that the file lacks reads as NULL. */
  open(file: ReadableFile, schema: readonly Field[], options: CodecOptions): Promise<FileSegment[]>;
  encode(schema: readonly Field[], batches: readonly Batch[], options: CodecOptions): Promise<Uint8Array>;
}

const CODECS: ReadonlyMap<string, Codec> = new Map();

export const hasCodec = (format: string): boolean => CODECS.has(format);

export function codecFor(format: string): Codec {
  const codec = CODECS.get(format);
  if (!codec) throw notImplemented(`files in the ${format} format`);
  return codec;
}
