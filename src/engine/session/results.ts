import { field, STRING, type Field } from '../values/data-types';
import type { Settings } from '../values/settings';
import type { Row } from '../values/value';
import { batchesFromRows } from '../values/vectors/batch';
import type { StatementResult } from './contract';

/** What a command gives; the session adds its settings. */
export type Outcome = Omit<StatementResult, 'settings'> & { readonly settings?: Settings };

export const done = (message: string): Outcome => ({ columns: [], batches: [], message });

/** A column given by its name alone is a string. */
export function rowsOutcome(header: readonly (string | Field)[], rows: readonly Row[]): Outcome {
  const columns = header.map((column) => (typeof column === 'string' ? field(column, STRING) : column));
  const types = columns.map(({ type }) => type);
  return { columns, batches: batchesFromRows(types, rows) };
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
