import type { LogicalPlan } from '../plan/logical-plan';
import { runBatches, type RuleObserver } from '../plan/rule-runner';
import {
  eliminateResolvedHint,
  eliminateSubqueryAliases,
  pullOutGroupingExpressions,
  replaceExpressions,
} from './required/finish-analysis';
import { inlineCte } from './required/inline-cte';
import { replaceDistinctWithAggregate, replaceSetOperators } from './required/replace-set-operators';
import type { RuleContext } from './rule';
import { rewriteSubqueries } from './subqueries/rewrite-subqueries';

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
  const rules = [
    eliminateSubqueryAliases,
    pullOutGroupingExpressions,
    replaceExpressions,
    inlineCte,
    eliminateResolvedHint,
    replaceSetOperators,
    replaceDistinctWithAggregate,
    rewriteSubqueries,
  ];
  return runBatches(plan, [{ rules, maxRounds: 1 }], options, options.onRule);
}
