import { toAttribute, type Attribute } from './expression';
import type { LogicalPlan, PlanNode } from './logical-plan';

const outputs = new WeakMap<LogicalPlan, readonly Attribute[]>();

export function outputOf(plan: LogicalPlan): readonly Attribute[] {
  if ('output' in plan) return plan.output;
  let output = outputs.get(plan);
  if (!output) outputs.set(plan, (output = computeOutput(plan)));
  return output;
}

export const asNullable = (attribute: Attribute): Attribute =>
  attribute.nullable ? attribute : { ...attribute, nullable: true };

function computeOutput(plan: Exclude<LogicalPlan, { output: unknown }>): readonly Attribute[] {
  switch (plan.kind) {
    case 'oneRow':
      return [];
    case 'project':
    case 'aggregate':
      return plan.items.map(toAttribute);
    case 'window':
      return [...outputOf(plan.child), ...plan.items.map(toAttribute)];
    case 'generate':
      return [...outputOf(plan.child), ...plan.generated];
    case 'join':
    case 'lateralJoin':
      return joinOutput(plan);
    case 'intersect':
    case 'except':
      return outputOf(plan.left);
    default:
      return outputOf(plan.child);
  }
}

function joinOutput(join: PlanNode<'join' | 'lateralJoin'>): readonly Attribute[] {
  const left = outputOf(join.left);
  const right = outputOf(join.right);
  switch (join.joinType) {
    case 'leftSemi':
    case 'leftAnti':
      return left;
    case 'existence':
      return [...left, join.exists!];
    case 'leftOuter':
    case 'leftSingle':
      return [...left, ...right.map(asNullable)];
    case 'rightOuter':
      return [...left.map(asNullable), ...right];
    case 'fullOuter':
      return [...left, ...right].map(asNullable);
    default:
      return [...left, ...right];
  }
}
