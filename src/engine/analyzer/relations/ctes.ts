import { nextId } from '../../plan/expression';
import type { CteDefinition } from '../../plan/logical-plan';
import type { ParsedCte, ParsedNode } from '../../plan/parsed-plan';
import { outputOf } from '../../plan/plan-output';
import { SparkError } from '../../values/errors';
import type { Span } from '../../values/span';
import { planOf, renamedRelation, type CteBinding, type QueryContext, type Relation } from '../context';
import type { Scope } from '../scope';
import { analyzeRelation } from './analyze';
import { renameColumns, withNewIds } from './columns';
import { analyzeRecursiveCte, withoutRowLimit } from './recursive-ctes';

export function withCteBinding(query: QueryContext, name: string, binding: CteBinding): QueryContext {
  const key = query.settings.nameKey(name);
  return { ...query, findCte: (wanted) => (wanted === key ? binding : query.findCte?.(wanted)) };
}

/** Analyzes the definitions, each in sight of those before it, and then whatever `body` makes under them. */
export function analyzeWith(
  node: ParsedNode<'with'>,
  query: QueryContext,
  body: (inner: QueryContext) => Relation,
): Relation {
  const bindings = new Map<string, CteBinding>();
  const readInFull = new Set<number>();
  const inner: QueryContext = { ...query, findCte: (key) => bindings.get(key) ?? query.findCte?.(key) };
  const definitions = node.definitions.map((cte) => {
    const { definition, scope } = analyzeDefinition(cte, node, { ...inner, isLimited: false });
    bindings.set(query.settings.nameKey(cte.name), (span, isLimited) => {
      if (!isLimited) readInFull.add(definition.id);
      return referenceTo(definition, scope, span);
    });
    return definition;
  });
  const { plan, scope } = body(inner);
  const capped = definitions.map((definition) =>
    node.recursive && !readInFull.has(definition.id)
      ? { ...definition, plan: withoutRowLimit(definition.plan) }
      : definition,
  );
  return { plan: { kind: 'withCte', definitions: capped, child: plan, span: node.span }, scope };
}

function analyzeDefinition(
  cte: ParsedCte,
  node: ParsedNode<'with'>,
  query: QueryContext,
): { definition: CteDefinition; scope: Scope } {
  if (!node.recursive && cte.maxRecursionLevel !== undefined) {
    throw new SparkError('UNCLASSIFIED_ERROR', 'MAX RECURSION LEVEL needs WITH RECURSIVE.', cte.span);
  }
  const relation = node.recursive ? analyzeRecursiveCte(cte, node.span, query) : analyzeRelation(cte.query, query);
  const child = renameColumns(planOf(relation), cte.columnNames, cte.span);
  const plan = { kind: 'subqueryAlias', name: [cte.name], child, span: cte.span } as const;
  return { definition: { id: nextId(), name: cte.name, plan }, scope: relation.scope };
}

function referenceTo({ id, name, plan }: CteDefinition, scope: Scope, span: Span): Relation {
  const child = { kind: 'cteReference', id, name, output: withNewIds(outputOf(plan)), span } as const;
  return renamedRelation({ kind: 'subqueryAlias', name: [name], child, span }, scope, [name]);
}
