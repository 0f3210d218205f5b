import { nextId, type Lambda } from '../../plan/expression';
import { BOOLEAN, type DataType } from '../../values/data-types';
import { typeSql } from '../../values/type-names';
import { castTo, typeMismatch } from '../arguments';
import type { Call, FunctionDefinition } from '../definition';

export interface LambdaParameter {
  readonly type: DataType;
  readonly nullable: boolean;
}

/** Any other expression may stand for a lambda, as one that ignores its parameters. */
export function lambdaArgument(call: Call, position: number, parameters: readonly LambdaParameter[]): Lambda {
  if (call.lambda && call.lambdaArity?.(position) !== undefined) return call.lambda(position, parameters);
  const body = call.args[position];
  return {
    kind: 'lambda',
    parameters: parameters.map((parameter, at) => ({ ...parameter, kind: 'lambdaVariable', id: nextId(), name: `col${at}` })),
    body,
    type: body.type,
    nullable: body.nullable,
    span: body.span,
  };
}

export function predicateArgument(call: Call, position: number, parameters: readonly LambdaParameter[]): Lambda {
  const lambda = lambdaArgument(call, position, parameters);
  if (lambda.type.kind === 'boolean') return lambda;
  if (lambda.type.kind === 'void') return { ...lambda, body: castTo(lambda.body, BOOLEAN, call), type: BOOLEAN };
  throw typeMismatch(call, 'UNEXPECTED_INPUT_TYPE', `the lambda must give BOOLEAN, not ${typeSql(lambda.type)}`);
}

export const higherOrder = (definition: Omit<FunctionDefinition, 'category' | 'accepts'>): FunctionDefinition => ({
  ...definition,
  category: 'lambda',
  accepts: ['lambda'],
});
