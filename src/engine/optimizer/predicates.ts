import type { Attribute, Expression, ScalarCall } from '../plan/expression';
import { findExpression, isDeterministic } from '../plan/expression-tree';
import type { LogicalPlan } from '../plan/logical-plan';
import { outputOf } from '../plan/plan-output';

type NamedCall<Name extends string> = ScalarCall & { readonly name: Name };

export const isCall = <Name extends string>(node: Expression, name: Name): node is NamedCall<Name> =>
  node.kind === 'call' && node.name === name;

export const isTrue = (node: Expression): boolean => node.kind === 'literal' && node.value === true;

export const isFalse = (node: Expression): boolean => node.kind === 'literal' && node.value === false;

export const isNullLiteral = (node: Expression): boolean => node.kind === 'literal' && node.value === null;

function operandsOf(root: Expression | undefined, operator: 'and' | 'or'): Expression[] {
  const operands: Expression[] = [];
  const pending = root ? [root] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isCall(node, operator)) pending.push(...node.args.toReversed());
    else operands.push(node);
  }
  return operands;
}

export const conjunctsOf = (condition: Expression | undefined): Expression[] => operandsOf(condition, 'and');

export const disjunctsOf = (condition: Expression): Expression[] => operandsOf(condition, 'or');

export type IdSet = ReadonlySet<number>;

export const idsOf = (attributes: readonly { readonly id: number }[]): Set<number> =>
  new Set(attributes.map(({ id }) => id));

const outputIdSets = new WeakMap<readonly Attribute[], IdSet>();

export function outputIds(plan: LogicalPlan): IdSet {
  const output = outputOf(plan);
  let ids = outputIdSets.get(output);
  if (!ids) outputIdSets.set(output, (ids = idsOf(output)));
  return ids;
}

export const readsOnly = (root: Expression, ids: IdSet): boolean =>
  !findExpression(root, (node) => node.kind === 'attribute' && !ids.has(node.id));

export const readsAny = (root: Expression, ids: IdSet): boolean =>
  findExpression(root, (node) => node.kind === 'attribute' && ids.has(node.id)) !== undefined;

export interface JoinKey {
  readonly left: Expression;
  readonly right: Expression;
  readonly nullSafe: boolean;
}

/** The condition as an equality of something over the left columns with something over the right ones. */
export function asJoinKey(condition: Expression, leftIds: IdSet, rightIds: IdSet): JoinKey | undefined {
  if (!(isCall(condition, '=') || isCall(condition, '<=>')) || !isDeterministic(condition)) return undefined;
  const isOver = (side: Expression, ids: IdSet): boolean => readsOnly(side, ids) && readsAny(side, ids);
  const [first, second] = condition.args;
  const nullSafe = condition.name === '<=>';
  if (isOver(first, leftIds) && isOver(second, rightIds)) return { left: first, right: second, nullSafe };
  if (isOver(second, leftIds) && isOver(first, rightIds)) return { left: second, right: first, nullSafe };
  return undefined;
}

export const MIRRORED_COMPARISONS: ReadonlyMap<string, string> = new Map([
  ['=', '='],
  ['<=>', '<=>'],
  ['<', '>'],
  ['<=', '>='],
  ['>', '<'],
  ['>=', '<='],
]);

export function partition<Item>(items: readonly Item[], test: (item: Item) => boolean): [Item[], Item[]] {
  const passing: Item[] = [];
  const failing: Item[] = [];
  for (const item of items) (test(item) ? passing : failing).push(item);
  return [passing, failing];
}
