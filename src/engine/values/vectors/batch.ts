import type { DataType } from '../data-types';
import type { Row, Value } from '../value';

/** An immutable column. Only execution and file formats look behind `get`. */
export interface Vector {
  readonly length: number;
  get(row: number): Value;
}

export interface Batch {
  readonly rowCount: number;
  readonly columns: readonly Vector[];
}

export function batchesFromRows(types: readonly DataType[], rows: Iterable<Row>): Batch[] {
  const all = [...rows];
  return [
    { rowCount: all.length, columns: types.map((_, at) => ({ length: all.length, get: (row) => all[row][at] })) },
  ];
}

export function* rowsOfBatches(batches: Iterable<Batch>): Generator<Value[]> {
  for (const { rowCount, columns } of batches) {
    for (let row = 0; row < rowCount; row++) yield columns.map((column) => column.get(row));
  }
}
