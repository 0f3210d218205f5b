import { booleanSetting } from '../values/settings';
import type { Cursor } from './cursor';
import { atBoundMarker, markerLength, readMarker } from './parameters';

const ESCAPES_LEFT_AS_WRITTEN = booleanSetting('spark.sql.parser.escapedStringLiterals', false);
const DOUBLED_QUOTE_SPLITS = booleanSetting('spark.sql.legacy.consecutiveStringLiterals.enabled', false);

const ESCAPE = /\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8}|[01][0-7]{2}|[^])|''|""/g;

/** `\%` and `\_` keep their backslash, for LIKE. */
const SINGLE_ESCAPES: ReadonlyMap<string, string> = new Map([
  ['0', '\0'],
  ['b', '\b'],
  ['n', '\n'],
  ['r', '\r'],
  ['t', '\t'],
  ['Z', '\u001A'],
  ['%', '\\%'],
  ['_', '\\_'],
]);

function unescape(escape: string): string {
  if (escape.length === 2) return SINGLE_ESCAPES.get(escape[1]) ?? escape[1];
  if (escape.length === 4) return String.fromCharCode(Number.parseInt(escape.slice(1), 8));
  const codePoint = Number.parseInt(escape.slice(2), 16);
  return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : '?';
}

function decodeString(cursor: Cursor, written: string): string {
  const quote = written[0];
  if (quote !== "'" && quote !== '"') return written.slice(2, -1);
  const content = written.slice(1, -1);
  if (cursor.settings.get(ESCAPES_LEFT_AS_WRITTEN)) return content;
  return content.replace(ESCAPE, (escape) => {
    if (escape[0] === '\\') return unescape(escape);
    if (escape[0] !== quote) return escape;
    return cursor.settings.get(DOUBLED_QUOTE_SPLITS) ? '' : quote;
  });
}

export function atQuotedString(cursor: Cursor, ahead = 0): boolean {
  const { kind } = cursor.peek(ahead);
  return kind === 'string' || (kind === 'doubleQuoted' && !cursor.doubleQuotedNames);
}

/** How many tokens the quoted string or marker here takes; 0 when there is none. */
export const stringPieceLength = (cursor: Cursor, ahead = 0): number =>
  atQuotedString(cursor, ahead) ? 1 : markerLength(cursor, ahead);

export const atString = (cursor: Cursor, ahead = 0): boolean => stringPieceLength(cursor, ahead) > 0;

export function stringPiece(cursor: Cursor): string {
  if (atQuotedString(cursor)) return decodeString(cursor, cursor.textOf(cursor.next()));
  if (!atString(cursor)) throw cursor.expected('a string in quotes');
  const start = cursor.position;
  const { value } = readMarker(cursor);
  if (typeof value === 'string') return value;
  throw cursor.errorFrom(start, 'PARSE_SYNTAX_ERROR', 'The value of this parameter must be a string.');
}

/** Strings and string parameters that stand side by side, joined. */
export function stringLiteral(cursor: Cursor): string {
  let text = stringPiece(cursor);
  while (atQuotedString(cursor) || atBoundMarker(cursor)) text += stringPiece(cursor);
  // Spark holds strings as UTF-8, which turns half of a surrogate pair into a question mark.
  return text.replace(/\p{Surrogate}/gu, '?');
}
