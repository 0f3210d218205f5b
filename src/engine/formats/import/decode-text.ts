import { SparkError } from '../../values/errors';

const SAMPLE_BYTES = 4096;

export const invalidFile = (name: string, problem: string): SparkError =>
  new SparkError('INVALID_INPUT_FILE', `Cannot read ${name}: ${problem}.`);

/** UTF-16 shows by its mark or, without one, by the zero byte in most Latin characters. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) * 4 <= sample.length || Math.min(...zeros) * 8 > sample.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Node 20 reads windows-1252 as Latin-1 unless it is streaming.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** A text file's content. A code page cannot be told from the bytes, so that guess comes with a note. */
export function decodeText(name: string, bytes: Uint8Array): { text: string; notes: string[] } {
  const marked = utf16Order(bytes);
  const exact = decodeStrictly(bytes, marked ?? 'utf-8');
  const text = exact ?? (marked ? undefined : decodeStrictly(bytes, 'windows-1252'));
  if (text === undefined || text.includes('\0'))
    throw invalidFile(name, 'it is not a text file in UTF-8, UTF-16 or Windows-1252');
  const notes =
    exact === undefined
      ? [`${name} is not UTF-8 and was read as Windows-1252. If letters look wrong, save it as UTF-8.`]
      : [];
  return { text, notes };
}
