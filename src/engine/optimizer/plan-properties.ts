import type { Expression } from '../plan/expression';
import { containsKind, findExpression, isDeterministic } from '../plan/expression-tree';
import type { LogicalPlan } from '../plan/logical-plan';
import { expressionsOf, inputsOf } from '../plan/plan-tree';

/** Whether any operator passes the test. Subqueries are not entered. */
export const someOperator = (plan: LogicalPlan, test: (plan: LogicalPlan) => boolean): boolean =>
  test(plan) || inputsOf(plan).some((input) => someOperator(input, test));

const correlated = new WeakMap<LogicalPlan, boolean>();

/** Whether the plan reads columns of a query around it. */
export function isCorrelated(plan: LogicalPlan): boolean {
  let known = correlated.get(plan);
  if (known === undefined) {
    const inputs = plan.kind === 'lateralJoin' ? [plan.left] : inputsOf(plan);
    known = expressionsOf(plan).some((expression) => containsKind(expression, 'outer')) || inputs.some(isCorrelated);
    correlated.set(plan, known);
  }
  return known;
}

/** Whether the plan reads the rows of a recursion that goes on outside it. */
export function readsEnclosingLoop(plan: LogicalPlan, inside: readonly number[] = []): boolean {
  if (plan.kind === 'unionLoopReference') return !inside.includes(plan.id);
  const loops = plan.kind === 'unionLoop' ? [...inside, plan.id] : inside;
  return inputsOf(plan).some((input) => readsEnclosingLoop(input, loops));
}

/** Whether some expression, here or in a subquery, gives another value each time. */
export function isRandom(root: LogicalPlan): boolean {
  const hasRandomSubquery = (expression: Expression): boolean =>
    findExpression(expression, (node) => node.kind === 'subquery' && isRandom(node.plan)) !== undefined;
  return someOperator(root, (plan) =>
    expressionsOf(plan).some((expression) => !isDeterministic(expression) || hasRandomSubquery(expression)),
  );
}

/** A bound on the number of rows that holds whatever the data. */
export function maxRows(plan: LogicalPlan): number {
  switch (plan.kind) {
    case 'oneRow':
      return 1;
    case 'localRelation':
      return plan.rows.length;
    case 'limit':
      return Math.min(plan.count, maxRows(plan.child));
    case 'aggregate':
      return plan.grouping.length ? maxRows(plan.child) : 1;
    case 'project':
    case 'filter':
    case 'sort':
    case 'window':
    case 'offset':
      return maxRows(plan.child);
    case 'join':
      return ['leftSemi', 'leftAnti', 'leftSingle', 'existence'].includes(plan.joinType)
        ? maxRows(plan.left)
        : Infinity;
    default:
      return Infinity;
  }
}
