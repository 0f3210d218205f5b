import { SparkError } from '../../../values/errors';
import type { FormatOptions } from '../format-options';

interface CsvDialect {
  readonly delimiter: string;
  /** Empty when there is none. */
  readonly quote: string;
  readonly escape: string;
  readonly trim: (text: string) => string;
}

const DELIMITER_ESCAPES = new Map(
  Object.entries({ t: '\t', r: '\r', b: '\b', f: '\f', '"': '"', "'": "'", '\\': '\\', u0000: '\0' }),
);

function delimiterOption(options: FormatOptions): string {
  const written = options.text('sep') ?? options.text('delimiter') ?? ',';
  if (written === '') throw new SparkError('INVALID_DELIMITER_VALUE.EMPTY_STRING', 'The delimiter cannot be empty.');
  return written.replaceAll(/\\(u0000|.?)/gs, (whole, letter: string) => {
    const character = DELIMITER_ESCAPES.get(letter);
    if (character) return character;
    const subclass = letter ? 'UNSUPPORTED_SPECIAL_CHARACTER' : 'SINGLE_BACKSLASH';
    throw new SparkError(`INVALID_DELIMITER_VALUE.${subclass}`, `${whole} has no meaning in a delimiter.`);
  });
}

function characterOption(options: FormatOptions, name: string, byDefault: string): string {
  const text = options.text(name) ?? byDefault;
  if (text.length <= 1) return text;
  throw new SparkError('UNCLASSIFIED_ERROR', `The option ${name} must be one character, not '${text}'.`);
}

function dialectOf(options: FormatOptions, trimsByDefault: boolean): CsvDialect {
  const trimsStart = options.flag('ignoreLeadingWhiteSpace', trimsByDefault);
  const trimsEnd = options.flag('ignoreTrailingWhiteSpace', trimsByDefault);
  return {
    delimiter: delimiterOption(options),
    quote: characterOption(options, 'quote', '"'),
    escape: characterOption(options, 'escape', '\\'),
    trim(text) {
      let [start, end] = [0, text.length];
      if (trimsStart) while (start < end && text[start] <= ' ') start++;
      if (trimsEnd) while (end > start && text[end - 1] <= ' ') end--;
      return text.slice(start, end);
    },
  };
}

function fieldEnd(line: string, from: number, { delimiter }: CsvDialect): number {
  const end = line.indexOf(delimiter, from);
  return end < 0 ? line.length : end;
}

/** A quote that closes nothing makes the field an unquoted one, with its quotes kept, up to the next delimiter. */
function quotedField(line: string, opening: number, dialect: CsvDialect): { text: string; end: number } {
  const { quote, escape } = dialect;
  let text = '';
  for (let at = opening + 1; at < line.length; at++) {
    if (line[at] === escape && (line[at + 1] === quote || line[at + 1] === escape)) text += line[++at];
    else if (line[at] !== quote) text += line[at] === escape && at + 1 === line.length ? '' : line[at];
    else if (line[at + 1] === quote) text += quote;
    else {
      const end = fieldEnd(line, at + 1, dialect);
      const closes = line.slice(at + 1, end).trim() === '';
      return { text: closes ? text : dialect.trim(quote + text + line.slice(at, end)), end };
    }
  }
  return { text: opening + 1 === line.length ? quote : text, end: line.length };
}

/** Splits one record. A field with nothing in it, not even quotes, is null. */
export function csvSplitter(options: FormatOptions): (line: string) => (string | null)[] {
  const dialect = dialectOf(options, false);
  const emptyValue = options.text('emptyValue') ?? '';
  const skipsToQuote = options.flag('ignoreLeadingWhiteSpace', false);
  return (line) => {
    const fields = [];
    for (let at = 0; at <= line.length; at += dialect.delimiter.length) {
      const end = fieldEnd(line, at, dialect);
      if (skipsToQuote) while (at < end && line[at] <= ' ') at++;
      const quoted = line[at] === dialect.quote ? quotedField(line, at, dialect) : undefined;
      fields.push(quoted ? quoted.text || emptyValue : dialect.trim(line.slice(at, end)) || null);
      at = quoted?.end ?? end;
    }
    return fields;
  };
}

/** Joins the fields of one record, quoting those that need it. */
export function csvJoiner(options: FormatOptions): (fields: readonly (string | null)[]) => string {
  const { delimiter, quote, escape, trim } = dialectOf(options, true);
  const quotesAll = options.flag('quoteAll', false);
  const quotesQuotes = options.flag('escapeQuotes', true);
  const comment = characterOption(options, 'comment', '#');
  const nullValue = options.text('nullValue') ?? '';
  const emptyValue = options.text('emptyValue') ?? '""';
  const quoted = (text: string): string =>
    quote +
    Array.from(text, (character) =>
      character === quote || character === escape ? escape + character : character,
    ).join('') +
    quote;
  const fieldText = (field: string | null, position: number): string => {
    const text = field === null ? nullValue : trim(field);
    if (field !== null && text === '') return emptyValue;
    const isSpecial =
      text.includes(delimiter) ||
      /[\r\n]/.test(text) ||
      (quotesQuotes ? text.includes(quote) : text[0] === quote) ||
      (position === 0 && text[0] === comment);
    return quote && (quotesAll || isSpecial) ? quoted(text) : text;
  };
  return (fields) => fields.map(fieldText).join(delimiter);
}
