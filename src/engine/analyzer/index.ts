import type { Expression } from '../plan/expression';
import type { LogicalPlan } from '../plan/logical-plan';
import type { ObjectName, ParsedExpression } from '../plan/parsed-expression';
import type { ParsedPlan } from '../plan/parsed-plan';
import { notImplemented } from '../values/errors';
import type { Environment, SqlRoutine } from './environment';

export function analyzeQuery(_query: ParsedPlan, _environment: Environment): LogicalPlan {
  throw notImplemented('analysis');
}

/** Resolves an expression that reads no table of its own: a default, a variable's new value, a script's condition. */
export function analyzeExpression(_expression: ParsedExpression, _environment: Environment): Expression {
  throw notImplemented('analysis');
}

/** The parts of a name, evaluating IDENTIFIER(…) if need be. */
export function resolveObjectName(_name: ObjectName, _environment: Environment): readonly string[] {
  throw notImplemented('analysis');
}

/** Checks a function's body and defaults for CREATE FUNCTION. A scalar body comes back as a plan of one column. */
export function analyzeRoutine(_routine: SqlRoutine): LogicalPlan {
  throw notImplemented('analysis');
}
