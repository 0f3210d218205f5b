import { evaluateConstant, isConstant } from '../../functions/evaluate-constant';
import { callBuiltin } from '../../functions/registry';
import { columnName } from '../../plan/column-name';
import { literal, type Expression } from '../../plan/expression';
import { INT } from '../../values/data-types';
import { bindingAt, type QueryContext } from '../context';

const COMPARISONS = new Set(['=', '==', '<=>', '<', '<=', '>', '>=', 'in', 'between']);

function charLength(expression: Expression): number | undefined {
  const column = expression.kind === 'outer' ? expression.attribute : expression;
  const type = column.kind === 'attribute' ? column.declared?.type : undefined;
  return type?.kind === 'string' && type.limit?.kind === 'char' ? type.limit.length : undefined;
}

function constantLength(expression: Expression): number | undefined {
  if (!isConstant(expression) || !['string', 'void'].includes(expression.type.kind)) return undefined;
  return Array.from((evaluateConstant(expression) as string | null) ?? '').length;
}

/** A CHAR column compares with constants and other CHAR columns as if all were padded to one length. */
export function padCharComparison(
  name: string,
  args: readonly Expression[],
  query: QueryContext,
): readonly Expression[] {
  if (!COMPARISONS.has(name) || !args.slice(0, 2).some((argument) => charLength(argument) !== undefined)) return args;
  const lengths = args.map((argument) => charLength(argument) ?? constantLength(argument));
  if (lengths.includes(undefined)) return args;
  const longest = (lengths as number[]).reduce((most, length) => Math.max(most, length));
  return args.map((argument, at) => {
    if (lengths[at] === longest || argument.type.kind === 'void') return argument;
    const child = callBuiltin('rpad', [argument, literal(longest, INT)], bindingAt(query, argument.span));
    return {
      kind: 'labelled',
      child,
      type: child.type,
      nullable: child.nullable,
      label: () => columnName(argument, query.settings),
    };
  });
}
