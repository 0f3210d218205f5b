import type { StatementResult } from '../../engine/session/contract';
import { displayFunction } from '../../engine/values/display';
import { rowCountOf } from '../../engine/values/vectors/batch';
import type { CellText, WindowRequest } from '../messages';

export const countRows = ({ batches }: StatementResult): number => rowCountOf(batches);

/** Some rows as text. Printing them here keeps Spark's formats, and the engine, out of the page. */
export function readWindow(result: StatementResult, request: WindowRequest): CellText[][] {
  const { columns = result.columns.map((_, at) => at), maxLength = Infinity } = request;
  const printers = columns.map((column) => displayFunction(result.columns[column].type, result.settings));
  const rows: CellText[][] = [];
  let toSkip = request.firstRow;
  for (const batch of result.batches) {
    for (let row = toSkip; row < batch.rowCount; row++) {
      if (rows.length === request.rowCount) return rows;
      rows.push(
        columns.map((column, at) => {
          const value = batch.columns[column].get(row);
          if (value === null) return null;
          const text = printers[at](value);
          return text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
        }),
      );
    }
    toSkip = Math.max(0, toSkip - batch.rowCount);
  }
  return rows;
}
