import type { Transaction } from '../../../catalog/transaction';
import { alias } from '../../../plan/expression';
import type { CommandOf } from '../../../plan/parsed-command';
import type { ParsedExpression } from '../../../plan/parsed-expression';
import { outputOf } from '../../../plan/plan-output';
import { spanText } from '../../../values/span';
import { rowsOfBatches } from '../../../values/vectors/batch';
import { assignTo } from '../../assignment';
import type { Outcome } from '../../results';
import type { Statement } from '../../statement';
import { selectOf } from '../../syntax';
import { assignedRow } from './assignments';
import { applyRowChanges, countsOutcome, openChangedTable, type RowChanges } from './row-changes';

export const predicateParameter = (condition: ParsedExpression | undefined): Record<string, string> => ({
  predicate: JSON.stringify(condition ? [spanText(condition.span)] : []),
});

export async function update(
  command: CommandOf<'update'>,
  statement: Statement,
  transaction: Transaction,
): Promise<Outcome> {
  const { where, span } = command;
  const target = await openChangedTable(command, statement);
  const values = assignedRow(target, command.assignments, 'old', statement, span);
  const child = await statement.analyze(
    target.underCtes(selectOf([target.rowId, ...values], span, target.relation, where)),
  );
  const [id, ...given] = outputOf(child);
  const rules = { settings: statement.settings, byName: false, allowsAnyCast: true };
  const stored = target.table.columns.map((column, at) => alias(assignTo(given[at], column, rules), column.name));
  const changes: RowChanges = new Map();
  for (const [rowId, ...row] of rowsOfBatches(
    await statement.prepare({ kind: 'project', items: [id, ...stored], child }).run(),
  )) {
    changes.set(rowId as number, row);
  }
  const operation = {
    name: 'UPDATE',
    parameters: predicateParameter(where),
    metrics: { numUpdatedRows: changes.size },
  };
  await applyRowChanges(target, { changes, operation }, statement, transaction);
  return countsOutcome({ num_affected_rows: changes.size });
}

export async function deleteRows(
  command: CommandOf<'delete'>,
  statement: Statement,
  transaction: Transaction,
): Promise<Outcome> {
  const { where, span } = command;
  const target = await openChangedTable(command, statement);
  const ids = await statement.run(target.underCtes(selectOf([target.rowId], span, target.relation, where)));
  const changes: RowChanges = new Map(Array.from(rowsOfBatches(ids), ([id]) => [id as number, null]));
  const operation = {
    name: 'DELETE',
    parameters: predicateParameter(where),
    metrics: { numDeletedRows: changes.size },
  };
  await applyRowChanges(target, { changes, operation }, statement, transaction);
  return countsOutcome({ num_affected_rows: changes.size });
}
