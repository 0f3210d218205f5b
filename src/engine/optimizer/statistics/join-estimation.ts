import type { Expression } from '../../plan/expression';
import type { PlanNode } from '../../plan/logical-plan';
import { asJoinKey, conjunctsOf, outputIds, type JoinKey } from '../predicates';
import { distinctCountOf, estimateExpression, withRowCount, type ColumnLookup, type Estimate } from './estimate';
import { selectivityOf } from './filter-estimation';

/** An anti join is never expected to remove everything: estimates that say so are wrong more often than right. */
const LEAST_UNMATCHED = 0.1;

/** The distinct values of each of several equal keys. One of which nothing is known is taken to refer to the smallest table. */
export function keyCounts(keys: readonly { readonly value: Expression; readonly input: Estimate }[]): number[] {
  const columns = keys.map(({ value, input }) => estimateExpression(value, input));
  const smallestTable = Math.min(...keys.map(({ input }, at) => columns[at]?.sourceRows ?? input.rowCount));
  return keys.map(({ input }, at) =>
    Math.max(
      1,
      columns[at] && !columns[at].isGuess ? columns[at].distinctCount : Math.min(input.rowCount, smallestTable),
    ),
  );
}

const countsOf = (key: JoinKey, left: Estimate, right: Estimate): number[] =>
  keyCounts([
    { value: key.left, input: left },
    { value: key.right, input: right },
  ]);

/**
 * How many different keys the two sides draw from; one pair of rows in this many matches. The columns of a composite
 * key are far from independent, so where each side has them from one table, the smaller table bounds their product.
 */
export function keyDomainSize(keys: readonly JoinKey[], left: Estimate, right: Estimate): number {
  const sizes = keys.map((key) => Math.max(...countsOf(key, left, right)));
  if (sizes.length < 2) return sizes[0] ?? 1;
  const sourceRows = (side: 'left' | 'right', input: Estimate): number => {
    const tables = new Set(keys.map((key) => estimateExpression(key[side], input)?.sourceRows ?? input.rowCount));
    return tables.size === 1 ? [...tables][0] : Infinity;
  };
  const product = sizes.reduce((total, size) => total * size, 1);
  const bounds = [sourceRows('left', left), sourceRows('right', right)];
  const bound = bounds.includes(Infinity) ? Math.max(left.rowCount, right.rowCount) : Math.min(...bounds);
  return Math.max(...sizes, Math.min(product, bound));
}

export function estimateJoin(join: PlanNode<'join' | 'lateralJoin'>, left: Estimate, right: Estimate): Estimate {
  const leftIds = outputIds(join.left);
  const rightIds = outputIds(join.right);
  const column: ColumnLookup = (id) => (leftIds.has(id) ? left : right).column(id);
  const pairs: Estimate = { rowCount: left.rowCount * right.rowCount, column };
  const keys: JoinKey[] = [];
  let residual = 1;
  for (const conjunct of conjunctsOf(join.condition)) {
    const key = asJoinKey(conjunct, leftIds, rightIds);
    if (key) keys.push(key);
    else residual *= selectivityOf(conjunct, pairs);
  }
  const domain = keyDomainSize(keys, left, right);
  const matches = (pairs.rowCount * residual) / domain;
  const rightKeys = keys.reduce((product, key) => product * countsOf(key, left, right)[1], 1);
  const matchedFraction = Math.min(1, Math.min(rightKeys, right.rowCount) / domain) * residual;
  const rowCounts = {
    inner: matches,
    cross: matches,
    leftOuter: Math.max(matches, left.rowCount),
    rightOuter: Math.max(matches, right.rowCount),
    fullOuter: Math.max(matches, left.rowCount, right.rowCount),
    leftSemi: left.rowCount * matchedFraction,
    leftAnti: left.rowCount * Math.max(LEAST_UNMATCHED, 1 - matchedFraction),
    leftSingle: left.rowCount,
    existence: left.rowCount,
  };
  const rowCount = Math.min(Number.MAX_VALUE, Math.max(rowCounts[join.joinType], Math.min(1, pairs.rowCount)));
  if (['inner', 'cross', 'leftSemi'].includes(join.joinType)) return withRowCount(rowCount, narrowKeys(keys, pairs));
  const isPadded = (id: number): boolean =>
    join.joinType === 'fullOuter' || join.joinType === (leftIds.has(id) ? 'rightOuter' : 'leftOuter');
  // Testing a padded column for NULL is the other way to write an anti join.
  const present = Math.min(1 - LEAST_UNMATCHED, matches / Math.max(1, rowCount));
  return withRowCount(rowCount, (id) => {
    const found = column(id);
    return found && isPadded(id) ? { ...found, nullFraction: 1 - (1 - found.nullFraction) * present } : found;
  });
}

/** Only the keys that both sides have are left after the join. */
function narrowKeys(keys: readonly JoinKey[], pairs: Estimate): ColumnLookup {
  return (id) => {
    const found = pairs.column(id);
    const isThis = (side: Expression): boolean => side.kind === 'attribute' && side.id === id;
    const key = found && keys.find(({ left, right }) => isThis(left) || isThis(right));
    if (!key) return found;
    return { ...found, distinctCount: Math.min(distinctCountOf(key.left, pairs), distinctCountOf(key.right, pairs)) };
  };
}
