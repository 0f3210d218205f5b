import type { Environment } from '../analyzer/environment';
import type { VariableCell } from '../plan/expression';
import type { LogicalPlan } from '../plan/logical-plan';
import type { ParsedExpression } from '../plan/parsed-expression';
import type { PlainStatement } from '../plan/parsed-script';
import type { Field } from '../values/data-types';
import type { Batch } from '../values/vectors/batch';

export interface Variable extends VariableCell {
  /** What `SET name = DEFAULT` evaluates. */
  readonly byDefault?: ParsedExpression;
}

/** As much of a statement's result as a script looks at. A statement that gives no rows has no columns. */
export interface Output {
  readonly columns: readonly Field[];
  readonly batches: readonly Batch[];
}

/** What a script lends to a command that runs inside it. */
export interface ScriptContext<Result extends Output> {
  /** The local variable of exactly this name. Locals come before session variables. */
  variable(name: readonly string[]): Variable | undefined;
  /**
   * Runs the plan that `analyze` makes. While nothing that it depends on changes, later calls with the same `key`,
   * a node of the parsed command, run the same prepared plan and do not call `analyze`.
   */
  runPlan(key: object, analyze: (environment: Environment) => LogicalPlan): Promise<Result>;
}

/** What a script needs of its session. The host passes the run's AbortSignal on to the queries itself. */
export interface ScriptHost<Result extends Output> {
  /** The session as it is now, without the script's locals. Its variables are `Variable`s. */
  environment(): Environment;
  /**
   * Changes whenever a plan made earlier may be stale: with a setting, the current database, or a table, view, function
   * or session variable that is made, altered or dropped. Not with rows written or a variable's value. Must be cheap.
   */
  planVersion(): number;
  /** Called before each statement and condition, so that `current_timestamp` moves on. Must be cheap. */
  beginStatement(): void;
  /** Optimizes and prepares a plan. The function runs it, and may be called again when the plan is `reusable`. */
  prepare(analyzed: LogicalPlan, options: { readonly reusable: boolean }): () => Promise<Result>;
  /** Runs a statement as the session would on its own, with the script's locals in reach. */
  run(statement: PlainStatement, context: ScriptContext<Result>): Promise<Result>;
}
