import type { OperatorReport, PlanAdvice } from '../plan-report';
import { columnsIn, conjunctTexts, propertyOf, readable, splitOutsideBrackets, unbracketed } from './plan-text';

const COLUMN = String.raw`[\p{L}\p{N}_]+#\d+L?(?:\.\w+)*`;
const PUSHABLE = new RegExp(
  String.raw`^(?:${COLUMN}|(?:isnull|isnotnull|StartsWith|EndsWith|Contains)\(${COLUMN}[^#]*|${COLUMN} (?:[<>=]+|IN|INSET) [^#]*|[^#]* [<>=]+ ${COLUMN})$`,
  'u',
);

/** Whether a file reader can check the condition against its statistics: bare columns compared with constants. */
function isPushable(condition: string): boolean {
  if (condition.startsWith('NOT ')) return isPushable(condition.slice(4));
  const inner = unbracketed(condition);
  for (const connective of [' OR ', ' AND ']) {
    const parts = splitOutsideBrackets(inner, connective);
    if (parts.length > 1) return parts.every(isPushable);
  }
  return PUSHABLE.test(inner);
}

/** Conditions that Spark adds for itself, or whose value comes from another query. */
const isBeyondTheAuthor = (condition: string): boolean =>
  /subquery|dynamicpruning|might_contain|^isnotnull\(|\.\.\./i.test(condition);

const conditionsOf = (filter: OperatorReport): string[] =>
  conjunctTexts(propertyOf(filter, 'Condition') ?? filter.summary).filter((part) => !isBeyondTheAuthor(part));

function inputOf(operator: OperatorReport): OperatorReport | undefined {
  const [input] = operator.children;
  return input && /^(ColumnarToRow|InputAdapter|Project)$/.test(input.name) ? inputOf(input) : input;
}

const isFileScan = (operator: OperatorReport): boolean => propertyOf(operator, 'ReadSchema') !== undefined;

/** A scan gives its partition columns without reading them. */
function partitionColumnsOf(scan: OperatorReport): string[] {
  const read = propertyOf(scan, 'ReadSchema')!;
  if (read.includes('...')) return [];
  const output = propertyOf(scan, 'Output') ?? /\[.*?]/.exec(scan.summary)?.[0] ?? '';
  return columnsIn(output).filter((name) => !read.includes(`<${name}:`) && !read.includes(`,${name}:`));
}

function whyNotPushed(condition: string): string {
  const columns = columnsIn(condition);
  if (/\brandn?\(|\buuid\(/.test(condition)) return 'It is random, so it has to be tried on each row.';
  if (columns.length > 1)
    return `It needs ${columns.join(' and ')} together, and a file keeps statistics for one column at a time.`;
  if (/ LIKE |RLIKE\(/.test(condition))
    return 'A file keeps only the least and greatest value of a column, which cannot rule out this pattern.';
  const fault = condition.includes('cast(') ? 'converts' : 'computes something from';
  return `It ${fault} ${columns[0]}, and a file keeps statistics only of the stored values. Compare ${columns[0]} itself with constants of its own type, and the scan can skip data.`;
}

export function adviseOnFilter(filter: OperatorReport): PlanAdvice[] {
  const input = filter.name === 'Filter' ? inputOf(filter) : undefined;
  if (!input) return [];
  const advice = (title: string, explanation: string): PlanAdvice => ({ operatorId: filter.id, title, explanation });
  if (input.name === 'Window') {
    const below = columnsIn(propertyOf(input, 'Arguments') ?? input.summary);
    return conditionsOf(filter)
      .filter(
        (condition) =>
          columnsIn(condition).length &&
          !columnsIn(condition).some((name) => below.includes(name)) &&
          !condition.includes(')#'),
      )
      .map((condition) =>
        advice(
          'Filter stays above a window',
          `“${readable(condition)}” runs only after the window, because it reads a column that is not in PARTITION BY. If the window need not see the other rows, filter before it.`,
        ),
      );
  }
  if (!isFileScan(input)) return [];
  const partitionColumns = partitionColumnsOf(input);
  return conditionsOf(filter)
    .filter((condition) => columnsIn(condition).length && !isPushable(condition))
    .map((condition) => {
      const hidden = columnsIn(condition).find((name) => partitionColumns.includes(name));
      return hidden
        ? advice(
            'Partition filter hidden in an expression',
            `“${readable(condition)}” mixes the partition column ${hidden} with other columns, so it cannot rule out a partition before reading it. Add a condition on ${hidden} alone.`,
          )
        : advice(
            'Filter not pushed down',
            `“${readable(condition)}” is tested on every row that is read. ${whyNotPushed(condition)}`,
          );
    });
}

export function adviseOnPartitionFilters(scan: OperatorReport): PlanAdvice[] {
  return splitOutsideBrackets(unbracketed(propertyOf(scan, 'PartitionFilters') ?? ''), ', ')
    .filter((condition) => !isBeyondTheAuthor(condition) && columnsIn(condition).length && !isPushable(condition))
    .map((condition) => ({
      operatorId: scan.id,
      title: 'Partition filter hidden in a function',
      explanation: `“${readable(condition)}” still skips partitions, but a catalog cannot look them up by it: all are listed and then tested. Compare ${columnsIn(condition)[0]} itself with constants, such as the two ends of a range.`,
    }));
}
