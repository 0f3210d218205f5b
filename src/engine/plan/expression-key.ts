import { isIntegral } from '../values/data-types';
import { groupingKey } from '../values/ordering';
import { typeName } from '../values/type-names';
import { nextId, type Expression, type FrameBound, type ScalarCall, type SortOrder } from './expression';

const ASSOCIATIVE = new Set(['+', '*', '&', '|', '^', 'and', 'or']);
const COMMUTATIVE = new Set([...ASSOCIATIVE, '=', '<=>']);
const MIRRORED = new Map([
  ['>', '<'],
  ['>=', '<='],
]);
/** Flattening at every link of a longer chain would take quadratic time. */
const LONGEST_REORDERED_CHAIN = 16;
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
      const mirrored = MIRRORED.get(node.name);
      const args = (node.kind === 'call' && ASSOCIATIVE.has(node.name) ? operandsOf(node) : node.args).map(keyOf);
      if (COMMUTATIVE.has(node.name)) args.sort();
      else if (mirrored) args.reverse();
      else if (node.name === 'in') args.push(args.splice(1).sort().join());
      const extra = node.kind === 'aggregate' ? `${node.distinct} ${node.filter ? keyOf(node.filter) : ''}` : '';
      return `${mirrored ?? node.name}[${node.variant ?? ''} ${typeName(node.type)} ${extra}](${args.join()})`;
    }
  }
}

/** The leaves of a chain of one operator. Floating-point and decimal results depend on the order, so those stay nested. */
function operandsOf(root: ScalarCall): readonly Expression[] {
  if (root.type.kind !== 'boolean' && !isIntegral(root.type)) return root.args;
  const continues = (node: Expression): node is ScalarCall =>
    node.kind === 'call' && node.name === root.name && node.variant === root.variant;
  const operands = [...root.args];
  for (let at = 0; at < operands.length;) {
    const operand = operands[at];
    if (operands.length > LONGEST_REORDERED_CHAIN) return root.args;
    if (continues(operand)) operands.splice(at, 1, ...operand.args);
    else at++;
  }
  return operands;
}

const identities = new WeakMap<object, number>();

function identityOf(object: object): number {
  if (!identities.has(object)) identities.set(object, nextId());
  return identities.get(object)!;
}
