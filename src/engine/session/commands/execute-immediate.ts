import { analyzeExpression } from '../../analyzer';
import { evaluateConstant } from '../../functions/evaluate-constant';
import type { Parameter } from '../../parser';
import type { Expression } from '../../plan/expression';
import { findExpression } from '../../plan/expression-tree';
import type { CommandOf } from '../../plan/parsed-command';
import type { ParsedExpression } from '../../plan/parsed-expression';
import { locate, SparkError } from '../../values/errors';
import { typeSql } from '../../values/type-names';
import type { Outcome } from '../results';
import { parseText, runStatement } from '../run';
import { Statement } from '../statement';
import { whenLoaded } from '../table-reader';
import { assignmentTargets, planAssignment } from './variables';

const MAX_NESTING = 100;

const subqueryIn = (expression: Expression): Expression | undefined =>
  findExpression(expression, ({ kind }) => kind === 'subquery');

function sqlText(given: Expression): string {
  if (given.type.kind !== 'string' || subqueryIn(given)) {
    const what = given.type.kind === 'string' ? 'a subquery' : typeSql(given.type);
    throw new SparkError(
      'INVALID_EXPR_TYPE_FOR_QUERY_EXECUTE_IMMEDIATE',
      `EXECUTE IMMEDIATE runs a string, not ${what}.`,
    );
  }
  const text = evaluateConstant(given);
  if (text === null)
    throw new SparkError('NULL_QUERY_STRING_EXECUTE_IMMEDIATE', 'The SQL given to EXECUTE IMMEDIATE is NULL.');
  return text as string;
}

/** A variable given without AS goes by its own name. */
function bindArgument(argument: ParsedExpression, { environment }: Statement): Parameter {
  const given = analyzeExpression(argument.kind === 'alias' ? argument.child : argument, environment);
  const subquery = subqueryIn(given);
  if (subquery) {
    const message = 'An argument of EXECUTE IMMEDIATE cannot hold a subquery. Put its value in a variable first.';
    throw new SparkError('UNSUPPORTED_EXPR_FOR_PARAMETER', message, subquery.span);
  }
  const name = argument.kind === 'alias' ? argument.name : given.kind === 'variable' ? given.cell.name : undefined;
  return { name, type: given.type, value: evaluateConstant(given) };
}

export async function executeImmediate(command: CommandOf<'executeImmediate'>, statement: Statement): Promise<Outcome> {
  const { state, environment, options } = statement;
  const { into, using, span } = command;
  const targets = assignmentTargets(into, statement);
  const text = sqlText(await whenLoaded(() => analyzeExpression(command.statement, environment)));
  const parameters = await whenLoaded(() => using.map((argument) => bindArgument(argument, statement)));
  let depth = 0;
  for (let outer = span.source; outer.usedAt; outer = outer.usedAt.source) depth++;
  if (depth >= MAX_NESTING) {
    throw new SparkError(
      'FAILED_TO_PARSE_TOO_COMPLEX',
      `EXECUTE IMMEDIATE is nested more than ${MAX_NESTING} deep.`,
      span,
    );
  }
  try {
    const parsed = parseText(state, { text, owner: 'EXECUTE IMMEDIATE', usedAt: span }, { parameters });
    // Dynamic SQL sees the session's variables, but not those of the script that runs it.
    const inner = { ...options, locals: undefined, reusable: false };
    if (targets.length === 0) return await runStatement(parsed, state, inner);
    if (parsed.kind !== 'query') {
      throw new SparkError('INVALID_STATEMENT_FOR_EXECUTE_INTO', 'INTO takes the row of a query, and this is not one.');
    }
    return await (
      await planAssignment(targets, parsed.query, new Statement(state, inner), span)
    )();
  } catch (error) {
    throw locate(error, span);
  }
}
