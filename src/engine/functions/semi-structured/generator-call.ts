import type { Expression, GeneratorCall } from '../../plan/expression';
import type { GeneratorImplementation } from '../../plan/implementations';
import { arrayType, structType, type Field } from '../../values/data-types';
import type { Call } from '../definition';

export function generatorCall(
  { name, span }: Call,
  args: readonly Expression[],
  fields: readonly Field[],
  implementation: GeneratorImplementation,
): GeneratorCall {
  const type = arrayType(structType(fields));
  return {
    kind: 'generator',
    name,
    args,
    fields,
    implementation,
    outer: name.endsWith('_outer'),
    type,
    nullable: false,
    span,
  };
}
