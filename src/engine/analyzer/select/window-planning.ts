import {
  alias,
  toAttribute,
  type Alias,
  type Expression,
  type NamedExpression,
  type WindowExpression,
} from '../../plan/expression';
import { expressionKey, sortOrderKey } from '../../plan/expression-key';
import { findExpression, isDeterministic, mapChildren, replaceWhere } from '../../plan/expression-tree';
import type { LogicalPlan } from '../../plan/logical-plan';
import { outputOf } from '../../plan/plan-output';

const COMPUTED_FIRST: ReadonlySet<Expression['kind']> = new Set(['subquery', 'outer', 'window']);

/** Moves the items' window expressions into operators, one for each partitioning and order. */
export function planWindows(
  items: readonly NamedExpression[],
  input: LogicalPlan,
): { items: readonly NamedExpression[]; plan: LogicalPlan } {
  const operands: Alias[] = [];
  const computed = new Map<string, Alias>();
  const bySpec = new Map<string, Alias[]>();

  // A window reads its operands more than once, so those that are costly or may differ each time are computed first.
  const settle = (operand: Expression): Expression => {
    if (isDeterministic(operand) && !findExpression(operand, ({ kind }) => COMPUTED_FIRST.has(kind))) return operand;
    const item = alias(operand, `_w${operands.length}`);
    operands.push(item);
    return toAttribute(item);
  };
  const extract = (node: Expression): Expression | undefined => {
    if (node.kind !== 'window') return undefined;
    const window = mapChildren(node, settle) as WindowExpression;
    let item = computed.get(expressionKey(window));
    if (!item) {
      item = alias(window, `_we${computed.size}`);
      computed.set(expressionKey(window), item);
      const spec = `${window.partitionBy.map(expressionKey).join()};${window.orderBy.map(sortOrderKey).join()}`;
      bySpec.set(spec, [...(bySpec.get(spec) ?? []), item]);
    }
    return toAttribute(item);
  };
  const rewritten = items.map((item) => replaceWhere(item, extract) as NamedExpression);

  let plan = input;
  if (operands.length) {
    const inner = planWindows(operands, input);
    plan = { kind: 'project', items: [...outputOf(input), ...inner.items], child: inner.plan };
  }
  for (const windows of bySpec.values()) {
    const { partitionBy, orderBy, span } = windows[0].child as WindowExpression;
    plan = { kind: 'window', items: windows, partitionBy, orderBy, child: plan, span };
  }
  return { items: rewritten, plan };
}
