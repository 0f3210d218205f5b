import type { OperatorReport, PlanAdvice } from '../plan-report';
import { allOperators, operatorLine } from '../printing/tree-text';
import { adviseOnFilter, adviseOnPartitionFilters } from './filter-advice';
import { propertyOf } from './plan-text';

/** An estimate is far off when it is wrong by this factor, in a number of rows that matters. */
const FAR_OFF_FACTOR = 10;
const ROWS_THAT_MATTER = 1000;

/** Reads only what EXPLAIN prints and a run measures, so it serves plans pasted from a cluster too. */
export function adviseOn(root: OperatorReport, isRunning = false): PlanAdvice[] {
  const operators = allOperators(root);
  const cutShort = new Set(operators.filter(({ name }) => name.endsWith('Limit')).flatMap(allOperators));
  return operators.flatMap((operator) => [
    ...adviseOnProduct(operator),
    ...adviseOnWindow(operator),
    ...adviseOnFilter(operator),
    ...adviseOnPartitionFilters(operator),
    ...(isRunning || cutShort.has(operator) ? [] : adviseOnEstimate(operator)),
  ]);
}

const count = (rows: number): string => Math.round(rows).toLocaleString('en-US');

function givesOneRow(operator: OperatorReport): boolean {
  const rows = operator.rows ?? operator.estimatedRows;
  if (rows !== undefined) return rows <= 1;
  if (operator.name.endsWith('Aggregate'))
    return propertyOf(operator, 'Keys') === '[]' || /^\(keys?=\[]/.test(operator.summary);
  return operator.children.length === 1 && givesOneRow(operator.children[0]);
}

function adviseOnProduct(join: OperatorReport): PlanAdvice[] {
  if (!/^(CartesianProduct|BroadcastNestedLoopJoin)\b/.test(join.name) || join.children.some(givesOneRow)) return [];
  const hasCondition = /#\d/.test(propertyOf(join, 'Join condition') ?? join.summary);
  const made = join.rows === undefined ? '' : ` It made ${count(join.rows)} rows.`;
  const [title, explanation] = hasCondition
    ? [
        'Join without a key',
        'The condition has no equality between the two sides, so every pair of rows is tested. Add one if the data has it, such as the same day or the same bucket.',
      ]
    : [
        'Cross join',
        `Every row on one side is paired with every row on the other.${made} If that is not meant, a join condition is missing.`,
      ];
  return [{ operatorId: join.id, title, explanation }];
}

function gathersAllRows(operator: OperatorReport): boolean {
  if (operator.name === 'Exchange')
    return (propertyOf(operator, 'Arguments') ?? operatorLine(operator)).includes('SinglePartition');
  return (
    /^(Sort|WindowGroupLimit|ShuffleQueryStage|AQEShuffleRead)$/.test(operator.name) &&
    operator.children.some(gathersAllRows)
  );
}

function adviseOnWindow(window: OperatorReport): PlanAdvice[] {
  if (window.name !== 'Window' || !window.children.some(gathersAllRows)) return [];
  const explanation =
    'Without PARTITION BY, all rows move to one task and are sorted there, however large the cluster. Partition the window if its rows fall into groups, or reduce them first.';
  return [{ operatorId: window.id, title: 'Window with no partition', explanation }];
}

/** How many times more rows there were than expected. */
const surprise = ({ rows, estimatedRows }: OperatorReport): number =>
  rows === undefined || estimatedRows === undefined ? 1 : Math.max(1, rows) / Math.max(1, estimatedRows);

const isFarOff = (ratio: number): boolean => Math.max(ratio, 1 / ratio) >= FAR_OFF_FACTOR;

/** Only where the error arises: the operators above merely inherit it. Scans fall short when they skip data. */
function adviseOnEstimate(operator: OperatorReport): PlanAdvice[] {
  const { id, rows = 0, estimatedRows = 0, children } = operator;
  const isOwnError = isFarOff(surprise(operator)) && children.every((child) => !isFarOff(surprise(child)));
  if (!isOwnError || !children.length || Math.max(rows, estimatedRows) < ROWS_THAT_MATTER) return [];
  const explanation = `${count(estimatedRows)} rows were expected and ${count(rows)} came. Estimates take values to be evenly spread and columns to be unrelated. Join order and join strategy above this point rest on the estimate; a join hint overrides it.`;
  return [{ operatorId: id, title: 'Estimate far off', explanation }];
}
