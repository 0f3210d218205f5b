import type { ParsedExpression } from '../../plan/parsed-expression';
import type { ParsedPlan } from '../../plan/parsed-plan';
import { optionalAlias, tableAlias } from '../aliases';
import type { Cursor } from '../cursor';
import { namedExpression } from '../expressions/operators';
import { dottedName, identifier, identifierList } from '../names';

export const atPivot = (cursor: Cursor): boolean => cursor.at('PIVOT', '(');

export const atUnpivot = (cursor: Cursor): boolean =>
  cursor.at('UNPIVOT') && (cursor.key(1) === '(' || cursor.key(2) === 'NULLS');

function columnName(cursor: Cursor): ParsedExpression {
  const start = cursor.position;
  return { kind: 'name', parts: dottedName(cursor, 'a column'), span: cursor.spanFrom(start) };
}

export function pivot(cursor: Cursor, child: ParsedPlan): ParsedPlan {
  const start = cursor.position;
  cursor.expect('PIVOT', '(');
  const aggregates = cursor.commaSeparated(namedExpression);
  cursor.expect('FOR');
  const pivotColumn = (): ParsedExpression => {
    const columnStart = cursor.position;
    return { kind: 'name', parts: [identifier(cursor, 'a column')], span: cursor.spanFrom(columnStart) };
  };
  const columns = cursor.at('(') ? cursor.parenthesizedList(pivotColumn) : [pivotColumn()];
  cursor.expect('IN');
  const values = cursor.parenthesizedList(namedExpression);
  cursor.expect(')');
  return { kind: 'pivot', child, aggregates, columns, values, span: cursor.spanFrom(start) };
}

export function unpivot(cursor: Cursor, child: ParsedPlan): ParsedPlan {
  const start = cursor.position;
  cursor.expect('UNPIVOT');
  const nulls = cursor.acceptOneOf('INCLUDE', 'EXCLUDE');
  if (nulls) cursor.expect('NULLS');
  cursor.expect('(');
  const hasSeveralValues = cursor.at('(');
  const valueNames = hasSeveralValues ? identifierList(cursor) : [identifier(cursor, 'a name for the value column')];
  cursor.expect('FOR');
  const nameColumn = identifier(cursor, 'a name for the name column');
  cursor.expect('IN');
  const groups = cursor.parenthesizedList(() => ({
    columns: hasSeveralValues ? cursor.parenthesizedList(columnName) : [columnName(cursor)],
    alias: optionalAlias(cursor),
  }));
  cursor.expect(')');
  const alias = tableAlias(cursor);
  if (alias?.columnNames)
    throw cursor.errorFrom(start, 'PARSE_SYNTAX_ERROR', 'The alias of an UNPIVOT cannot name columns.');
  const span = cursor.spanFrom(start);
  const plan: ParsedPlan = {
    kind: 'unpivot',
    child,
    includeNulls: nulls === 'INCLUDE',
    valueNames,
    nameColumn,
    groups,
    span,
  };
  return alias ? { kind: 'subqueryAlias', child: plan, ...alias, span } : plan;
}
