import { nextId } from '../../plan/expression';
import type { CteDefinition } from '../../plan/logical-plan';
import type { ParsedCte, ParsedNode } from '../../plan/parsed-plan';
import { outputOf } from '../../plan/plan-output';
import { SparkError } from '../../values/errors';
import { planOf, relationOf, type CteBinding, type QueryContext, type Relation } from '../context';
import { analyzeRelation } from './analyze';
import { renameColumns, withNewIds } from './columns';
import { analyzeRecursiveCte } from './recursive-ctes';

export function withCteBinding(query: QueryContext, name: string, binding: CteBinding): QueryContext {
  const key = query.settings.nameKey(name);
  return { ...query, findCte: (wanted) => (wanted === key ? binding : query.findCte?.(wanted)) };
}

/** Analyzes the definitions, each in sight of those before it, and then whatever `body` makes under them. */
export function analyzeWith(node: ParsedNode<'with'>, query: QueryContext, body: (inner: QueryContext) => Relation): Relation {
  const bindings = new Map<string, CteBinding>();
  const inner: QueryContext = { ...query, findCte: (key) => bindings.get(key) ?? query.findCte?.(key) };
  const definitions = node.definitions.map((cte) => {
    const definition = analyzeDefinition(cte, node, inner);
    bindings.set(query.settings.nameKey(cte.name), referenceTo(definition, query));
    return definition;
  });
  const { plan, scope } = body(inner);
  return { plan: { kind: 'withCte', definitions, child: plan, span: node.span }, scope };
}

function analyzeDefinition(cte: ParsedCte, node: ParsedNode<'with'>, query: QueryContext): CteDefinition {
  if (!node.recursive && cte.maxRecursionLevel !== undefined) {
    throw new SparkError('UNCLASSIFIED_ERROR', 'MAX RECURSION LEVEL needs WITH RECURSIVE.', cte.span);
  }
  const relation = node.recursive ? analyzeRecursiveCte(cte, node.span, query) : analyzeRelation(cte.query, query);
  const child = renameColumns(planOf(relation), cte.columnNames, cte.span);
  return { id: nextId(), name: cte.name, plan: { kind: 'subqueryAlias', name: [cte.name], child, span: cte.span } };
}

const referenceTo =
  ({ id, name, plan }: CteDefinition, query: QueryContext): CteBinding =>
  (span) => {
    const child = { kind: 'cteReference', id, name, output: withNewIds(outputOf(plan)), span } as const;
    return relationOf({ kind: 'subqueryAlias', name: [name], child, span }, query, [name]);
  };
