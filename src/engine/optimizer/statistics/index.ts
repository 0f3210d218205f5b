import type { Expression } from '../../plan/expression';
import type { LogicalPlan, PlanNode } from '../../plan/logical-plan';
import { outputOf } from '../../plan/plan-output';
import { distinctCountOf, estimateExpression, withRowCount, type ColumnEstimate, type Estimate } from './estimate';
import { estimateFilter } from './filter-estimation';
import { estimateJoin } from './join-estimation';
import { byPosition, estimateLocalRelation, estimateRange, estimateScan, rowSize } from './leaf-estimation';

export interface PlanStatistics extends Estimate {
  readonly sizeInBytes: number;
}

/** A reference that remembers what its definition looked like, since nothing else leads from one to the other. */
export type EstimatedCteReference = PlanNode<'cteReference'> & { readonly definition?: LogicalPlan };

const UNKNOWN_ROW_COUNT = 1000;
const ROWS_PER_GENERATOR_CALL = 4;
const ROUNDS_OF_RECURSION = 10;

const estimates = new WeakMap<LogicalPlan, PlanStatistics>();

/** The expected size of a plan's result. `rowCount` is not rounded. */
export function estimateStatistics(plan: LogicalPlan): PlanStatistics {
  let statistics = estimates.get(plan);
  if (!statistics) {
    const { rowCount, column } = estimate(plan);
    statistics = { rowCount, column, sizeInBytes: Math.max(1, Math.ceil(rowCount) * rowSize(outputOf(plan))) };
    estimates.set(plan, statistics);
  }
  return statistics;
}

function estimate(plan: LogicalPlan): Estimate {
  switch (plan.kind) {
    case 'oneRow':
      return withoutColumns(1);
    case 'localRelation':
      return estimateLocalRelation(plan);
    case 'range':
      return estimateRange(plan);
    case 'scan':
      return estimateScan(plan);
    case 'join':
    case 'lateralJoin':
      return estimateJoin(plan, estimateStatistics(plan.left), estimateStatistics(plan.right));
    case 'union':
      return estimateUnion(plan);
    case 'intersect':
    case 'except':
      return estimateStatistics(plan.left);
    case 'cteReference':
      return estimateCteReference(plan);
    case 'unionLoop':
      return withoutColumns(estimateStatistics(plan.anchor).rowCount * ROUNDS_OF_RECURSION);
    case 'unionLoopReference':
      return withoutColumns(UNKNOWN_ROW_COUNT);
    default:
      return estimateUnary(plan, estimateStatistics(plan.child));
  }
}

function estimateUnary(plan: Extract<LogicalPlan, { child: LogicalPlan }>, input: Estimate): Estimate {
  const scaled = (rowCount: number): Estimate => withRowCount(rowCount, input.column);
  switch (plan.kind) {
    case 'project':
      return byPosition(input.rowCount, plan.items, (at) => estimateExpression(plan.items[at], input));
    case 'filter':
      return estimateFilter(plan.condition, input);
    case 'aggregate':
      return byPosition(groupCount(plan.grouping, input), plan.items, (at) =>
        estimateExpression(plan.items[at], input),
      );
    case 'distinct':
      return scaled(groupCount(outputOf(plan), input));
    case 'expand':
      return byPosition(input.rowCount * plan.projections.length, plan.output, (at) =>
        combine(plan.projections.map((projection) => estimateExpression(projection[at], input))),
      );
    case 'generate':
      return scaled(input.rowCount * ROWS_PER_GENERATOR_CALL);
    case 'limit':
      return scaled(Math.min(input.rowCount, plan.count));
    case 'offset':
      return scaled(Math.max(0, input.rowCount - plan.count));
    case 'sample':
      return scaled(input.rowCount * plan.fraction);
    default:
      return input;
  }
}

const withoutColumns = (rowCount: number): Estimate => ({ rowCount, column: () => undefined });

function groupCount(keys: readonly Expression[], input: Estimate): number {
  if (!keys.length) return 1;
  const combinations = keys.reduce((product, key) => product * distinctCountOf(key, input), 1);
  return Math.min(input.rowCount, combinations);
}

function estimateUnion({ children, output }: PlanNode<'union'>): Estimate {
  const rowCount = children.reduce((total, child) => total + estimateStatistics(child).rowCount, 0);
  return byPosition(rowCount, output, (at) =>
    combine(children.map((child) => estimateStatistics(child).column(outputOf(child)[at].id))),
  );
}

function estimateCteReference({ definition, output }: EstimatedCteReference): Estimate {
  if (!definition) return withoutColumns(UNKNOWN_ROW_COUNT);
  const { rowCount, column } = estimateStatistics(definition);
  return byPosition(rowCount, output, (at) => column(outputOf(definition)[at].id));
}

/** One column made of several. Constants are taken to differ from each other, and other columns to overlap. */
function combine(parts: readonly (ColumnEstimate | undefined)[]): ColumnEstimate | undefined {
  if (!parts.every((part) => part !== undefined)) return undefined;
  const pick = (choose: (a: number, b: number) => number, a?: number, b?: number): number | undefined =>
    a === undefined || b === undefined ? undefined : choose(a, b);
  return parts.reduce((total, part) => ({
    distinctCount: part.distinctCount > 1 ? Math.max(total.distinctCount, part.distinctCount) : total.distinctCount + 1,
    nullFraction: (total.nullFraction + part.nullFraction) / 2,
    min: pick(Math.min, total.min, part.min),
    max: pick(Math.max, total.max, part.max),
    sourceRows: total.sourceRows + part.sourceRows,
  }));
}
