import type { LogicalPlan } from '../plan/logical-plan';
import type { Settings } from '../values/settings';

export interface OptimizerOptions {
  readonly settings: Settings;
  /** The plan will be run again, so variables and the current time stay references instead of becoming literals. */
  readonly reusable?: boolean;
  /** Only the rewrites that execution needs, to check that the others change no answer. */
  readonly requiredOnly?: boolean;
  readonly onRule?: (rule: string, plan: LogicalPlan) => void;
}

/**
 * The result has the same output, and none of these, which execution does not know: labelled expressions, outer
 * references, correlated, EXISTS and IN subqueries, lateral joins, distinct, intersect, except, hints, subquery aliases
 * and views. Uncorrelated scalar subqueries stay, with their plans optimized, as do CTEs that are worth computing once.
 */
export function optimize(plan: LogicalPlan, _options: OptimizerOptions): LogicalPlan {
  return plan;
}
