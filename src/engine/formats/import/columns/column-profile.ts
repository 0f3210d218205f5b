import type { OptionValues } from '../options';
import { Conventions, type Example } from './conventions';
import { DATE_ORDERS, isIsoDate, readDate, type DateOrder } from './dates';
import { NumberRange, readNumber, type DecimalMark } from './numbers';

export type CellKind = 'number' | 'date' | 'boolean' | 'text';

/** What programs write for no value. It is NULL among numbers, dates and booleans, and itself among text. */
export const MISSING = /^(?:null|none|nil|n\/?a|nat|\\N|[-–—]|#(?:N\/A|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!))$/i;

const BOOLEAN = /^(?:true|false)$/i;
const DATE_LENGTH = 10;
/** After this many cells of text there is nothing more to learn about a column. */
const ENOUGH_TEXT = 200;

class Tally {
  count = 0;
  first?: Example;

  add(cell: string, place: () => string): void {
    if (this.count++ === 0) this.first = { cell, place: place() };
  }
}

/** What the cells of one column have shown so far. */
export class ColumnProfile {
  readonly kinds: Record<CellKind, Tally> = {
    number: new Tally(),
    date: new Tally(),
    boolean: new Tally(),
    text: new Tally(),
  };
  readonly missing = new Tally();
  /** Numbers and dates that are not written as SQL writes them. */
  readonly respelled = new Tally();
  /** 1,234 is whole under one mark and a fraction under the other. */
  readonly ranges: Record<DecimalMark, NumberRange> = { point: new NumberRange(), comma: new NumberRange() };
  readonly marks: Conventions<DecimalMark>;
  readonly orders: Conventions<DateOrder>;
  hasTimes = false;

  /** JSON strings are never numbers or booleans, so they are profiled with `onlyDates`. */
  constructor(
    readonly name: string,
    { decimalMark, dateOrder }: OptionValues,
    private readonly onlyDates = false,
  ) {
    this.marks = new Conventions(decimalMark ? [decimalMark as DecimalMark] : ['point', 'comma'], readNumber);
    this.orders = new Conventions(dateOrder ? [dateOrder as DateOrder] : DATE_ORDERS, (cell, order) =>
      readDate(cell, order, dateOrder !== undefined),
    );
  }

  get isEmpty(): boolean {
    return this.missing.count === 0 && Object.values(this.kinds).every(({ count }) => count === 0);
  }

  get isText(): boolean {
    return this.kinds.text.count >= ENOUGH_TEXT;
  }

  add(cell: string, place: () => string): void {
    if (cell === '' || this.isText) return;
    if (!this.onlyDates && this.addPlainNumber(cell)) return this.kinds.number.add(cell, place);
    if (!isIsoDate(cell)) return this.addAnyCell(cell.trim(), place);
    this.hasTimes ||= cell.length > DATE_LENGTH;
    this.kinds.date.add(cell, place);
  }

  private addPlainNumber(cell: string): boolean {
    const plain = this.ranges.point.addPlain(cell);
    if (plain === undefined) return false;
    return this.marks.proven === 'point' || (plain === 'whole' && this.ranges.comma.addPlain(cell) !== undefined);
  }

  private addAnyCell(cell: string, place: () => string): void {
    if (cell === '') return;
    const number = this.onlyDates ? undefined : this.marks.add(cell, place);
    const date = number === undefined ? this.orders.add(cell, place) : undefined;
    if (number !== undefined) {
      this.kinds.number.add(cell, place);
      for (const mark of this.marks.possible) this.ranges[mark].add(readNumber(cell, mark)!);
      if (number !== cell) this.respelled.add(cell, place);
    } else if (date !== undefined) {
      this.kinds.date.add(cell, place);
      this.hasTimes ||= date.length > DATE_LENGTH;
      if (!cell.startsWith(date.slice(0, DATE_LENGTH))) this.respelled.add(cell, place);
    } else if (MISSING.test(cell)) this.missing.add(cell, place);
    else this.kinds[!this.onlyDates && BOOLEAN.test(cell) ? 'boolean' : 'text'].add(cell, place);
  }
}
