import { alias, literal, toAttribute } from '../../plan/expression';
import type { AggregateCall, Alias, Expression, NamedExpression } from '../../plan/expression';
import { expressionKey } from '../../plan/expression-key';
import { replaceWhere } from '../../plan/expression-tree';
import type { PlanNode } from '../../plan/logical-plan';
import { asNullable } from '../../plan/plan-output';
import { call, substitute, uniqueById } from '../build';

interface SplitAggregate {
  /** Gives only its grouping columns and bare aggregate calls. */
  readonly aggregate: PlanNode<'aggregate'>;
  /** The original items, over the aggregate's output. */
  readonly items: readonly NamedExpression[];
}

export function splitAggregate(plan: PlanNode<'aggregate'>): SplitAggregate {
  const calls = new Map<string, Alias>();
  const readResult = (node: Expression): Expression | undefined => {
    if (node.kind !== 'aggregate') return undefined;
    const key = expressionKey(node);
    if (!calls.has(key)) calls.set(key, alias(node, node.name));
    return toAttribute(calls.get(key)!);
  };
  const items = plan.items.map((item) => replaceWhere(item, readResult) as NamedExpression);
  const keys = uniqueById(plan.grouping.filter((key) => key.kind === 'attribute'));
  return { aggregate: { ...plan, items: [...keys, ...calls.values()] }, items };
}

/**
 * The items of a split aggregate without grouping, for use above an outer join with it. Where the join found no group,
 * each call gives what it gives over no rows: COUNT is 0, not NULL.
 */
export function itemsAfterOuterJoin({ aggregate, items }: SplitAggregate): NamedExpression[] {
  const results = new Map<number, Expression>();
  for (const item of aggregate.items as readonly Alias[]) {
    const { implementation, type } = item.child as AggregateCall;
    const overNoRows = implementation.finish(implementation.create());
    const column = asNullable(toAttribute(item));
    results.set(item.id, overNoRows === null ? column : call('coalesce', [column, literal(overNoRows, type)]));
  }
  return items.map((item) => substitute(item, results) as NamedExpression);
}
