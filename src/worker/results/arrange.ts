import type { StatementResult, TypedValue } from '../../engine/session/contract';
import { isOrderable, STRING } from '../../engine/values/data-types';
import { typeSql } from '../../engine/values/type-names';
import type { Arrangement, ColumnFilter } from '../messages';
import { columnFamily, queryResult, textSql } from './scratch';

/** The whole result, searched, filtered and sorted. What the user typed is bound as parameters. */
export async function arrange(
  result: StatementResult,
  { sort, filters, search }: Arrangement,
  signal: AbortSignal,
): Promise<StatementResult> {
  const parameters = new Map<string, TypedValue>();
  const bind = (value: string): string => {
    const name = `p${parameters.size}`;
    parameters.set(name, { value, type: STRING });
    return `:${name}`;
  };
  const conditions = filters.map((filter) => filterSql(result, filter, bind));
  if (search) {
    const needle = bind(search);
    conditions.push(`(${result.columns.map((_, column) => containsSql(result, column, needle)).join(' OR ')})`);
  }
  const where = conditions.length > 0 ? `WHERE ${conditions.join(' AND ')}` : '';
  const order = sort ? `ORDER BY ${sortKeySql(result, sort.column)} ${sort.descending ? 'DESC' : 'ASC'}` : '';
  const { batches } = await queryResult(result, `SELECT * FROM result ${where} ${order}`, { parameters, signal });
  return { ...result, batches };
}

const containsSql = (result: StatementResult, column: number, needle: string): string =>
  `contains(lower(${textSql(result, column)}), lower(${needle}))`;

const sortKeySql = (result: StatementResult, column: number): string =>
  isOrderable(result.columns[column].type) ? `c${column}` : textSql(result, column);

function filterSql(
  result: StatementResult,
  { column, operator, value }: ColumnFilter,
  bind: (value: string) => string,
): string {
  if (operator === 'is null' || operator === 'is not null') return `c${column} ${operator}`;
  if (operator === 'contains') return containsSql(result, column, bind(value));
  const { type } = result.columns[column];
  const family = columnFamily(type);
  if (family === 'nested' || family === 'other') return `${textSql(result, column)} ${operator} ${bind(value)}`;
  // A plain number is its own exact literal. Casting it to the column's type would round 1.005 or refuse 1.5.
  const isExactNumber = family === 'number' && type.kind !== 'float' && /^-?\d+(\.\d+)?$/.test(value.trim());
  return `c${column} ${operator} ${isExactNumber ? value : `CAST(${bind(value)} AS ${typeSql(type)})`}`;
}
