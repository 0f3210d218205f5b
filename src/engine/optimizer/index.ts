import type { LogicalPlan } from '../plan/logical-plan';
import { outputOf } from '../plan/plan-output';
import { runBatches, type RuleObserver } from '../plan/rule-runner';
import { ALL_BATCHES, REQUIRED_BATCHES } from './batches';
import type { RuleContext } from './rule';

export interface OptimizerOptions extends RuleContext {
  /** Only the rewrites that execution needs, to check that the others change no answer. */
  readonly requiredOnly?: boolean;
  readonly onRule?: RuleObserver;
}

/**
 * The result has the same output, and none of these, which execution does not know: labelled expressions, outer
 * references, correlated, EXISTS and IN subqueries, lateral joins, distinct, intersect, except, hints, subquery aliases
 * and views. Uncorrelated scalar subqueries stay, with their plans optimized, as do CTEs that are worth computing once.
 */
export function optimize(plan: LogicalPlan, options: OptimizerOptions): LogicalPlan {
  const optimized = runBatches(plan, options.requiredOnly ? REQUIRED_BATCHES : ALL_BATCHES, options, options.onRule);
  return withNamesOf(plan, optimized);
}

/** Rules go by ids, while a query may spell a column's name otherwise than its table does. */
function withNamesOf(original: LogicalPlan, optimized: LogicalPlan): LogicalPlan {
  const wanted = outputOf(original);
  if (outputOf(optimized).every(({ name }, at) => name === wanted[at].name)) return optimized;
  return { kind: 'project', child: optimized, items: wanted };
}
