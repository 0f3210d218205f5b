import type { Ledger, Task } from '../runtime/run';
import { COMPARING_DEPTH, digitsOf, rowOrder, type Digits, type RowComparison, type SortKey } from './sort-keys';

const INSERTION_ROWS = 32;
/** Ranges this long take digits 11 bits at a time, and shorter ones 8. */
const LONG_RANGE = 4096;
const ROWS_BETWEEN_PAUSES = 1 << 16;
/** The depth at which a key's NULLs are still to be set apart. */
const NULLS_DEPTH = -1;

/**
 * The row numbers in sorted order; ties keep their order. It sorts on one 32-bit digit of the keys at a time, by radix,
 * and goes on to the next digit only within the runs that tie.
 */
export function* sortRows(keys: readonly SortKey[], rowCount: number, ledger: Ledger): Task<Int32Array> {
  const sorter = new Sorter(keys, rowCount);
  while (sorter.sortSome()) if (ledger.isDue()) yield;
  return sorter.rows;
}

class Sorter {
  readonly rows: Int32Array;
  private readonly digits: Int32Array;
  private spareRows: Int32Array = new Int32Array(0);
  private spareDigits: Int32Array = new Int32Array(0);
  private counts = new Int32Array(0);
  /** Made on first use, since earlier keys often settle everything. */
  private readonly keyDigits: (Digits | null)[] = [];
  private readonly keyOrders: readonly RowComparison[];
  /** Ranges that tie so far: start, end, key and depth of each. */
  private readonly pending: number[] = [];

  constructor(
    private readonly keys: readonly SortKey[],
    rowCount: number,
  ) {
    this.rows = new Int32Array(rowCount);
    for (let row = 0; row < rowCount; row++) this.rows[row] = row;
    this.digits = new Int32Array(rowCount);

    this.keyOrders = keys.map(rowOrder);
    this.schedule(0, rowCount, 0, NULLS_DEPTH);
  }

  /** Returns whether there is more to do. */
  sortSome(): boolean {
    const { pending } = this;
    for (let done = 0; pending.length > 0 && done < ROWS_BETWEEN_PAUSES;) {
      const depth = pending.pop()!;
      const key = pending.pop()!;
      const end = pending.pop()!;
      const start = pending.pop()!;
      if (depth === NULLS_DEPTH && this.keys[key].column.nulls) this.setNullsApart(start, end, key);
      else this.refine(start, end, key, Math.max(depth, 0));
      done += end - start;
    }
    return pending.length > 0;
  }

  private schedule(start: number, end: number, key: number, depth: number): void {
    if (end - start > 1 && key < this.keys.length) this.pending.push(start, end, key, depth);
  }

  private setNullsApart(start: number, end: number, key: number): void {
    const { rows, digits } = this;
    const { column, order } = this.keys[key];
    const nulls = column.nulls!;
    const leading = order.nullsFirst ? 1 : 0;
    let middle = start;
    let trailing = start;
    for (let at = start; at < end; at++) {
      if (nulls[rows[at]] === leading) rows[middle++] = rows[at];
      else digits[trailing++] = rows[at];
    }
    for (let at = middle; at < end; at++) rows[at] = digits[start + at - middle];
    this.schedule(start, middle, order.nullsFirst ? key + 1 : key, order.nullsFirst ? NULLS_DEPTH : 0);
    this.schedule(middle, end, order.nullsFirst ? key : key + 1, order.nullsFirst ? 0 : NULLS_DEPTH);
  }

