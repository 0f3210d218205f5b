import type { ReactNode } from 'react';
import type { CellText, ResultHandle } from '../../worker/messages';
import { NullValue } from '../design/states';
import { HEADER_HEIGHT, ROW_HEIGHT } from './geometry';
import { isSelected } from './selection';
import type { GridState } from './use-grid';
import { useRows } from './use-rows';

interface GridRowsProps {
  readonly result: ResultHandle;
  readonly grid: GridState;
  readonly activeId: string;
  readonly search: string;
}

export function GridRows({ result, grid, activeId, search }: GridRowsProps): ReactNode {
  const { visibleRows, visibleColumns, edges, selection, viewport } = grid;
  const rowAt = useRows(result, visibleRows.at(0) ?? 0, visibleRows.at(-1) ?? 0);
  return visibleRows.map((row) => {
    const values = rowAt(row);
    const top = Math.round(HEADER_HEIGHT + row * ROW_HEIGHT - viewport.top);
    return (
      <div key={row} className="grid-row" role="row" aria-rowindex={row + 2} style={{ top }}>
        <div className="row-number" aria-hidden data-number={row + 1} style={{ width: edges[0] }} />
        {visibleColumns.map((column) => (
          <div
            key={column}
            id={row === selection.active.row && column === selection.active.column ? activeId : undefined}
            className={`grid-cell ${result.columns[column].family}`}
            role="gridcell"
            aria-colindex={column + 1}
            aria-selected={isSelected(selection, row, column)}
            style={{ left: edges[column], width: edges[column + 1] - edges[column] }}
          >
            {values ? <ValueText text={values[column]} search={search} /> : <span className="pending-value" />}
          </div>
        ))}
      </div>
    );
  });
}

function ValueText({ text, search }: { text: CellText; search: string }): ReactNode {
  if (text === null) return <NullValue />;
  const line = text.replace(/\r\n?|\n/g, '↵');
  const at = search ? line.toLowerCase().indexOf(search.toLowerCase()) : -1;
  if (at < 0) return line;
  return (
    <>
      {line.slice(0, at)}
      <mark>{line.slice(at, at + search.length)}</mark>
      {line.slice(at + search.length)}
    </>
  );
}
