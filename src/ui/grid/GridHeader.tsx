import { ArrowDown, ArrowUp, ChevronDown, ListFilter } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { PointerEvent, ReactNode, RefObject } from 'react';
import { IconButton } from '../design/Button';
import { ColumnPanel } from './ColumnPanel';
import type { ArrangedView } from './use-arranged';
import type { GridState } from './use-grid';

interface GridHeaderProps {
  readonly view: ArrangedView;
  readonly grid: GridState;
  readonly gridElement: RefObject<HTMLElement | null>;
  readonly openColumn: number | undefined;
  readonly onOpenColumn: (column: number | undefined) => void;
}

export function GridHeader(props: GridHeaderProps): ReactNode {
  const { visibleColumns, edges } = props.grid;
  return (
    <div className="grid-header" role="row" aria-rowindex={1}>
      <div className="row-number" aria-hidden style={{ width: edges[0] }} />
      {visibleColumns.map((column) => (
        <ColumnHeader key={column} column={column} {...props} />
      ))}
    </div>
  );
}

function ColumnHeader({
  column,
  view,
  grid,
  gridElement,
  openColumn,
  onOpenColumn,
}: GridHeaderProps & { column: number }): ReactNode {
  const { name, type, family } = view.shown.columns[column];
  const { sort, filters } = view.arrangement;
  const order = sort?.column !== column ? undefined : sort.descending ? 'descending' : 'ascending';
  const cycleSort = (): void =>
    view.arrange({ sort: order === 'descending' ? undefined : { column, descending: order === 'ascending' } });
  const left = grid.edges[column];
  const refocusGrid = (event: Event): void => {
    event.preventDefault();
    if (document.activeElement === document.body) gridElement.current?.focus({ preventScroll: true });
  };
  return (
    <div
      className={`column-header ${family}`}
      role="columnheader"
      aria-colindex={column + 1}
      aria-sort={order}
      style={{ left, width: grid.edges[column + 1] - left }}
    >
      <button className="column-label" tabIndex={-1} title={`${name} ${type}`} onClick={cycleSort}>
        <span className="column-name">
          <span className="truncate">{name}</span>
          {order && (order === 'ascending' ? <ArrowUp /> : <ArrowDown />)}
          {filters.some((filter) => filter.column === column) && <ListFilter />}
        </span>{' '}
        <span className="column-type truncate">{type}</span>
      </button>
      <Popover.Root open={openColumn === column} onOpenChange={(open) => onOpenColumn(open ? column : undefined)}>
        <Popover.Trigger asChild>
          <IconButton icon={ChevronDown} label="Sort, filter and profile" tabIndex={-1} />
        </Popover.Trigger>
        <Popover.Portal>
          <Popover.Content
            className="popover column-panel"
            aria-label={`Column ${name}`}
            sideOffset={6}
            collisionPadding={10}
            onCloseAutoFocus={refocusGrid}
          >
            <ColumnPanel view={view} column={column} onDone={() => onOpenColumn(undefined)} />
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
      <ResizeHandle onResize={(width) => grid.resize(column, width)} />
    </div>
  );
}

function ResizeHandle({ onResize }: { onResize: (width: number) => void }): ReactNode {
  const drag = ({ currentTarget, pointerId, clientX }: PointerEvent): void => {
    const header = currentTarget.parentElement;
    if (header && currentTarget.hasPointerCapture(pointerId)) onResize(clientX - header.getBoundingClientRect().left);
  };
  return (
    <div
      className="column-resizer"
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
    />
  );
}
