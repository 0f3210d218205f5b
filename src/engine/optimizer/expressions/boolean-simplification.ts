import type { Expression, ScalarCall } from '../../plan/expression';
import { expressionKey } from '../../plan/expression-key';
import { isDeterministic } from '../../plan/expression-tree';
import { allOf, call, FALSE, not, TRUE } from '../build';
import { conjunctsOf, isCall, isFalse, isTrue, partition } from '../predicates';
import { expressionRule } from '../rule';

const OPPOSITES: ReadonlyMap<string, string> = new Map([
  ['<', '>='],
  ['<=', '>'],
  ['>', '<='],
  ['>=', '<'],
  ['isnull', 'isnotnull'],
  ['isnotnull', 'isnull'],
]);

export const booleanSimplification = expressionRule('BooleanSimplification', ['and', 'or', 'not', '='], (node) => {
  if (node.kind !== 'call') return node;
  const [left, right] = node.args;
  switch (node.name) {
    case 'and':
      if (isFalse(left) || isFalse(right)) return FALSE;
      return isTrue(left) ? right : isTrue(right) ? left : node;
    case 'or':
      if (isTrue(left) || isTrue(right)) return TRUE;
      return isFalse(left) ? right : isFalse(right) ? left : extractCommonFactors(node);
    case 'not':
      return simplifiedNegation(left) ?? node;
    case '=':
      return isTrue(right) ? left : isTrue(left) ? right : node;
    default:
      return node;
  }
});

function simplifiedNegation(operand: Expression): Expression | undefined {
  if (operand.kind !== 'call') return undefined;
  const { name, args, span } = operand;
  if (name === 'not') return args[0];
  if (OPPOSITES.has(name)) return call(OPPOSITES.get(name)!, args, span);
  if (name !== 'and' && name !== 'or') return undefined;
  const negated = args.map((argument) => simplifiedNegation(argument) ?? not(argument));
  return call(name === 'and' ? 'or' : 'and', negated, span);
}

/** `(a AND b) OR (a AND c)` is `a AND (b OR c)`, which frees a join key written in every branch. */
function extractCommonFactors(node: ScalarCall): Expression {
  if (!node.args.some((side) => isCall(side, 'and'))) return node;
  const [left, right] = node.args.map(conjunctsOf);
  const rightKeys = new Set(right.map(expressionKey));
  const [common, onlyLeft] = partition(left, (part) => rightKeys.has(expressionKey(part)) && isDeterministic(part));
  if (!common.length) return node;
  const commonKeys = new Set(common.map(expressionKey));
  const onlyRight = right.filter((part) => !commonKeys.has(expressionKey(part)));
  if (!onlyLeft.length || !onlyRight.length) return allOf(common);
  return allOf([...common, call('or', [allOf(onlyLeft), allOf(onlyRight)], node.span)]);
}