  private refine(start: number, end: number, key: number, depth: number): void {
    const { rows, digits } = this;
    if (this.keyDigits[key] === undefined) this.keyDigits[key] = digitsOf(this.keys[key]) ?? null;
    const source = this.keyDigits[key];
    if (!source || depth === COMPARING_DEPTH) return this.sortByComparing(start, end, key);
    const nextDepth = source.fill(rows, start, end, depth, digits);
    if (!this.keys[key].order.ascending) for (let at = start; at < end; at++) digits[at] = ~digits[at];
    if (end - start <= INSERTION_ROWS) insertionSort(rows, digits, start, end);
    else this.radixSort(start, end);
    const nextKey = nextDepth < 0 ? key + 1 : key;
    if (nextKey === this.keys.length) return;
    for (let runStart = start, at = start + 1; at <= end; at++) {
      if (at < end && digits[at] === digits[runStart]) continue;
      this.schedule(runStart, at, nextKey, nextDepth < 0 ? NULLS_DEPTH : nextDepth);
      runStart = at;
    }
  }

  private sortByComparing(start: number, end: number, key: number): void {
    const compare = this.keyOrders[key];
    const { rows } = this;
    rows.set(Array.from(rows.subarray(start, end)).sort(compare), start);
    for (let runStart = start, at = start + 1; at <= end; at++) {
      if (at < end && compare(rows[runStart], rows[at]) === 0) continue;
      this.schedule(runStart, at, key + 1, NULLS_DEPTH);
      runStart = at;
    }
  }

  private radixSort(start: number, end: number): void {
    const varying = varyingBits(this.digits, start, end);
    if (varying === 0) return;
    if (this.spareRows.length === 0) {
      this.spareRows = new Int32Array(this.rows.length);
      this.spareDigits = new Int32Array(this.rows.length);
      this.counts = new Int32Array(1 << 11);
    }
    const width = end - start >= LONG_RANGE ? 11 : 8;
    const mask = (1 << width) - 1;
    let { rows, digits, spareRows, spareDigits } = this;
    for (let shift = 31 - Math.clz32(varying & -varying); shift < 32; shift += width) {
      if (((varying >>> shift) & mask) === 0) continue;
      startPlaces(digits, start, end, shift, mask, this.counts);
      scatter(rows, digits, spareRows, spareDigits, start, end, shift, mask, this.counts);
      [rows, spareRows, digits, spareDigits] = [spareRows, rows, spareDigits, digits];
    }
    if (rows === this.rows) return;
    this.rows.set(rows.subarray(start, end), start);
    this.digits.set(digits.subarray(start, end), start);
  }
}

/** The bits in which the digits differ, or 0 if they are in order already. */
function varyingBits(digits: Int32Array, start: number, end: number): number {
  let at = start + 1;
  while (at < end && digits[at - 1] >>> 0 <= digits[at] >>> 0) at++;
  if (at === end) return 0;
  let varying = 0;
  for (at = start + 1; at < end; at++) varying |= digits[at] ^ digits[start];
  return varying;
}

function startPlaces(
  digits: Int32Array,
  start: number,
  end: number,
  shift: number,
  mask: number,
  places: Int32Array,
): void {
  places.fill(0, 0, mask + 1);
  for (let at = start; at < end; at++) places[(digits[at] >>> shift) & mask]++;
  for (let bucket = 0, place = start; bucket <= mask; bucket++) {
    const count = places[bucket];
    places[bucket] = place;
    place += count;
  }
}

function scatter(
  rows: Int32Array,
  digits: Int32Array,
  toRows: Int32Array,
  toDigits: Int32Array,
  start: number,
  end: number,
  shift: number,
  mask: number,
  places: Int32Array,
): void {
  for (let at = start; at < end; at++) {
    const place = places[(digits[at] >>> shift) & mask]++;
    toRows[place] = rows[at];
    toDigits[place] = digits[at];
  }
}

function insertionSort(rows: Int32Array, digits: Int32Array, start: number, end: number): void {
  for (let next = start + 1; next < end; next++) {
    const row = rows[next];
    const digit = digits[next];
    let at = next;
    for (; at > start && digits[at - 1] >>> 0 > digit >>> 0; at--) {
      rows[at] = rows[at - 1];
      digits[at] = digits[at - 1];
    }
    rows[at] = row;
    digits[at] = digit;
  }
}
