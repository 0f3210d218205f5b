import type { Expression } from '../../plan/expression';
import { childrenOf } from '../../plan/expression-tree';

const MOST_NODES = 100;
const MOST_LEVELS = 16;

/** Chains of projections would otherwise make expressions that grow with each link, or double. */
export function isOversized(root: Expression): boolean {
  let nodes = 0;
  const exceeds = (node: Expression, level: number): boolean =>
    node.kind !== 'literal' &&
    (++nodes > MOST_NODES || level > MOST_LEVELS || childrenOf(node).some((child) => exceeds(child, level + 1)));
  return exceeds(root, 1);
}

export const isCheap = ({ kind }: Expression): boolean => kind === 'attribute' || kind === 'literal';
