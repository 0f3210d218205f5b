import type { ReadableFile } from '../codecs';
import { piecesOf, startsWith } from './bytes';
import { invalidFile, quoted, type Survey } from './survey';

const SAMPLE_BYTES = 4096;
const FALLBACK = 'windows-1252';
const REPLACEMENT = '\uFFFD';

/** UTF-16 shows by its mark or, without one, by the zero byte in most Latin characters. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\xef\xbb\xbf')) return 'utf-8';
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) * 4 <= sample.length || Math.min(...zeros) * 8 > sample.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.join('').length ?? 0;

function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_BYTES);
  // oxlint-disable-next-line no-control-regex
  return countOf(sample, /[\0\x02-\x08\x0e-\x19]/g) > 1 + sample.length / 25;
}

export function lineBreaksIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Decodes a file piece by piece, and never replaces a byte. Unless it is marked or given, the encoding stays open for as long as the text is ASCII. */
class TextReader {
  /** Set when the file was not UTF-8 and a code page was assumed. */
  guess?: string;
  private decoder?: TextDecoder;
  private isSettled = false;
  private line = 1;

  constructor(
    private readonly name: string,
    private readonly given?: string,
  ) {}

  get encoding(): string | undefined {
    return this.decoder?.encoding;
  }

  /** No bytes end the file. */
  read(bytes?: Uint8Array): string {
    const isFirst = !this.decoder;
    const decoder = (this.decoder ??= this.firstDecoder(bytes ?? new Uint8Array()));
    let text: string;
    try {
      // Always streaming, since Node 20 otherwise reads windows-1252 as Latin-1.
      text = decoder.decode(bytes, { stream: bytes !== undefined });
      this.isSettled ||= text.length !== bytes?.length;
    } catch {
      if (isFirst) this.checkIsText(new TextDecoder(decoder.encoding).decode(bytes));
      text = this.recover(bytes ?? new Uint8Array());
    }
    if (isFirst) this.checkIsText(text);
    this.line += lineBreaksIn(text);
    return text;
  }

  private checkIsText(text: string): void {
    if (isBinary(text))
      throw invalidFile(this.name, 'it is not a text file, nor in another format that Kindling reads');
  }

  private firstDecoder(bytes: Uint8Array): TextDecoder {
    const encoding = this.given ?? markedEncoding(bytes);
    this.isSettled = encoding !== undefined;
    try {
      return new TextDecoder(encoding, { fatal: true });
    } catch {
      throw invalidFile(this.name, `there is no encoding ${encoding}`, 'encoding');
    }
  }

  /** Accents scattered among ASCII letters suggest Western Europe. Other scripts cannot be told apart. */
  private recover(bytes: Uint8Array): string {
    const lossy = new TextDecoder(this.encoding).decode(bytes);
    const faultAt = lossy.indexOf(REPLACEMENT);
    const line = this.line + lineBreaksIn(lossy.slice(0, Math.max(0, faultAt)));
    const problem = `line ${line} is not valid ${this.encoding!.toUpperCase()}`;
    const decoder = new TextDecoder(FALLBACK);
    const text = decoder.decode(bytes, { stream: true });
    const isMixed = countOf(lossy, /[\x80-\uFFFC]/g) >= countOf(lossy, /\uFFFD/g);
    if (this.isSettled || isMixed) {
      throw invalidFile(this.name, `${problem}; the file has another encoding, or mixes two`, 'encoding');
    }
    if (countOf(text, /\P{ASCII}{3,}/gu) * 3 > countOf(text, /\P{ASCII}/gu)) {
      throw invalidFile(
        this.name,
        `${problem}, and its encoding (code page) cannot be told from its bytes`,
        'encoding',
      );
    }
    const word = /\p{L}{0,20}\P{ASCII}\p{L}{0,20}/u.exec(text)![0];
    this.guess = `The text is not UTF-8 and was read as Windows-1252, which gives ${quoted(word)} on line ${line}.`;
    [this.decoder, this.isSettled] = [decoder, true];
    return text;
  }
}

/** A file's text in pieces, with every kind of line end as `\n`. */
export async function* textOf(file: ReadableFile, survey: Survey): AsyncGenerator<string> {
  const reader = new TextReader(file.path, survey.options.encoding);
  const withLineFeeds = (text: string): string => (text.includes('\r') ? text.replaceAll(/\r\n?/g, '\n') : text);
  let endedInReturn = false;
  survey.offer('encoding');
  for await (const bytes of piecesOf(file)) {
    const text = reader.read(bytes);
    survey.detected.set('encoding', reader.encoding);
    if (reader.guess) survey.note(reader.guess, 'encoding');
    yield withLineFeeds(endedInReturn && text.startsWith('\n') ? text.slice(1) : text);
    endedInReturn = text.endsWith('\r');
  }
  yield reader.read();
}

/** A small file's text as it is. A code page cannot be told from the bytes, so that guess comes with a note. */
export function decodeText(name: string, bytes: Uint8Array): { text: string; notes: string[] } {
  const reader = new TextReader(name);
  const text = reader.read(bytes) + reader.read();
  return { text, notes: reader.guess ? [`${name}: ${reader.guess} If that is wrong, save it as UTF-8.`] : [] };
}
