/** What CSV and JSON files have in common: lines of text, perhaps gzipped, that can be read a stretch at a time. */
import { gunzipSync, gzipSync } from 'fflate';
import { FormatOptions } from '../../functions/semi-structured/format-options';
import type { Field } from '../../values/data-types';
import { notImplemented, SparkError } from '../../values/errors';
import { decodeUtf8, encodeUtf8 } from '../../values/text/utf8';
import type { Row } from '../../values/value';
import { batchesFromRows, rowsOfBatches, type Batch } from '../../values/vectors/batch';
import { pause, reading, type CodecOptions, type FileSegment, type ReadableFile } from '../codecs';

const STRETCH_BYTES = 4 * 2 ** 20;
const LOOK_AHEAD_BYTES = 64 * 1024;
const LINE_FEED = 10;

/** A part of a file that starts and ends with a line. */
export interface Stretch {
  readonly isFirst: boolean;
  text(): Promise<string>;
}

export const formatOptionsOf = ({ options, settings }: CodecOptions): FormatOptions =>
  new FormatOptions(options, settings);

function otherEncoding(options: FormatOptions): string | undefined {
  const name = options.text('encoding') ?? options.text('charset');
  return name === undefined || /^utf-?8$/i.test(name) ? undefined : name;
}

function decode(bytes: Uint8Array, encoding: string | undefined): string {
  if (encoding === undefined) return decodeUtf8(bytes);
  // The web's decoders read ISO-8859-1 as Windows-1252, and UTF-16 as little-endian whatever it starts with.
  if (/^(iso-?8859-1|latin-?1)$/i.test(encoding))
    return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  const label = /^utf-?16$/i.test(encoding) ? (bytes[0] === 0xff ? 'utf-16le' : 'utf-16be') : encoding;
  try {
    return new TextDecoder(label).decode(bytes);
  } catch {
    throw new SparkError('INVALID_PARAMETER_VALUE.CHARSET', `There is no character set ${encoding}.`);
  }
}

/** Where the first line that starts at or after the offset does. */
async function lineStart(file: ReadableFile, offset: number): Promise<number> {
  for (let from = offset - 1; offset > 0 && from < file.size; from += LOOK_AHEAD_BYTES) {
    const at = (await file.read(from, from + LOOK_AHEAD_BYTES)).indexOf(LINE_FEED);
    if (at >= 0) return from + at + 1;
  }
  return offset === 0 ? 0 : file.size;
}

export function stretchesOf(file: ReadableFile, options: FormatOptions): Stretch[] {
  const compression = /\.(gz|bz2|zst|lz4|snappy|deflate)$/.exec(file.path)?.[1];
  if (compression && compression !== 'gz') throw notImplemented(`text files compressed as .${compression}`);
  const encoding = otherEncoding(options);
  const canBeSplit = !compression && !encoding && !options.flag('multiLine', false) && !options.text('lineSep');
  const step = canBeSplit ? STRETCH_BYTES : file.size;
  return Array.from({ length: Math.ceil(file.size / step) }, (_, at) => ({
    isFirst: at === 0,
    text: () =>
      reading(file, async () => {
        const end = (at + 1) * step >= file.size ? file.size : await lineStart(file, (at + 1) * step);
        const bytes = await file.read(await lineStart(file, at * step), end);
        const text = decode(compression ? gunzipSync(bytes) : bytes, encoding);
        return at === 0 ? text.replace(/^\uFEFF/, '') : text;
      }),
  }));
}

export const linesOf = (text: string, options: FormatOptions): string[] =>
  text.split(options.text('lineSep') ?? /\r\n?|\n/).filter((line) => line.trim() !== '');

export function textSegments(
  stretches: readonly Stretch[],
  schema: readonly Field[],
  rowsOf: (text: string, isFirst: boolean) => Iterable<Row>,
): FileSegment[] {
  return stretches.map((stretch) => ({
    statistics: () => undefined,
    async read(columns) {
      const rows = rowsOf(await stretch.text(), stretch.isFirst);
      return batchesFromRows(
        columns.map((column) => schema[column].type),
        Array.from(rows, (row) => columns.map((column) => row[column])),
      );
    },
  }));
}

export function compressionExtension(options: FormatOptions): string {
  const name = (options.text('compression') ?? options.text('codec'))?.toLowerCase() ?? 'none';
  if (name === 'none' || name === 'uncompressed') return '';
  if (name === 'gzip') return '.gz';
  throw notImplemented(`writing text files with ${name} compression`);
}

export async function encodeLines(
  header: readonly string[],
  batches: readonly Batch[],
  lineOf: (row: Row) => string,
  codecOptions: CodecOptions,
): Promise<Uint8Array> {
  const options = formatOptionsOf(codecOptions);
  const encoding = otherEncoding(options);
  if (encoding) throw notImplemented(`writing text files in ${encoding}`);
  const ending = options.text('lineSep') ?? '\n';
  const encoded = (lines: readonly string[]): Uint8Array => encodeUtf8(lines.map((line) => line + ending).join(''));
  const pieces = [encoded(header)];
  for (const [at, batch] of batches.entries()) {
    if (at > 0) await pause(codecOptions.signal);
    pieces.push(encoded(Array.from(rowsOfBatches([batch]), lineOf)));
  }
  const bytes = new Uint8Array(await new Blob(pieces as Uint8Array<ArrayBuffer>[]).arrayBuffer());
  return compressionExtension(options) ? gzipSync(bytes) : bytes;
}
