/** One operator as plain data, fit to cross to the page. Plans pasted from a cluster take the same shape. */
export interface OperatorReport {
  readonly id: number;
  /** Spark's name for it: `HashAggregate`, `Scan parquet`. */
  readonly name: string;
  /** The rest of its line in EXPLAIN. */
  readonly summary: string;
  readonly details: readonly { readonly label: string; readonly text: string }[];
  readonly children: readonly OperatorReport[];
  readonly subqueries?: readonly OperatorReport[];
  /** Its whole-stage code generation id. */
  readonly stage?: number;
  readonly estimatedRows?: number;
  readonly rows?: number;
  /** Other counts by label: "files read", "row groups skipped". */
  readonly metrics?: Readonly<Record<string, number>>;
  /** The SQL it came from, as offsets into the text that was run. */
  readonly span?: { readonly start: number; readonly end: number };
}

export interface StageReport {
  readonly id: number;
  readonly milliseconds: number;
  readonly peakBytes: number;
}

export interface PhaseReport {
  readonly root: OperatorReport;
  readonly text: string;
}

export interface RuleStep {
  readonly rule: string;
  /** The plan's text after the rule. */
  readonly text: string;
}

export interface PlanAdvice {
  readonly operatorId: number;
  readonly title: string;
  readonly explanation: string;
}

export interface PlanReport {
  readonly parsed?: PhaseReport;
  readonly analyzed?: PhaseReport;
  readonly optimized?: PhaseReport;
  readonly physical: PhaseReport;
  readonly stages: readonly StageReport[];
  /** Each rule that changed the plan, starting from the analyzed text. */
  readonly rules: readonly RuleStep[];
  readonly advice: readonly PlanAdvice[];
  /** Whether it was read from what Spark printed, which has no rules or measurements. */
  readonly isFromText?: boolean;
}
