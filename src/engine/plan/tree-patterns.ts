import type { Expression } from './expression';
import { forEachExpression } from './expression-tree';
import type { LogicalPlan } from './logical-plan';
import { expressionsOf, inputsOf } from './plan-tree';

/** The kinds of operator and expression, and the names of calls, that a rule can wait for. Each has one of 31 bits. */
const PATTERNS = [
  'project',
  'filter',
  'join',
  'lateralJoin',
  'aggregate',
  'sort',
  'limit',
  'offset',
  'union',
  'distinct',
  'intersect',
  'except',
  'localRelation',
  'withCte',
  'hint',
  'subqueryAlias',
  'view',
  'subquery',
  'cast',
  'call',
  'in',
  'like',
  'if',
  'when',
  'and',
  'or',
  'not',
  '=',
] as const;

export type TreePattern = (typeof PATTERNS)[number];

const BITS: ReadonlyMap<string, number> = new Map(PATTERNS.map((pattern, at) => [pattern, 1 << at]));

const known = new WeakMap<LogicalPlan, number>();

function bitsOf(plan: LogicalPlan): number {
  const remembered = known.get(plan);
  if (remembered !== undefined) return remembered;
  let bits = BITS.get(plan.kind) ?? 0;
  const note = (node: Expression): void => {
    bits |= BITS.get(node.kind) ?? 0;
    if (node.kind === 'call') bits |= BITS.get(node.name) ?? 0;
    if (node.kind === 'subquery') bits |= bitsOf(node.plan);
  };
  for (const expression of expressionsOf(plan))
    if (expression.kind !== 'attribute') forEachExpression(expression, note);
  for (const input of inputsOf(plan)) bits |= bitsOf(input);
  known.set(plan, bits);
  return bits;
}

/** Whether any of the patterns occurs in the plan or its subqueries. A part of a plan is looked through only once. */
export function containsPattern(plan: LogicalPlan, patterns: readonly TreePattern[]): boolean {
  const bits = bitsOf(plan);
  return patterns.some((pattern) => bits & BITS.get(pattern)!);
}
