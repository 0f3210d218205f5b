import { estimateStatistics } from '../optimizer/statistics';
import { forEachExpression } from '../plan/expression-tree';
import type { OperatorReport, StageReport } from '../plan/plan-report';
import { outermostSpan } from '../values/span';
import type { Operator } from './operators/operator';
import type { Planner } from './planner';
import type { Meter } from './runtime/run';

/** The physical plan as a tree, with the subqueries of each operator, and its stages numbered as Spark numbers them. */
export class PlanLayout {
  readonly operators: Operator[] = [];
  private readonly subqueries = new Map<Operator, Operator[]>();
  private readonly stages = new Map<Meter, { id: number }>();
  private readonly placed = new Set<number>();
  private stageCount = 0;

  constructor(
    private readonly root: Operator,
    private readonly planner: Planner,
  ) {
    this.visit(root, undefined);
  }

  stageOf(meter: Meter): number | undefined {
    return this.stages.get(meter)?.id;
  }

  /** `measured` is false until the query has been run. */
  report(measured: boolean): { root: OperatorReport; stages: StageReport[] } {
    const stages = Array.from({ length: this.stageCount }, (_, at) => ({ id: at + 1, milliseconds: 0, peakBytes: 0 }));
    for (const [meter, { id }] of this.stages) {
      stages[id - 1].milliseconds += meter.milliseconds;
      stages[id - 1].peakBytes += meter.peakBytes;
    }
    const ids = new Map(this.operators.map((operator, at) => [operator, at + 1]));
    const reportOn = (operator: Operator): OperatorReport => {
      const { name, logical, meter, keepsRows } = operator;
      const children = operator.children.map(reportOn);
      const { summary, details = [] } = operator.describe();
      const span = logical.span && outermostSpan(logical.span);
      const rows = keepsRows ? children.reduce((sum, child) => sum + child.rows!, 0) : meter.rows;
      return {
        id: ids.get(operator)!,
        name,
        summary,
        details,
        children,
        subqueries: this.subqueries.get(operator)?.map(reportOn),
        stage: this.stageOf(meter),
        estimatedRows: Math.round(estimateStatistics(logical).rowCount),
        rows: measured ? rows : undefined,
        metrics: measured ? this.metricsOf(meter) : undefined,
        span: span && { start: span.start, end: span.end },
      };
    };
    return { root: reportOn(this.root), stages };
  }

  /** An operator outside every stage shows its own time and memory. */
  private metricsOf(meter: Meter): Record<string, number> | undefined {
    const metrics = { ...meter.counts };
    if (!this.stages.has(meter) && meter.milliseconds > 0) metrics.milliseconds = Math.round(meter.milliseconds);
    if (meter.peakBytes > 0) metrics['peak bytes'] = meter.peakBytes;
    return Object.keys(metrics).length > 0 ? metrics : undefined;
  }

  private visit(operator: Operator, around: { id: number } | undefined): void {
    const stage = operator.endsStage ? undefined : (around ?? { id: 0 });
    if (stage) this.stages.set(operator.meter, stage);
    for (const child of operator.children) this.visit(child, operator.startsStage ? undefined : stage);
    this.operators.push(operator);
    if (stage && stage !== around) stage.id = ++this.stageCount;
    const subqueries = this.newSubqueriesOf(operator);
    if (subqueries.length > 0) this.subqueries.set(operator, subqueries);
    for (const subquery of subqueries) this.visit(subquery, undefined);
  }

  private newSubqueriesOf({ expressions = [] }: Operator): Operator[] {
    const found: Operator[] = [];
    if (this.placed.size === this.planner.subqueries.size) return found;
    for (const expression of expressions) {
      forEachExpression(expression, (node) => {
        if (node.kind !== 'subquery' || this.placed.has(node.id)) return;
        this.placed.add(node.id);
        found.push(this.planner.subqueries.get(node.id)!.operator);
      });
    }
    return found;
  }
}
