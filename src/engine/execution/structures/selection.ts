/**
 * Loops that narrow a list of row numbers. They do not branch on the data, so rows in no particular order cost no
 * mispredictions, and being written once they are already warm for a query's first run. Each reads `count` rows from
 * `rows`, writes those that stay to `kept`, which may be the same array, and returns how many stayed.
 */
import type { KeyFilter } from './key-filter';

const MIN_INT = -(2 ** 31);
const MAX_INT = 2 ** 31 - 1;

export interface Selection {
  rows: Int32Array;
  count: number;
  readonly kept: Int32Array;
}

let allRows = new Int32Array(0);

/** The numbers from 0 on, at least this many of them. Shared, so never to be written. */
export function everyRow(count: number): Int32Array {
  if (allRows.length < count) allRows = new Int32Array(2 * count).map((_, row) => row);
  return allRows;
}

export function keepIntegersBetween(
  { rows, count, kept }: Selection,
  data: Int32Array,
  low: number,
  high: number,
): number {
  if (low > high || low > MAX_INT || high < MIN_INT) return 0;
  const least = Math.max(low, MIN_INT) | 0;
  const width = (Math.min(high, MAX_INT) - least) >>> 0;
  let size = 0;
  for (let at = 0; at < count; at++) {
    const row = (kept[size] = rows[at]);
    size += +((data[row] - least) >>> 0 <= width);
  }
  return size;
}

/** NaN stays. */
export function keepDoublesBetween(
  { rows, count, kept }: Selection,
  data: Float64Array,
  low: number,
  high: number,
): number {
  let size = 0;
  for (let at = 0; at < count; at++) {
    const row = (kept[size] = rows[at]);
    size += 1 - (+(data[row] < low) | +(data[row] > high));
  }
  return size;
}

/** Keeps the rows in which `left` is below `right`, or with a slack of 1, not above it. */
export function keepBelow(
  { rows, count, kept }: Selection,
  left: Int32Array,
  right: Int32Array,
  slack: number,
): number {
  let size = 0;
  for (let at = 0; at < count; at++) {
    const row = (kept[size] = rows[at]);
    size += +(left[row] < right[row] + slack);
  }
  return size;
}

export function keepCodes({ rows, count, kept }: Selection, codes: Uint16Array, isWanted: Uint8Array): number {
  let size = 0;
  for (let at = 0; at < count; at++) {
    const row = (kept[size] = rows[at]);
    size += isWanted[codes[row]];
  }
  return size;
}

export function keepKeys(selection: Selection, data: Int32Array, { min, max, bitmap }: KeyFilter): number {
  if (!bitmap || min < MIN_INT || max > MAX_INT) return keepIntegersBetween(selection, data, min, max);
  const { rows, count, kept } = selection;
  const least = min | 0;
  const width = (max - min) >>> 0;
  let size = 0;
  for (let at = 0; at < count; at++) {
    const row = (kept[size] = rows[at]);
    const offset = (data[row] - least) | 0;
    const isInRange = +(offset >>> 0 <= width);
    size += (bitmap[(offset & -isInRange) >>> 5] >>> offset) & isInRange;
  }
  return size;
}
