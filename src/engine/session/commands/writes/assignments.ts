import type { Column } from '../../../catalog/entries';
import type { Assignment } from '../../../plan/parsed-command';
import type { ParsedExpression } from '../../../plan/parsed-expression';
import { STRING, type Field } from '../../../values/data-types';
import { SparkError } from '../../../values/errors';
import type { Settings } from '../../../values/settings';
import type { Span } from '../../../values/span';
import { quoteName } from '../../../values/type-names';
import { isDefaultKeyword } from '../../default-keyword';
import { findColumn, requireColumn } from '../../lookup';
import type { Statement } from '../../statement';
import { callOf, literalOf, nameOf } from '../../syntax';
import { defaultOf } from '../tables/columns';
import type { ChangedTable } from './row-changes';

/** The column's value after the assignments to it or to its fields, whose paths start below it. */
function assignedValue(
  column: Field,
  old: ParsedExpression,
  assignments: readonly Assignment[],
  settings: Settings,
): ParsedExpression {
  if (assignments.length === 0) return old;
  const { span, value } = assignments.at(-1)!;
  if (assignments.some((assignment) => assignment.column.length === 0)) {
    if (assignments.length === 1) return value;
    throw new SparkError('DELTA_CONFLICT_SET_COLUMN', `${quoteName(column.name)} is assigned more than once.`, span);
  }
  const fields = column.type.kind === 'struct' ? column.type.fields : [];
  const byField = groupByColumn(fields, assignments, settings);
  const members = fields.flatMap((member, at) => [
    literalOf(member.name, STRING, span),
    assignedValue(member, { kind: 'field', child: old, name: member.name, span }, byField[at], settings),
  ]);
  return callOf('named_struct', members, span);
}

function groupByColumn(
  columns: readonly Field[],
  assignments: readonly Assignment[],
  settings: Settings,
): Assignment[][] {
  const owners = assignments.map(({ column, span }) => requireColumn(columns, column[0], settings, span));
  return columns.map((owner) =>
    assignments.flatMap((assignment, at) =>
      owners[at] === owner ? [{ ...assignment, column: assignment.column.slice(1) }] : [],
    ),
  );
}

/** A value for each of the table's columns. One that is not assigned stays as it was or, in a new row, takes its default. */
export function assignedRow(
  { table, qualifier }: ChangedTable,
  assignments: readonly Assignment[],
  row: 'old' | 'new',
  statement: Statement,
  span: Span,
): ParsedExpression[] {
  const { settings } = statement;
  const unqualified = assignments.map((assignment) => {
    const at = assignment.column.findIndex((part) => settings.nameKey(part) === settings.nameKey(qualifier));
    const isQualified =
      at >= 0 && at < assignment.column.length - 1 && findColumn(table.columns, assignment.column[at + 1], settings);
    return isQualified ? { ...assignment, column: assignment.column.slice(at + 1) } : assignment;
  });
  const byColumn = groupByColumn(table.columns, unqualified, settings);
  const hasDefaultColumn = findColumn(table.columns, 'default', settings) !== undefined;
  return table.columns.map((column: Column, at) => {
    const old = row === 'old' ? nameOf([qualifier, column.name], span) : defaultOf(column, statement, span);
    const value = assignedValue(column, old, byColumn[at], settings);
    return isDefaultKeyword(value) && !hasDefaultColumn ? defaultOf(column, statement, value.span) : value;
  });
}
