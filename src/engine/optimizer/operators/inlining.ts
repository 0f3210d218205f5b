import type { Expression } from '../../plan/expression';
import { findExpression } from '../../plan/expression-tree';

const MOST_NODES = 100;

/** Chains of projections would otherwise make expressions that grow with each link, or double. */
export function isOversized(root: Expression): boolean {
  let nodes = 0;
  return findExpression(root, (node) => node.kind !== 'literal' && ++nodes > MOST_NODES) !== undefined;
}

export const isCheap = ({ kind }: Expression): boolean => kind === 'attribute' || kind === 'literal';
