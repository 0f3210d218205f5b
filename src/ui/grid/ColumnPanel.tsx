import { ArrowDown, ArrowUp } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { FilterOperator } from '../../worker/messages';
import { Button } from '../design/Button';
import { Select } from '../design/Select';
import { ColumnProfileView } from './ColumnProfileView';
import type { ArrangedView } from './use-arranged';

const OPERATORS: readonly FilterOperator[] = ['contains', '=', '<>', '<', '<=', '>', '>=', 'is null', 'is not null'];

interface ColumnPanelProps {
  readonly view: ArrangedView;
  readonly column: number;
  readonly onDone: () => void;
}

export function ColumnPanel(props: ColumnPanelProps): ReactNode {
  const { view, column, onDone } = props;
  const { sort } = view.arrangement;
  const sortButton = (descending: boolean): ReactNode => {
    const isOn = sort?.column === column && sort.descending === descending;
    const toggle = (): void => {
      view.arrange({ sort: isOn ? undefined : { column, descending } });
      onDone();
    };
    return (
      <Button look="quiet" icon={descending ? ArrowDown : ArrowUp} aria-pressed={isOn} onClick={toggle}>
        {descending ? 'Descending' : 'Ascending'}
      </Button>
    );
  };
  return (
    <>
      <div className="column-sort">
        {sortButton(false)}
        {sortButton(true)}
      </div>
      <FilterForm {...props} />
      <ColumnProfileView resultId={view.shown.id} column={column} />
    </>
  );
}

function FilterForm({ view, column, onDone }: ColumnPanelProps): ReactNode {
  const { family } = view.shown.columns[column];
  const [operator, setOperator] = useState<FilterOperator>(family === 'text' || family === 'nested' ? 'contains' : '=');
  const [value, setValue] = useState('');
  const takesValue = !operator.startsWith('is ');
  return (
    <form
      className="column-filter"
      onSubmit={(event) => {
        event.preventDefault();
        view.arrange({ filters: [...view.arrangement.filters, { column, operator, value: takesValue ? value : '' }] });
        onDone();
      }}
    >
      <Select aria-label="Comparison" value={operator} options={OPERATORS} onChange={setOperator} />
      <input
        className="input"
        aria-label="Value"
        placeholder="Value"
        disabled={!takesValue}
        value={value}
        onChange={(event) => setValue(event.target.value)}
      />
      <Button type="submit">Filter</Button>
    </form>
  );
}
