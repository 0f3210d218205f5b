import type { LogicalPlan } from './logical-plan';
import { containsPattern, type TreePattern } from './tree-patterns';

/** A rewrite of a whole plan. It returns the plan it was given when it has nothing to do. */
export interface Rule<Context> {
  readonly name: string;
  /** It has nothing to do in a plan that holds none of these. */
  readonly triggers?: readonly TreePattern[];
  apply(plan: LogicalPlan, context: Context): LogicalPlan;
}

/** Rules that run in order, again and again until the plan stops changing or the rounds are used up. */
export interface RuleBatch<Context> {
  readonly rules: readonly Rule<Context>[];
  readonly maxRounds: number;
}

/** Told of each rule that changed the plan. */
export type RuleObserver = (rule: string, plan: LogicalPlan) => void;

export function runBatches<Context>(
  root: LogicalPlan,
  batches: readonly RuleBatch<Context>[],
  context: Context,
  observe?: RuleObserver,
): LogicalPlan {
  let plan = root;
  const idleOn = new Map<Rule<Context>, LogicalPlan>();
  for (const { rules, maxRounds } of batches) {
    for (let round = 0; round < maxRounds; round++) {
      const before = plan;
      for (const rule of rules) {
        if (idleOn.get(rule) === plan || (rule.triggers && !containsPattern(plan, rule.triggers))) continue;
        const result = rule.apply(plan, context);
        if (result === plan) idleOn.set(rule, plan);
        else observe?.(rule.name, result);
        plan = result;
      }
      if (plan === before) break;
    }
  }
  return plan;
}
