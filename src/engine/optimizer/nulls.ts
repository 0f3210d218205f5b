import type { Attribute, Expression } from '../plan/expression';
import { conjunctsOf, disjunctsOf, isCall, readsAny, type IdSet } from './predicates';

/** The columns of which a single NULL makes the expression NULL. */
function nullMakers(node: Expression): Attribute[] {
  if (node.kind === 'attribute') return [node];
  if (node.kind === 'cast') return nullMakers(node.child);
  if (node.kind !== 'call') return [];
  if (node.name === 'in') return nullMakers(node.args[0]);
  return node.implementation.nulls === 'propagate' ? node.args.flatMap(nullMakers) : [];
}

/** The columns that are not NULL in any row that passes the conjunct. */
export function columnsRequiredBy(conjunct: Expression): Attribute[] {
  if (isCall(conjunct, 'isnotnull')) return nullMakers(conjunct.args[0]);
  return nullMakers(conjunct);
}

/** Whether the condition drops every row in which all of these columns are NULL. */
export function rejectsNulls(condition: Expression, ids: IdSet): boolean {
  return conjunctsOf(condition).some((conjunct) =>
    isCall(conjunct, 'or')
      ? disjunctsOf(conjunct).every((disjunct) => rejectsNulls(disjunct, ids))
      : columnsRequiredBy(conjunct).some((column) => readsAny(column, ids)),
  );
}
