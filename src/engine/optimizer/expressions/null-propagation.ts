import { literal, type Expression } from '../../plan/expression';
import { call, FALSE, TRUE } from '../build';
import { isNullLiteral } from '../predicates';
import { expressionRule } from '../rule';

const isNeverNull = (node: Expression): boolean =>
  (node.kind === 'attribute' || node.kind === 'literal') && !node.nullable;

export const nullPropagation = expressionRule('NullPropagation', ['call'], (node) => {
  if (node.kind !== 'call') return node;
  const { name, args } = node;
  if (node.implementation.nulls === 'propagate' && args.some(isNullLiteral)) return literal(null, node.type, node.span);
  switch (name) {
    case 'isnull':
      return isNeverNull(args[0]) ? FALSE : node;
    case 'isnotnull':
      return isNeverNull(args[0]) ? TRUE : node;
    case '<=>':
      if (args.some(isNullLiteral)) return call('isnull', [isNullLiteral(args[0]) ? args[1] : args[0]], node.span);
      return args.every(isNeverNull) ? call('=', args, node.span) : node;
    case 'coalesce': {
      const last = args.findIndex(isNeverNull);
      const reached = args.filter((argument, at) => !isNullLiteral(argument) && (last < 0 || at <= last));
      if (reached.length <= 1) return reached[0] ?? literal(null, node.type, node.span);
      return reached.length === args.length ? node : { ...node, args: reached };
    }
    default:
      return node;
  }
});
