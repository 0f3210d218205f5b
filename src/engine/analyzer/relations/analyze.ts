import type { ParsedPlan } from '../../plan/parsed-plan';
import { relationOf, type QueryContext, type Relation } from '../context';
import { analyzeOrganization } from '../select/organization';
import { analyzePipeOperator } from '../select/pipes';
import { analyzeSelect } from '../select/select';
import { analyzeSubqueryAlias } from './columns';
import { analyzeWith } from './ctes';
import { analyzeInlineTable } from './inline-tables';
import { analyzeJoin } from './joins';
import { analyzePivot } from './pivot';
import { analyzeSetOperation } from './set-operations';
import { analyzeLateralView, analyzeTableFunction } from './table-functions';
import { analyzeNamedRelation } from './tables';
import { analyzeUnpivot } from './unpivot';

const RANDOM_SEEDS = 1000;

export function analyzeRelation(node: ParsedPlan, query: QueryContext): Relation {
  switch (node.kind) {
    case 'oneRow':
      return relationOf({ kind: 'oneRow', span: node.span }, query);
    case 'relation':
      return analyzeNamedRelation(node, query);
    case 'inlineTable':
      return analyzeInlineTable(node, query);
    case 'tableFunction':
      return analyzeTableFunction(node, query);
    case 'subqueryAlias':
      return analyzeSubqueryAlias(node, query);
    case 'select':
      return analyzeSelect(node, query);
    case 'organization':
      return analyzeOrganization(node, query);
    case 'join':
      return analyzeJoin(node, query);
    case 'setOperation':
      return analyzeSetOperation(node, query);
    case 'with':
      return analyzeWith(node, query, (inner) => analyzeRelation(node.child, inner));
    case 'lateralView':
      return analyzeLateralView(node, query);
    case 'pivot':
      return analyzePivot(node, query);
    case 'unpivot':
      return analyzeUnpivot(node, query);
    case 'sample': {
      const { plan, scope } = analyzeRelation(node.child, query);
      const seed = node.seed ?? Math.floor(Math.random() * RANDOM_SEEDS);
      return { plan: { kind: 'sample', child: plan, fraction: node.fraction, seed, span: node.span }, scope };
    }
    default:
      return analyzePipeOperator(node, query);
  }
}
