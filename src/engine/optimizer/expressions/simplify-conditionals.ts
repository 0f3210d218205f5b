import { literal, type Expression, type ScalarCall } from '../../plan/expression';
import { call } from '../build';
import { isCall, isTrue } from '../predicates';
import { expressionRule } from '../rule';

export const simplifyConditionals = expressionRule('SimplifyConditionals', ['if', 'when'], (node) => {
  if (isCall(node, 'if') && node.args[0].kind === 'literal') return node.args[isTrue(node.args[0]) ? 1 : 2];
  return isCall(node, 'when') ? dropDecidedBranches(node) : node;
});

function dropDecidedBranches(node: ScalarCall): Expression {
  const { args } = node;
  const open: Expression[] = [];
  let otherwise = args.length % 2 ? args.at(-1) : undefined;
  for (let at = 0; at + 1 < args.length; at += 2) {
    if (args[at].kind !== 'literal') open.push(args[at], args[at + 1]);
    else if (isTrue(args[at])) {
      otherwise = args[at + 1];
      break;
    }
  }
  if (!open.length) return otherwise ?? literal(null, node.type, node.span);
  const kept = otherwise ? [...open, otherwise] : open;
  return kept.length === args.length ? node : call('when', kept, node.span);
}
