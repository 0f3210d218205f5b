import type { Subquery } from '../../plan/expression';
import { expressionKey, sortOrderKey } from '../../plan/expression-key';
import { transformUp } from '../../plan/expression-tree';
import type { LogicalPlan } from '../../plan/logical-plan';
import { outputOf } from '../../plan/plan-output';
import { expressionsOf, inputsOf, mapExpressions } from '../../plan/plan-tree';
import { freshCopy } from '../fresh-copy';
import { isRandom } from '../plan-properties';
import { transformEverywhere, type OptimizerRule } from '../rule';

/** Gives scalar subqueries that compute the same thing one id, and execution then runs them once. */
export const reuseSubquery: OptimizerRule = {
  name: 'ReuseSubquery',
  triggers: ['subquery'],
  apply(root) {
    const firstOfKind = new Map<string, Subquery>();
    const identities = new Map<object, number>();
    const identityOf = (object: object): number =>
      identities.get(object) ?? identities.set(object, identities.size).size - 1;
    const reuse = (subquery: Subquery): Subquery => {
      if (isRandom(subquery.plan)) return subquery;
      let lastId = 0;
      const key = planKey(
        freshCopy(subquery.plan, new Map(), () => --lastId),
        identityOf,
      );
      const first = firstOfKind.get(key) ?? subquery;
      firstOfKind.set(key, first);
      return first.id === subquery.id ? subquery : first;
    };
    return transformEverywhere(root, (plan) =>
      mapExpressions(plan, (expression) =>
        transformUp(expression, (node) => (node.kind === 'subquery' ? reuse(node) : node)),
      ),
    );
  },
};

/** The same for two plans, numbered alike, only if they give the same rows. */
function planKey(plan: LogicalPlan, identityOf: (object: object) => number): string {
  const own = [
    plan.kind,
    outputOf(plan).map(expressionKey),
    expressionsOf(plan).map(expressionKey),
    traitsOf(plan, identityOf),
  ];
  return `${JSON.stringify(own)}(${inputsOf(plan)
    .map((input) => planKey(input, identityOf))
    .join()})`;
}

/** What tells two operators of a kind apart, besides their expressions. An operator not listed here equals no other. */
function traitsOf(plan: LogicalPlan, identityOf: (object: object) => number): unknown {
  switch (plan.kind) {
    case 'oneRow':
    case 'project':
    case 'filter':
    case 'union':
      return undefined;
    case 'scan':
      return [identityOf(plan.table), plan.columns];
    case 'localRelation':
      return identityOf(plan.rows);
    case 'range':
      return `${plan.start} ${plan.end} ${plan.step}`;
    case 'cteReference':
      return plan.id;
    case 'join':
      return plan.joinType;
    case 'aggregate':
      return plan.grouping.length;
    case 'sort':
      return [plan.global, plan.order.map(sortOrderKey)];
    case 'limit':
    case 'offset':
      return plan.count;
    default:
      return identityOf(plan);
  }
}
