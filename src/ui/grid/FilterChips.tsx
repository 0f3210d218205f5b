import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ArrangedView } from './use-arranged';

export function FilterChips({ view: { arrangement, original, failure, arrange } }: { view: ArrangedView }): ReactNode {
  const { filters } = arrangement;
  if (filters.length === 0 && !failure) return null;
  return (
    <div className="filter-chips">
      {filters.map(({ column, operator, value }, at) => {
        const text = `${original.columns[column].name} ${operator} ${value}`.trim();
        return (
          <button
            key={at}
            className="badge accent"
            aria-label={`Remove filter ${text}`}
            onClick={() => arrange({ filters: filters.toSpliced(at, 1) })}
          >
            {text}
            <X />
          </button>
        );
      })}
      {failure && <span role="alert">All rows are shown as they came. {failure}</span>}
    </div>
  );
}
