import type { Expression } from '../plan/expression';
import { transformUp, withMembers, type Rewrite } from '../plan/expression-tree';
import type { LogicalPlan } from '../plan/logical-plan';
import type { Rule } from '../plan/rule-runner';
import { mapExpressions, mapInputs, transformPlanUp } from '../plan/plan-tree';
import type { Settings } from '../values/settings';

export interface RuleContext {
  readonly settings: Settings;
  /** The plan will be run again, so variables and the current time stay references instead of becoming literals. */
  readonly reusable?: boolean;
}

export type OptimizerRule = Rule<RuleContext>;

/** A rule that looks at each operator in turn, inputs first. */
export const operatorRule = (
  name: string,
  rewrite: (plan: LogicalPlan, context: RuleContext) => LogicalPlan,
): OptimizerRule => ({
  name,
  apply: (root, context) => transformPlanUp(root, (plan) => rewrite(plan, context)),
});

/** A rule that looks at each expression in turn, arguments first. */
export const expressionRule = (name: string, rewrite: Rewrite<Expression>): OptimizerRule =>
  operatorRule(name, (plan) => mapExpressions(plan, (expression) => transformUp(expression, rewrite)));

/** Rewrites the plans of the subqueries in the operator's own expressions. */
export const mapSubqueryPlans = (plan: LogicalPlan, rewrite: Rewrite<LogicalPlan>): LogicalPlan =>
  mapExpressions(plan, (expression) =>
    transformUp(expression, (node) =>
      node.kind === 'subquery' ? withMembers(node, { plan: rewrite(node.plan) }) : node,
    ),
  );

/** Like `transformPlanUp`, but it also enters subqueries. */
export function transformEverywhere(root: LogicalPlan, rewrite: Rewrite<LogicalPlan>): LogicalPlan {
  const visit = (plan: LogicalPlan): LogicalPlan => rewrite(mapSubqueryPlans(mapInputs(plan, visit), visit));
  return visit(root);
}
