import type { KeyTable } from './key-table';

/** A bitmap is made for a range of up to this many values, or 64 for each key. */
const BITMAP_RANGE = 2 ** 25;
const MAX_BITMAP_RANGE = 2 ** 30;

/** The integers in one word of a table's keys: their range, and where it is narrow enough, exactly which. */
export class KeyFilter {
  readonly min: number = Infinity;
  readonly max: number = -Infinity;
  /** One bit for each integer from `min` to `max`. */
  readonly bitmap: Int32Array | null = null;

  constructor({ cells, width, size }: KeyTable, word: number) {
    let min = Infinity;
    let max = -Infinity;
    for (let entry = 0; entry < size; entry++) {
      const key = cells[entry * width + word];
      // A fraction stands for a bigint, of which nothing is known here.
      const isExact = Number.isInteger(key);
      min = isExact ? Math.min(min, key) : -Infinity;
      max = isExact ? Math.max(max, key) : Infinity;
    }
    this.min = min;
    this.max = max;
    if (size === 0 || max - min > Math.min(MAX_BITMAP_RANGE, Math.max(BITMAP_RANGE, 64 * size))) return;
    const bitmap = (this.bitmap = new Int32Array(((max - min) >>> 5) + 1));
    for (let entry = 0; entry < size; entry++) {
      const offset = cells[entry * width + word] - min;
      bitmap[offset >>> 5] |= 1 << offset;
    }
  }

  /** Whether a key may lie between these two, inclusive. */
  overlaps(low: number, high: number): boolean {
    if (high < this.min || low > this.max) return false;
    if (!this.bitmap) return true;
    const last = Math.min(high, this.max) - this.min;
    for (let offset = Math.max(low, this.min) - this.min; offset <= last; offset = (offset | 31) + 1) {
      const rest = this.bitmap[offset >>> 5] >>> offset;
      if (rest !== 0) return offset + 31 - Math.clz32(rest & -rest) <= last;
    }
    return false;
  }
}
