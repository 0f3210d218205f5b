import type { DataType } from '../../values/data-types';
import { ColumnBuilder } from '../../values/vectors/column-builder';
import { discard } from '../../values/vectors/discard';
import type { Column } from '../../values/vectors/vector';

/** A batch of any size whose columns generated code can read. */
export interface Rows {
  readonly rowCount: number;
  readonly columns: readonly Column[];
}

/** Small enough for V8 to keep the arrays on its own heap, which makes tiny queries cheap. */
const FIRST_CAPACITY = 8;

/** Rows that an operator holds on to, column by column. */
export class RowBuffer {
  rowCount = 0;
  readonly columns: readonly ColumnBuilder[];
  private capacity = FIRST_CAPACITY;

  constructor(types: readonly DataType[]) {
    this.columns = types.map((type) => new ColumnBuilder(type, FIRST_CAPACITY));
  }

  /** Makes room for a row and returns its number. Every column must then be set. */
  addRow(): number {
    if (this.rowCount === this.capacity) this.grow();
    return this.rowCount++;
  }

  discard(): void {
    for (const { data, nulls } of this.columns) discard(data, nulls);
  }

  byteSize(): number {
    let bytes = 0;
    for (const column of this.columns) bytes += column.byteSize(this.rowCount);
    return bytes;
  }

  /** The rows so far, without a copy. */
  view(): Rows {
    return { rowCount: this.rowCount, columns: this.columns.map((column) => column.finish(this.rowCount)) };
  }

  /** Empties the buffer and leaves earlier views as they are. */
  clear(): void {
    this.rowCount = 0;
    for (const column of this.columns) column.reset();
  }

  private grow(): void {
    this.capacity *= this.capacity < 2 ** 21 ? 8 : 2;
    for (const column of this.columns) column.grow(this.capacity);
  }
}
