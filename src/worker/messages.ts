import type { PlanReport } from '../engine/plan/plan-report';
import type { ErrorValue } from '../engine/values/errors';
import type { Parameter } from '../notebook/document';

/** UTF-16 offsets into a cell's text; `end` is exclusive. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

export interface ErrorReport {
  readonly condition: string;
  readonly sqlState: string;
  readonly message: string;
  /** The place in the text that was run. */
  readonly range?: TextRange;
  /** The place inside a view, a function or dynamic SQL, when the fault lies there. */
  readonly inner?: { readonly owner?: string; readonly text: string; readonly range: TextRange };
  readonly row?: readonly ErrorValue[];
  readonly variables?: readonly ErrorValue[];
}

export type ColumnFamily = 'number' | 'time' | 'text' | 'boolean' | 'nested' | 'other';

export interface ColumnInfo {
  readonly name: string;
  readonly type: string;
  readonly family: ColumnFamily;
}

/** Stands for rows that the worker holds. */
export interface ResultHandle {
  readonly id: string;
  readonly columns: readonly ColumnInfo[];
  readonly rowCount: number;
  readonly hasPlan: boolean;
  readonly isExplain: boolean;
  /** The statement that gave it. */
  readonly range: TextRange;
}

export interface StatementRequest {
  readonly sessionId: string;
  /** Names the run of a cell, to stop it by. */
  readonly runId: string;
  readonly text: string;
  readonly range: TextRange;
  readonly parameters: readonly Parameter[];
}

export interface StatementOutcome {
  /** In the order they were made; a script can have several. */
  readonly results: readonly ResultHandle[];
  readonly message?: string;
  readonly error?: ErrorReport;
  /** The variables, views, tables and functions that it used and changed. */
  readonly reads: readonly string[];
  readonly writes: readonly string[];
}

export type RunEvent = { readonly kind: 'progress'; readonly plan: PlanReport };

/** A value as Spark prints it. SQL's NULL is `null`, and so differs from the text 'NULL'. */
export type CellText = string | null;

export interface WindowRequest {
  readonly firstRow: number;
  readonly rowCount: number;
  /** Every column unless given. */
  readonly columns?: readonly number[];
  /** Longer values are cut to this many characters and end in an ellipsis. */
  readonly maxLength?: number;
}

export type FilterOperator = 'contains' | '=' | '<>' | '<' | '<=' | '>' | '>=' | 'is null' | 'is not null';

export interface ColumnFilter {
  readonly column: number;
  readonly operator: FilterOperator;
  readonly value: string;
}

export interface Arrangement {
  readonly sort?: { readonly column: number; readonly descending: boolean };
  readonly filters: readonly ColumnFilter[];
  readonly search: string;
}

export interface ColumnProfile {
  readonly rowCount: number;
  readonly nullCount: number;
  readonly distinctCount: number;
  readonly minimum: CellText;
  readonly maximum: CellText;
  /** Equal bins over the range of a number or time, and the commonest values of anything else. */
  readonly shape: 'histogram' | 'commonest';
  readonly bars: readonly { readonly label: string; readonly count: number }[];
}

export interface ChartPoint {
  /** Text, a number, or milliseconds since 1970 by the session's clock. */
  readonly x: string | number;
  /** Where a histogram's bin ends. */
  readonly xEnd?: number;
  readonly y: number;
  readonly series?: string;
}

export interface ChartData {
  readonly scale: 'category' | 'number' | 'time';
  readonly points: readonly ChartPoint[];
  /** Whether there were more points than a chart can show. */
  readonly truncated: boolean;
}
