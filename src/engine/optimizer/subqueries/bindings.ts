import type { Attribute, Expression, SortOrder } from '../../plan/expression';
import { forEachExpression, referencesOf } from '../../plan/expression-tree';
import type { LogicalPlan } from '../../plan/logical-plan';
import { call, join, replaceNodes, uniqueById } from '../build';
import type { OuterQuery } from './outer-query';

/** The column that says which value of a parameter a row belongs to. */
export interface Binding {
  readonly column: Attribute;
  /** No row belongs to a NULL parameter, so plain equality finds the rows. */
  readonly isNeverNull: boolean;
}

export type Bindings = ReadonlyMap<number, Binding>;

/**
 * A correlated plan, computed for all parameter values at once. The original's rows for one outer row are those whose
 * bound columns hold that row's values and that pass the `lifted` conditions.
 */
export interface Unnested {
  readonly plan: LogicalPlan;
  readonly bound: Bindings;
  /** Conditions that still hold outer references, left for the join with the outer query. */
  readonly lifted: readonly Expression[];
  /** The order of the rows, for a limit above. */
  readonly order?: readonly SortOrder[];
}

export function parametersOf(expressions: readonly Expression[]): number[] {
  const found = new Set<number>();
  for (const expression of expressions) {
    forEachExpression(expression, (node) => node.kind === 'outer' && found.add(node.attribute.id));
  }
  return [...found];
}

export const boundColumns = ({ bound }: Unnested): Attribute[] =>
  uniqueById([...bound.values()].map(({ column }) => column));

/** The columns that must survive a projection. */
export const carriedColumns = (input: Unnested): Attribute[] => [
  ...boundColumns(input),
  ...referencesOf([...input.lifted, ...(input.order ?? []).map(({ child }) => child)]).values(),
];

export function domainOf(parameters: readonly number[], outer: OuterQuery): Unnested {
  const { plan, columns } = outer.domain(parameters);
  const bound = new Map(
    parameters.map((parameter, at) => [parameter, { column: columns[at], isNeverNull: !columns[at].nullable }]),
  );
  return { plan, bound, lifted: [] };
}

/** Gives each parameter a column, pairing the rows with every value of those that have none yet. */
export function bind(input: Unnested, parameters: Iterable<number>, outer: OuterQuery): Unnested {
  const missing = [...new Set(parameters)].filter((parameter) => !input.bound.has(parameter));
  if (!missing.length) return input;
  const domain = domainOf(missing, outer);
  const plan = input.plan.kind === 'oneRow' ? domain.plan : join('inner', input.plan, domain.plan, []);
  return { ...input, plan, bound: new Map([...input.bound, ...domain.bound]) };
}

/** The expression with bound columns in the place of outer references. */
export const localize = (root: Expression, bound: Bindings): Expression =>
  replaceNodes(root, (node) => (node.kind === 'outer' ? bound.get(node.attribute.id)?.column : undefined));

export const matches = (value: Expression, { column, isNeverNull }: Binding): Expression =>
  call(isNeverNull || !value.nullable ? '=' : '<=>', [column, value]);

/** The conditions under which a left and a right row belong to the same outer row. */
export const sameOuterRow = (left: Bindings, right: Bindings): Expression[] =>
  [...right].flatMap(([parameter, binding]) =>
    left.has(parameter) ? matches(left.get(parameter)!.column, binding) : [],
  );
