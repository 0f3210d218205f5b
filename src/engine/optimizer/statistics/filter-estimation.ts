import type { Expression, ScalarCall } from '../../plan/expression';
import { containsKind } from '../../plan/expression-tree';
import { conjunctsOf, disjunctsOf, MIRRORED_COMPARISONS } from '../predicates';
import { estimateExpression, positionOf, withRowCount, type ColumnEstimate, type Estimate } from './estimate';

const UNKNOWN_EQUALITY = 0.1;
const UNKNOWN_RANGE = 1 / 3;
const PATTERN_MATCH = 0.1;
const PATTERN_FUNCTIONS = new Set(['like', 'rlike', 'startswith', 'endswith', 'contains']);

interface Narrowing {
  readonly selectivity: number;
  /** The column that was tested, and what is known of it in the rows that pass. */
  readonly tested?: readonly [Expression, ColumnEstimate];
}

/** Each conjunct is measured against what those before it left, so that the two ends of a range combine. */
export function estimateFilter(condition: Expression | undefined, input: Estimate): Estimate {
  const narrowed = new Map<number, ColumnEstimate>();
  const current: Estimate = { rowCount: input.rowCount, column: (id) => narrowed.get(id) ?? input.column(id) };
  let rowCount = input.rowCount;
  for (const conjunct of conjunctsOf(condition)) {
    const { selectivity, tested } = narrow(conjunct, current);
    rowCount *= selectivity;
    if (!tested) continue;
    const subject = tested[0].kind === 'cast' ? tested[0].child : tested[0];
    if (subject.kind === 'attribute') narrowed.set(subject.id, tested[1]);
  }
  return withRowCount(Math.max(rowCount, Math.min(1, input.rowCount)), current.column);
}

/** The fraction of rows expected to pass. */
export const selectivityOf = (condition: Expression, input: Estimate): number => narrow(condition, input).selectivity;

function narrow(condition: Expression, input: Estimate): Narrowing {
  if (condition.kind === 'literal') return { selectivity: condition.value === true ? 1 : 0 };
  if (condition.kind !== 'call') return { selectivity: 0.5 };
  const [subject] = condition.args;
  switch (condition.name) {
    case 'and':
      return { selectivity: estimateFilter(condition, input).rowCount / Math.max(1, input.rowCount) };
    case 'or': {
      const rejected = disjunctsOf(condition).reduce((rest, part) => rest * (1 - selectivityOf(part, input)), 1);
      return { selectivity: 1 - rejected };
    }
    case 'not':
      return { selectivity: 1 - selectivityOf(subject, input) };
    case 'isnull':
      return { selectivity: estimateExpression(subject, input)?.nullFraction ?? UNKNOWN_EQUALITY };
    case 'isnotnull': {
      const column = estimateExpression(subject, input);
      if (!column) return { selectivity: 1 };
      return { selectivity: 1 - column.nullFraction, tested: [subject, { ...column, nullFraction: 0 }] };
    }
    case 'in':
      return narrowToValues(subject, condition.args.length - 1, input);
    default:
      if (MIRRORED_COMPARISONS.has(condition.name)) return narrowByComparison(condition, input);
      return { selectivity: PATTERN_FUNCTIONS.has(condition.name) ? PATTERN_MATCH : 0.5 };
  }
}

function narrowToValues(subject: Expression, count: number, input: Estimate): Narrowing {
  const column = estimateExpression(subject, input);
  if (!column) return { selectivity: Math.min(0.5, count * UNKNOWN_EQUALITY) };
  const distinctCount = Math.min(count, column.distinctCount);
  return {
    selectivity: ((1 - column.nullFraction) * distinctCount) / Math.max(1, column.distinctCount),
    tested: [subject, { ...column, distinctCount, nullFraction: 0 }],
  };
}

function narrowByComparison({ name, args }: ScalarCall, input: Estimate): Narrowing {
  const isMirrored = !containsKind(args[0], 'attribute');
  const [subject, other] = isMirrored ? args.toReversed() : args;
  const operator = isMirrored ? MIRRORED_COMPARISONS.get(name)! : name;
  const isEquality = operator === '=' || operator === '<=>';
  if (containsKind(other, 'attribute')) {
    if (!isEquality) return { selectivity: 0.5 };
    const counts = args.map((side) => estimateExpression(side, input)?.distinctCount ?? 1 / UNKNOWN_EQUALITY);
    return { selectivity: 1 / Math.max(1, ...counts) };
  }
  if (isEquality) return narrowToValues(subject, 1, input);
  const column = estimateExpression(subject, input);
  const bound = other.kind === 'literal' ? positionOf(other.value, other.type) : undefined;
  if (bound === undefined || column?.min === undefined || column.max === undefined)
    return { selectivity: UNKNOWN_RANGE };
  const { min, max, distinctCount } = column;
  // Each distinct value stands for one step of the line, which makes narrow ranges of whole numbers come out right.
  const step = max > min ? (max - min) / Math.max(1, distinctCount - 1) : 1;
  const gap = operator.endsWith('=') ? 0 : step;
  const low = operator.startsWith('>') ? Math.max(min, bound + gap) : min;
  const high = operator.startsWith('<') ? Math.min(max, bound - gap) : max;
  const fraction = Math.max(0, high - low + step) / (max - min + step);
  const remaining = { ...column, min: low, max: high, nullFraction: 0, distinctCount: distinctCount * fraction };
  return { selectivity: fraction * (1 - column.nullFraction), tested: [subject, remaining] };
}
