import type { LogicalPlan } from '../plan/logical-plan';
import type { OperatorReport, StageReport } from '../plan/plan-report';
import { notImplemented } from '../values/errors';
import type { Settings } from '../values/settings';
import type { Batch } from '../values/vectors/batch';

export interface RunOptions {
  readonly signal?: AbortSignal;
  /** Called each time the run yields to the event loop. */
  readonly onProgress?: () => void;
}

/** A physical plan with its generated code. It can be run again, and then reads tables and variables afresh. */
export interface PreparedQuery {
  run(options?: RunOptions): Promise<Batch[]>;
  /** The operators, with the measurements of the latest run so far. */
  report(): { root: OperatorReport; stages: StageReport[] };
  generatedCode(): { stage: number; source: string }[];
}

export function prepareQuery(_optimized: LogicalPlan, _settings: Settings): PreparedQuery {
  throw notImplemented('execution');
}
