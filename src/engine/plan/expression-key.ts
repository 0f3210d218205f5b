import { groupingKey } from '../values/ordering';
import { typeName } from '../values/type-names';
import { nextId, type Expression, type FrameBound, type SortOrder } from './expression';

const COMMUTATIVE = new Set(['+', '*', '=', '<=>', '&', '|', '^']);
const keys = new WeakMap<Expression, string>();

/** A text that is the same for two expressions exactly when they compute the same thing, whatever their spelling. */
export function expressionKey(expression: Expression): string {
  if (expression.kind === 'attribute') return `#${expression.id}`;
  let key = keys.get(expression);
  if (key === undefined) keys.set(expression, (key = computeKey(expression, [])));
  return key;
}

export const sortOrderKey = ({ child, ascending, nullsFirst }: SortOrder): string =>
  `${expressionKey(child)} ${ascending} ${nullsFirst}`;

const boundKey = (bound: FrameBound): string =>
  bound.kind === 'range' ? expressionKey(bound.boundary) : bound.kind === 'rows' ? `${bound.offset}` : bound.kind;

/** Lambda variables go by position in `bound`, so that two copies of one lambda have one key. */
function computeKey(node: Expression, bound: readonly number[]): string {
  const keyOf = (child: Expression): string => (bound.length ? computeKey(child, bound) : expressionKey(child));
  switch (node.kind) {
    case 'literal': {
      const value = Object.is(node.value, -0) ? '-0' : JSON.stringify(String(groupingKey(node.type)(node.value)));
      return `${node.value === null ? 'null' : value}:${typeName(node.type)}`;
    }
    case 'attribute':
      return `#${node.id}`;
    case 'outer':
      return `outer#${node.attribute.id}`;
    case 'variable':
      return `$${identityOf(node.cell)}`;
    case 'lambdaVariable':
      return bound.includes(node.id) ? `λ${bound.indexOf(node.id)}` : `λ#${node.id}`;
    case 'lambda':
      return `λ(${computeKey(node.body, [...bound, ...node.parameters.map(({ id }) => id)])})`;
    case 'alias':
    case 'labelled':
      return keyOf(node.child);
    case 'cast':
      return `cast(${keyOf(node.child)} ${typeName(node.type)} ${node.mode} ${node.settings.timeZone})`;
    case 'subquery':
      return `subquery#${node.id}(${[...node.values, ...node.correlation.map(({ value }) => value)].map(keyOf).join()})`;
    case 'window': {
      const { partitionBy, orderBy, frame } = node;
      const spec = [
        partitionBy.map(keyOf),
        orderBy.map(sortOrderKey),
        frame.unit,
        boundKey(frame.lower),
        boundKey(frame.upper),
      ];
      return `${keyOf(node.function)} over(${spec.join(';')})`;
    }
    default: {
      const args = node.args.map(keyOf);
      if (COMMUTATIVE.has(node.name)) args.sort();
      const extra = node.kind === 'aggregate' ? `${node.distinct} ${node.filter ? keyOf(node.filter) : ''}` : '';
      return `${node.name}[${node.variant ?? ''} ${typeName(node.type)} ${extra}](${args.join()})`;
    }
  }
}

const identities = new WeakMap<object, number>();

function identityOf(object: object): number {
  if (!identities.has(object)) identities.set(object, nextId());
  return identities.get(object)!;
}
