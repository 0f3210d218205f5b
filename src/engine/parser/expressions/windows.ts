import type { ParsedFrameBound, ParsedSortOrder, ParsedWindowSpec } from '../../plan/parsed-expression';
import type { NamedWindows } from '../../plan/parsed-plan';
import type { Cursor } from '../cursor';
import { atName, identifier } from '../names';
import { expression } from './operators';

export function sortItem(cursor: Cursor): ParsedSortOrder {
  const start = cursor.position;
  const child = expression(cursor);
  const ascending = cursor.acceptOneOf('ASC', 'DESC') !== 'DESC';
  const nullsFirst = cursor.accept('NULLS') ? cursor.expectOneOf('FIRST', 'LAST') === 'FIRST' : ascending;
  return { child, ascending, nullsFirst, span: cursor.spanFrom(start) };
}

export function orderBy(cursor: Cursor): ParsedSortOrder[] {
  cursor.expect('ORDER', 'BY');
  return cursor.commaSeparated(sortItem);
}

/** A window in parentheses, or the name of one. */
export function windowSpec(cursor: Cursor): ParsedWindowSpec | string {
  const start = cursor.position;
  if (!cursor.at('(')) return identifier(cursor, 'a window');
  if (atName(cursor, 1) && (cursor.key(2) === ')' || cursor.key(1) === 'IDENTIFIER'))
    return cursor.parenthesized(identifier);
  cursor.next();
  const isClustered = cursor.accept('CLUSTER', 'BY');
  const isPartitioned = isClustered || cursor.accept('PARTITION', 'BY') || cursor.accept('DISTRIBUTE', 'BY');
  const partitionBy = isPartitioned ? cursor.commaSeparated(expression) : [];
  const isOrdered = !isClustered && (cursor.accept('ORDER', 'BY') || cursor.accept('SORT', 'BY'));
  const order = isOrdered ? cursor.commaSeparated(sortItem) : [];
  const frame = windowFrame(cursor);
  if (!cursor.accept(')')) throw cursor.expected(frame ? '")"' : 'PARTITION BY, ORDER BY, ROWS, RANGE or ")"');
  return { partitionBy, orderBy: order, frame, span: cursor.spanFrom(start) };
}

function windowFrame(cursor: Cursor): ParsedWindowSpec['frame'] {
  const word = cursor.acceptOneOf('ROWS', 'RANGE');
  if (!word) return undefined;
  const unit = word === 'ROWS' ? 'rows' : 'range';
  if (!cursor.accept('BETWEEN')) return { unit, lower: frameBound(cursor), upper: { kind: 'currentRow' } };
  const lower = frameBound(cursor);
  cursor.expect('AND');
  return { unit, lower, upper: frameBound(cursor) };
}

function frameBound(cursor: Cursor): ParsedFrameBound {
  if (cursor.accept('CURRENT', 'ROW')) return { kind: 'currentRow' };
  if (cursor.accept('UNBOUNDED', 'PRECEDING')) return { kind: 'unboundedPreceding' };
  if (cursor.accept('UNBOUNDED', 'FOLLOWING')) return { kind: 'unboundedFollowing' };
  const offset = expression(cursor);
  return { kind: cursor.expectOneOf('PRECEDING', 'FOLLOWING') === 'PRECEDING' ? 'preceding' : 'following', offset };
}

/** The WINDOW clause, if one comes next. */
export function namedWindows(cursor: Cursor): NamedWindows | undefined {
  const start = cursor.position;
  if (!cursor.accept('WINDOW')) return undefined;
  const definitions = cursor.commaSeparated(() => {
    const name = identifier(cursor, 'a name for the window');
    cursor.expect('AS');
    return [name, windowSpec(cursor)] as const;
  });
  const written = new Map(definitions);
  if (written.size < definitions.length) {
    throw cursor.errorFrom(start, 'INVALID_SQL_SYNTAX.REPETITIVE_WINDOW_DEFINITION', 'Two windows have the same name.');
  }
  return new Map(
    definitions.map(([name, spec]) => {
      const target = typeof spec === 'string' ? written.get(spec) : spec;
      if (typeof target === 'object') return [name, target];
      throw target === undefined
        ? cursor.errorFrom(
            start,
            'INVALID_SQL_SYNTAX.UNRESOLVED_WINDOW_REFERENCE',
            `The window ${name} refers to one that is not defined.`,
          )
        : cursor.errorFrom(
            start,
            'INVALID_SQL_SYNTAX.INVALID_WINDOW_REFERENCE',
            `The window ${name} refers to one that is itself only a reference.`,
          );
    }),
  );
}
