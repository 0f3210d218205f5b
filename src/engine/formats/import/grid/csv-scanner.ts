import { lineBreaksIn } from '../decode-text';
import { invalidFile } from '../survey';
import type { Block } from './grid';

export interface CsvDialect {
  /** One character. A line feed makes each line one cell. */
  readonly delimiter: string;
  readonly quotes: 'doubled' | 'backslash' | 'none';
  /** Removes the spaces around a value that has no quotes. */
  readonly trim: boolean;
}

const [TAB, LINE_FEED, SPACE, QUOTE] = [9, 10, 32, 34];
/** Beyond this a quote is taken to be unclosed, so that the rest of the file is not held in memory. */
const LONGEST_ROW = 2 ** 25;
const QUOTE_OR_ESCAPE = /["\\]/g;

/**
 * Splits text into cells. CSV libraries do not tell which cells had quotes or on which line a row began, and both are
 * needed here: spaces inside quotes are data, and every complaint names its line.
 */
export class CsvScanner {
  private text = '';
  private at = 0;
  private line = 1;
  /** The next line feed and delimiter at or after `at`, once they have been looked for. */
  private lineEnd = -1;
  private delimiterAt = -1;
  private readonly delimiterCode: number;

  constructor(
    private readonly name: string,
    private readonly dialect: CsvDialect,
  ) {
    this.delimiterCode = dialect.delimiter.charCodeAt(0);
  }

  /** The rows that this piece completes. Lines end in `\n`. */
  read(piece: string): Block {
    // Joined, since `+` gives a string that is slower to index.
    const whole = [this.text.slice(this.at), piece].join('');
    const end = whole.lastIndexOf('\n') + 1;
    [this.text, this.at, this.lineEnd, this.delimiterAt] = [whole, 0, -1, -1];
    const rows: string[][] = [];
    const lines: number[] = [];
    while (this.at < end) {
      const { at, line } = this;
      const row = this.row(end);
      if (!row) {
        [this.at, this.line] = [at, line];
        break;
      }
      rows.push(row);
      lines.push(line);
    }
    if (whole.length - this.at > LONGEST_ROW) throw this.unclosed();
    return { rows, lines, characters: this.at };
  }

  finish(): Block {
    const block = this.read(this.at < this.text.length ? '\n' : '');
    if (this.at < this.text.length) throw this.unclosed();
    return block;
  }

  private unclosed(): Error {
    return invalidFile(this.name, `the row on line ${this.line} never ends; a quote in it is not closed`, 'quotes');
  }

  /** Undefined when a quoted cell goes on past `end`. */
  private row(end: number): string[] | undefined {
    const { text } = this;
    const hasQuotes = this.dialect.quotes !== 'none';
    const cells: string[] = [];
    do {
      const start = this.afterSpaces(this.at);
      const cell =
        hasQuotes && text.charCodeAt(start) === QUOTE ? this.quotedCell(start + 1, end) : this.plainCell(start);
      if (cell === undefined) return undefined;
      cells.push(cell);
    } while (text.charCodeAt(this.at++) !== LINE_FEED);
    this.line++;
    return cells;
  }

  private isSpace(at: number): boolean {
    const code = this.text.charCodeAt(at);
    return (code === SPACE || code === TAB) && code !== this.delimiterCode;
  }

  private afterSpaces(start: number): number {
    let at = start;
    while (this.isSpace(at)) at++;
    return at;
  }

  private plainCell(firstLetter: number): string {
    const { text, at: start } = this;
    if (this.lineEnd < start) this.lineEnd = text.indexOf('\n', start);
    if (this.delimiterAt < start) {
      const found = text.indexOf(this.dialect.delimiter, start);
      this.delimiterAt = found < 0 ? text.length : found;
    }
    let end = (this.at = Math.min(this.lineEnd, this.delimiterAt));
    if (!this.dialect.trim) return text.slice(start, end);
    while (end > firstLetter && this.isSpace(end - 1)) end--;
    return text.slice(firstLetter, end);
  }

  private quotedCell(firstLetter: number, end: number): string | undefined {
    const { text } = this;
    let [cell, start] = ['', firstLetter];
    for (let from = start; ;) {
      const stop = this.nextQuoteOrEscape(from);
      if (stop < 0 || stop >= end) return undefined;
      const isBackslash = text[stop] === '\\';
      const isEscape = isBackslash ? '"\\'.includes(text[stop + 1]) : text[stop + 1] === '"';
      if (isEscape) {
        cell += text.slice(start, stop);
        start = stop + 1;
      } else if (!isBackslash) return this.closeCell(cell + text.slice(start, stop), stop);
      from = stop + (isEscape ? 2 : 1);
    }
  }

  private nextQuoteOrEscape(from: number): number {
    if (this.dialect.quotes === 'doubled') return this.text.indexOf('"', from);
    QUOTE_OR_ESCAPE.lastIndex = from;
    return QUOTE_OR_ESCAPE.exec(this.text)?.index ?? -1;
  }

  private closeCell(cell: string, quoteAt: number): string {
    this.at = this.afterSpaces(quoteAt + 1);
    const next = this.text.charCodeAt(this.at);
    if (next !== this.delimiterCode && next !== LINE_FEED) {
      throw invalidFile(this.name, `a value in quotes on line ${this.line} goes on after its closing quote`, 'quotes');
    }
    this.line += lineBreaksIn(cell);
    return cell;
  }
}
