import type { ParsedExpression } from '../../plan/parsed-expression';
import type { ParsedPlan } from '../../plan/parsed-plan';
import type { Cursor } from '../cursor';
import { expression, namedExpression } from '../expressions/operators';
import { namedWindows } from '../expressions/windows';
import { dottedName, identifier } from '../names';
import { atJoin, join } from './from';
import { atGroupingAnalytics } from './grouping';
import { atPivot, atUnpivot, pivot, unpivot } from './pivots';
import { atSetOperator, organization, queryPrimary, setOperation } from './query';
import { withSample } from './samples';
import { selectClause } from './select';

/** What follows `|>`. `start` is where the whole pipeline starts, which is what Spark's errors point at. */
export function pipeOperator(cursor: Cursor, start: number, input: ParsedPlan): ParsedPlan {
  const child: ParsedPlan = { kind: 'pipeInput', child: input, span: input.span };
  const operatorStart = cursor.position;
  if (cursor.at('SELECT')) {
    const clause = selectClause(cursor);
    return {
      kind: 'select',
      child,
      ...clause,
      windows: namedWindows(cursor),
      piped: true,
      span: cursor.spanFrom(start),
    };
  }
  if (cursor.accept('WHERE')) return pipeWhere(cursor, start, child);
  if (cursor.accept('EXTEND')) {
    return { kind: 'pipeExtend', child, items: cursor.commaSeparated(namedExpression), span: cursor.spanFrom(start) };
  }
  if (cursor.accept('SET')) {
    return { kind: 'pipeSet', child, assignments: cursor.commaSeparated(assignment), span: cursor.spanFrom(start) };
  }
  if (cursor.accept('DROP')) {
    const names = cursor.commaSeparated(() => [identifier(cursor, 'a column')]);
    return { kind: 'pipeDrop', child, names, span: cursor.spanFrom(start) };
  }
  if (cursor.accept('AS'))
    return { kind: 'subqueryAlias', child, alias: identifier(cursor, 'an alias'), span: cursor.spanFrom(start) };
  if (cursor.accept('AGGREGATE')) return pipeAggregate(cursor, start, child);
  if (atPivot(cursor) || atUnpivot(cursor)) return pipePivot(cursor, start, child);
  if (cursor.at('TABLESAMPLE', '(')) return withSample(cursor)(child);
  if (atJoin(cursor)) return join(cursor, child);
  if (atSetOperator(cursor)) return setOperation(cursor, start, child, queryPrimary);

  const organized = organization(cursor, child);
  if (!organized) throw cursor.expected('a pipe operator, such as SELECT, WHERE, EXTEND, AGGREGATE, JOIN or ORDER BY');
  if ((organized.orderBy ?? organized.sortBy ?? organized.distributeBy) && (organized.limit ?? organized.offset)) {
    const message = 'Put |> between the ordering and LIMIT or OFFSET.';
    throw cursor.errorFrom(operatorStart, 'MULTIPLE_QUERY_RESULT_CLAUSES_WITH_PIPE_OPERATORS', message);
  }
  return organized;
}

function pipeWhere(cursor: Cursor, start: number, child: ParsedPlan): ParsedPlan {
  const condition = expression(cursor);
  if (namedWindows(cursor)) {
    throw cursor.errorFrom(
      start,
      'NOT_ALLOWED_IN_PIPE_OPERATOR_WHERE.WINDOW_CLAUSE',
      '|> WHERE cannot have a WINDOW clause.',
    );
  }
  return { kind: 'pipeWhere', child, condition, span: cursor.spanFrom(start) };
}

function assignment(cursor: Cursor): { name: string; value: ParsedExpression } {
  const start = cursor.position;
  const [name, ...fields] = dottedName(cursor, 'a column');
  cursor.expect('=');
  const value = expression(cursor);
  if (fields.length > 0)
    throw cursor.errorFrom(start, 'UNCLASSIFIED_ERROR', '|> SET assigns to whole columns, named without a qualifier.');
  return { name, value };
}

function pipePivot(cursor: Cursor, start: number, child: ParsedPlan): ParsedPlan {
  const [first, other, atOther] = atPivot(cursor) ? [pivot, unpivot, atUnpivot] : [unpivot, pivot, atPivot];
  const plan = first(cursor, child);
  if (!atOther(cursor)) return plan;
  other(cursor, plan);
  throw cursor.errorFrom(start, 'NOT_ALLOWED_IN_FROM.UNPIVOT_WITH_PIVOT', 'Put |> between PIVOT and UNPIVOT.');
}

function pipeAggregate(cursor: Cursor, start: number, child: ParsedPlan): ParsedPlan {
  const items = cursor.at('GROUP', 'BY') || cursor.atCloser() ? [] : cursor.commaSeparated(namedExpression);
  let unsupported: string | undefined;
  const groupingItem = (): ParsedExpression[] => {
    if (!atGroupingAnalytics(cursor)) return [namedExpression(cursor)];
    unsupported = cursor.accept('GROUPING', 'SETS') ? 'GROUPING SETS' : cursor.next().key;
    cursor.position += cursor.afterGroup();
    return [];
  };
  const groupBy = cursor.accept('GROUP', 'BY') ? cursor.commaSeparated(groupingItem).flat() : [];
  if (cursor.accept('WITH')) unsupported = `WITH ${cursor.expectOneOf('ROLLUP', 'CUBE')}`;
  else if (atGroupingAnalytics(cursor)) groupingItem();
  if (groupBy.some((item) => item.kind === 'name' && item.parts.join().toUpperCase() === 'ALL'))
    unsupported = 'GROUP BY ALL';

  if (unsupported) {
    const condition = 'UNSUPPORTED_FEATURE.PIPE_OPERATOR_AGGREGATE_UNSUPPORTED_CASE';
    throw cursor.errorFrom(start, condition, `|> AGGREGATE cannot use ${unsupported}.`);
  }
  if (items.length === 0 && groupBy.length === 0) {
    throw cursor.errorFrom(start, 'UNCLASSIFIED_ERROR', '|> AGGREGATE needs an aggregate or a GROUP BY.');
  }
  return { kind: 'pipeAggregate', child, items, groupBy, span: cursor.spanFrom(start) };
}
