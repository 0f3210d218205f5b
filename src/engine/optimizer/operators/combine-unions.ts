import type { LogicalPlan, PlanNode } from '../../plan/logical-plan';
import { mapInputs } from '../../plan/plan-tree';
import type { OptimizerRule } from '../rule';

/** Makes one union of nested ones. Under DISTINCT, the inner ones need not remove duplicates themselves. */
export const combineUnions: OptimizerRule = { name: 'CombineUnions', triggers: ['union'], apply: combine };

function combine(plan: LogicalPlan): LogicalPlan {
  if (plan.kind === 'union') return mapInputs(flatten(plan, false), combine);
  if (plan.kind !== 'distinct' || plan.child.kind !== 'union') return mapInputs(plan, combine);
  const child = mapInputs(flatten(plan.child, true), combine);
  return child === plan.child ? plan : { ...plan, child };
}

function flatten(union: PlanNode<'union'>, isDistinct: boolean): LogicalPlan {
  const children: LogicalPlan[] = [];
  const pending = union.children.toReversed();
  for (let branch = pending.pop(); branch; branch = pending.pop()) {
    const inner = isDistinct && branch.kind === 'distinct' ? branch.child : branch;
    if (inner.kind === 'union') pending.push(...inner.children.toReversed());
    else children.push(branch);
  }
  return children.length === union.children.length ? union : { ...union, children };
}
