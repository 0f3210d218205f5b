import type { Attribute, Expression, FrameBound, SortOrder, WindowExpression } from './expression';

export type Rewrite<Node> = (node: Node) => Node;

/** `items.map`, but the same array when nothing changed. */
export function mapSame<Item>(items: readonly Item[], rewrite: Rewrite<Item>): readonly Item[] {
  let copy: Item[] | undefined;
  for (let at = 0; at < items.length; at++) {
    const item = rewrite(items[at]);
    if (item !== items[at]) (copy ??= [...items])[at] = item;
  }
  return copy ?? items;
}

/** The node with these members, or the node itself when it has them already. */
export function withMembers<Node extends object>(node: Node, members: Partial<Node>): Node {
  for (const key in members) if (members[key] !== node[key]) return { ...node, ...members };
  return node;
}

export const mapSortOrders = (orders: readonly SortOrder[], rewrite: Rewrite<Expression>): readonly SortOrder[] =>
  mapSame(orders, (order) => withMembers(order, { child: rewrite(order.child) }));

/** Rewrites the direct children. A subquery's plan is not a child; its IN values and correlated values are. */
export function mapChildren(node: Expression, rewrite: Rewrite<Expression>): Expression {
  switch (node.kind) {
    case 'alias':
    case 'labelled': {
      const child = rewrite(node.child);
      return child === node.child ? node : { ...node, child, nullable: child.nullable };
    }
    case 'cast':
      return withMembers(node, { child: rewrite(node.child) });
    case 'call':
    case 'windowCall':
    case 'generator':
      return withMembers(node, { args: mapSame(node.args, rewrite) });
    case 'aggregate':
      return withMembers(node, { args: mapSame(node.args, rewrite), filter: node.filter && rewrite(node.filter) });
    case 'lambda':
      return withMembers(node, { body: rewrite(node.body) });
    case 'window':
      return mapWindowChildren(node, rewrite);
    case 'subquery':
      return withMembers(node, {
        values: mapSame(node.values, rewrite),
        correlation: mapSame(node.correlation, (link) => withMembers(link, { value: rewrite(link.value) })),
      });
    default:
      return node;
  }
}

/** The windowed function is part of the window: its arguments are children, so a search for aggregates skips it. */
function mapWindowChildren(node: WindowExpression, rewrite: Rewrite<Expression>): WindowExpression {
  const mapBound = (bound: FrameBound): FrameBound =>
    bound.kind === 'range' ? withMembers(bound, { boundary: rewrite(bound.boundary) }) : bound;
  return withMembers(node, {
    function: mapChildren(node.function, rewrite) as WindowExpression['function'],
    partitionBy: mapSame(node.partitionBy, rewrite),
    orderBy: mapSortOrders(node.orderBy, rewrite),
    frame: withMembers(node.frame, { lower: mapBound(node.frame.lower), upper: mapBound(node.frame.upper) }),
  });
}

export function childrenOf(node: Expression): readonly Expression[] {
  if (node.kind === 'call') return node.args;
  const children: Expression[] = [];
  mapChildren(node, (child) => {
    children.push(child);
    return child;
  });
  return children;
}

export function transformUp(root: Expression, rewrite: Rewrite<Expression>): Expression {
  const visit = (node: Expression): Expression => rewrite(mapChildren(node, visit));
  return visit(root);
}

/** Replaces the outermost nodes for which `replacement` returns something, without looking inside them. */
export function replaceWhere(root: Expression, replacement: (node: Expression) => Expression | undefined): Expression {
  const visit = (node: Expression): Expression => replacement(node) ?? mapChildren(node, visit);
  return visit(root);
}

export function findExpression(root: Expression, test: (node: Expression) => boolean): Expression | undefined {
  if (test(root)) return root;
  for (const child of childrenOf(root)) {
    const found = findExpression(child, test);
    if (found) return found;
  }
  return undefined;
}

export const containsKind = (root: Expression, kind: Expression['kind']): boolean =>
  findExpression(root, (node) => node.kind === kind) !== undefined;

export function forEachExpression(root: Expression, visit: (node: Expression) => void): void {
  visit(root);
  for (const child of childrenOf(root)) forEachExpression(child, visit);
}

/** The input columns that the expressions read, by id. */
export function referencesOf(expressions: readonly Expression[]): Map<number, Attribute> {
  const found = new Map<number, Attribute>();
  for (const expression of expressions) {
    forEachExpression(expression, (node) => {
      if (node.kind === 'attribute') found.set(node.id, node);
    });
  }
  return found;
}

export const isDeterministic = (root: Expression): boolean =>
  !findExpression(root, (node) => node.kind === 'call' && node.implementation.varies === 'row');
