import type { Chart } from '../../notebook/document';
import type { ColumnInfo } from '../../worker/messages';

/** A first chart for a result: its last number by its first column of labels or times. */
export function suggestChart(columns: readonly ColumnInfo[]): Chart {
  const numbers = columns.filter(({ family }) => family === 'number');
  const y = numbers.at(-1)?.name;
  const x = columns.find(({ family }) => family !== 'number');
  if (x)
    return { kind: x.family === 'time' ? 'line' : 'bar', x: x.name, y, aggregate: y === undefined ? 'count' : 'sum' };
  return { kind: numbers.length > 1 ? 'scatter' : 'histogram', x: columns[0].name, y, aggregate: 'sum' };
}

export const fitsColumns = ({ x, y, series }: Chart, columns: readonly ColumnInfo[]): boolean =>
  [x, y, series].every((name) => name === undefined || columns.some((column) => column.name === name));
