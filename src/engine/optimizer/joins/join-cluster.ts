import type { Expression } from '../../plan/expression';
import { referencesOf } from '../../plan/expression-tree';
import type { LogicalPlan, PlanNode } from '../../plan/logical-plan';
import { outputOf } from '../../plan/plan-output';
import { asJoinKey, conjunctsOf, outputIds } from '../predicates';
import { isSafe } from '../safety';
import { estimateStatistics } from '../statistics';
import { isInner, isSemiOrAnti } from './push-through-join';
import { isReorderable } from './reorder-join';

/** Sets of inputs are bit masks. */
const MOST_INPUTS = 30;
/** A semi join that keeps less than this stays where it is, as early as can be. */
const SELECTIVE = 0.5;

/** Neighbouring joins that give the same rows in any order. */
export interface JoinCluster {
  readonly inputs: LogicalPlan[];
  readonly conjuncts: Expression[];
  /** Semi, anti and left outer joins, which can be applied at any point after the inputs that they read. */
  readonly attachments: PlanNode<'join'>[];
  readonly joins: PlanNode<'join'>[];
}

/** A key that can fail must not meet rows that an earlier join would have dropped, so its join stays in place. */
const hasUnsafeKey = ({ condition, left, right }: PlanNode<'join'>): boolean =>
  conjunctsOf(condition).some(
    (conjunct) => !isSafe(conjunct) && asJoinKey(conjunct, outputIds(left), outputIds(right)),
  );

export const startsCluster = (plan: LogicalPlan): boolean =>
  plan.kind === 'join' && isInner(plan) && isReorderable(plan) && !hasUnsafeKey(plan);

export function clusterAt(root: LogicalPlan): JoinCluster {
  const cluster: JoinCluster = { inputs: [], conjuncts: [], attachments: [], joins: [] };
  const columnsRead = new Set<number>();
  const visit = (plan: LogicalPlan): void => {
    if (plan.kind === 'project' && plan.items.every((item) => item.kind === 'attribute')) return visit(plan.child);
    const isInnerJoin = startsCluster(plan) && cluster.joins.length + 1 < MOST_INPUTS;
    if (plan.kind !== 'join' || !(isInnerJoin || canFloat(plan, columnsRead))) return void cluster.inputs.push(plan);
    const conjuncts = conjunctsOf(plan.condition);
    for (const id of referencesOf(conjuncts).keys()) columnsRead.add(id);
    if (!isInnerJoin) {
      cluster.attachments.unshift(plan);
      return visit(plan.left);
    }
    cluster.joins.push(plan);
    visit(plan.left);
    visit(plan.right);
    cluster.conjuncts.push(...conjuncts);
  };
  visit(root);
  return cluster;
}

function canFloat(join: PlanNode<'join'>, columnsRead: ReadonlySet<number>): boolean {
  if (!join.condition || !isReorderable(join) || !isSafe(join.condition)) return false;
  if (join.joinType === 'leftOuter') return !outputOf(join.right).some(({ id }) => columnsRead.has(id));
  return isSemiOrAnti(join) && estimateStatistics(join).rowCount >= SELECTIVE * estimateStatistics(join.left).rowCount;
}
