import type { Alias, Expression, GeneratorCall, NamedExpression, OuterReference } from './expression';
import { alias } from './expression';
import { forEachExpression, mapSame, mapSortOrders, withMembers, type Rewrite } from './expression-tree';
import type { LogicalPlan } from './logical-plan';

/** Rewrites the direct inputs. CTE definitions are inputs; the plans of subquery expressions are not. */
export function mapInputs(plan: LogicalPlan, rewrite: Rewrite<LogicalPlan>): LogicalPlan {
  if (plan.kind === 'withCte') {
    const definitions = mapSame(plan.definitions, (definition) =>
      withMembers(definition, { plan: rewrite(definition.plan) }),
    );
    return withMembers(plan, { definitions, child: rewrite(plan.child) });
  }
  if ('child' in plan) return withMembers(plan, { child: rewrite(plan.child) });
  if ('left' in plan) return withMembers(plan, { left: rewrite(plan.left), right: rewrite(plan.right) });
  if (plan.kind === 'union') return withMembers(plan, { children: mapSame(plan.children, rewrite) });
  if (plan.kind === 'unionLoop') return withMembers(plan, { anchor: rewrite(plan.anchor), step: rewrite(plan.step) });
  return plan;
}

export function inputsOf(plan: LogicalPlan): readonly LogicalPlan[] {
  const inputs: LogicalPlan[] = [];
  mapInputs(plan, (input) => {
    inputs.push(input);
    return input;
  });
  return inputs;
}

/** Rewrites the operator's own expressions. An output item keeps its id and name whatever it becomes. */
export function mapExpressions(plan: LogicalPlan, rewrite: Rewrite<Expression>): LogicalPlan {
  const rewriteItem = (item: NamedExpression): NamedExpression => {
    const result = rewrite(item);
    const keptIdentity = (result.kind === 'alias' || result.kind === 'attribute') && result.id === item.id;
    return keptIdentity ? result : alias(result, item.name, item.id);
  };
  switch (plan.kind) {
    case 'project':
      return withMembers(plan, { items: mapSame(plan.items, rewriteItem) });
    case 'filter':
      return withMembers(plan, { condition: rewrite(plan.condition) });
    case 'join':
      return withMembers(plan, { condition: plan.condition && rewrite(plan.condition) });
    case 'lateralJoin':
      return withMembers(plan, {
        condition: plan.condition && rewrite(plan.condition),
        correlation: mapSame(plan.correlation, (link) => withMembers(link, { value: rewrite(link.value) })),
      });
    case 'aggregate':
      return withMembers(plan, { grouping: mapSame(plan.grouping, rewrite), items: mapSame(plan.items, rewriteItem) });
    case 'expand':
      return withMembers(plan, {
        projections: mapSame(plan.projections, (projection) => mapSame(projection, rewrite)),
      });
    case 'window':
      return withMembers(plan, {
        items: mapSame(plan.items, (item) => rewriteItem(item) as Alias),
        partitionBy: mapSame(plan.partitionBy, rewrite),
        orderBy: mapSortOrders(plan.orderBy, rewrite),
      });
    case 'generate':
      return withMembers(plan, { generator: rewrite(plan.generator) as GeneratorCall });
    case 'sort':
      return withMembers(plan, { order: mapSortOrders(plan.order, rewrite) });
    case 'repartition':
      return withMembers(plan, { by: mapSame(plan.by, rewrite) });
    default:
      return plan;
  }
}

export function expressionsOf(plan: LogicalPlan): readonly Expression[] {
  const expressions: Expression[] = [];
  mapExpressions(plan, (expression) => {
    expressions.push(expression);
    return expression;
  });
  return expressions;
}

export function transformPlanUp(root: LogicalPlan, rewrite: Rewrite<LogicalPlan>): LogicalPlan {
  const visit = (plan: LogicalPlan): LogicalPlan => rewrite(mapInputs(plan, visit));
  return visit(root);
}

export function transformPlanDown(root: LogicalPlan, rewrite: Rewrite<LogicalPlan>): LogicalPlan {
  const visit = (plan: LogicalPlan): LogicalPlan => mapInputs(rewrite(plan), visit);
  return visit(root);
}

/** Visits every operator, those inside subquery expressions included. */
export function forEachPlan(root: LogicalPlan, visit: (plan: LogicalPlan) => void): void {
  visit(root);
  for (const expression of expressionsOf(root)) {
    forEachExpression(expression, (node) => {
      if (node.kind === 'subquery') forEachPlan(node.plan, visit);
    });
  }
  for (const input of inputsOf(root)) forEachPlan(input, visit);
}

/** Each place where a subquery's plan reads the query around it, from the top down. */
export function outerReferencesOf(plan: LogicalPlan, found: OuterReference[] = []): OuterReference[] {
  for (const expression of expressionsOf(plan)) {
    forEachExpression(expression, (node) => {
      if (node.kind === 'outer') found.push(node);
    });
  }
  // The right side of a lateral join reads the left, not the query around both.
  for (const input of plan.kind === 'lateralJoin' ? [plan.left] : inputsOf(plan)) outerReferencesOf(input, found);
  return found;
}
