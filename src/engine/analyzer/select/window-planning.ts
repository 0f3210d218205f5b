import {
  alias,
  toAttribute,
  type Alias,
  type Expression,
  type NamedExpression,
  type WindowExpression,
} from '../../plan/expression';
import { expressionKey, sortOrderKey } from '../../plan/expression-key';
import { childrenOf, containsKind, isDeterministic, mapChildren, replaceWhere } from '../../plan/expression-tree';
import type { LogicalPlan } from '../../plan/logical-plan';
import { outputOf } from '../../plan/plan-output';
import { SparkError } from '../../values/errors';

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
    if (isDeterministic(operand) && !containsKind(operand, 'subquery') && !containsKind(operand, 'outer'))
      return operand;
    const item = alias(operand, `_w${operands.length}`);
    operands.push(item);
    return toAttribute(item);
  };
  const extract = (node: Expression): Expression | undefined => {
    if (node.kind !== 'window') return undefined;
    if (childrenOf(node).some((child) => containsKind(child, 'window'))) {
      throw new SparkError(
        'UNCLASSIFIED_ERROR',
        'A window function cannot hold another. Compute the inner one in a subquery.',
        node.span,
      );
    }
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

  let plan: LogicalPlan = operands.length
    ? { kind: 'project', items: [...outputOf(input), ...operands], child: input }
    : input;
  for (const windows of bySpec.values()) {
    const { partitionBy, orderBy, span } = windows[0].child as WindowExpression;
    plan = { kind: 'window', items: windows, partitionBy, orderBy, child: plan, span };
  }
  return { items: rewritten, plan };
}
