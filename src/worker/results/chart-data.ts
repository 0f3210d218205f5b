import type { StatementResult } from '../../engine/session/contract';
import type { Chart } from '../../notebook/document';
import type { ChartData, ChartPoint } from '../messages';
import { histogram } from './histogram';
import { columnFamily, measureSql, queryResult, rowsOf, textSql } from './scratch';

const MAX_POINTS = 10_000;
const MAX_BARS = 400;
const HISTOGRAM_BINS = 40;

/** Aggregates the whole result down to what a chart draws. */
export async function chartData(result: StatementResult, chart: Chart): Promise<ChartData> {
  const x = columnNamed(result, chart.x);
  const family = columnFamily(result.columns[x].type);
  const scale = chart.kind !== 'bar' && (family === 'number' || family === 'time') ? family : 'category';
  if (chart.kind === 'histogram') {
    if (scale === 'category') throw new Error(`A histogram needs a number or a time, and ${chart.x} is neither.`);
    const bins = await histogram(result, x, HISTOGRAM_BINS);
    return {
      scale,
      truncated: false,
      points: bins.map(({ start, end, count }) => ({ x: start, xEnd: end, y: count })),
    };
  }
  const limit = scale === 'category' && chart.kind !== 'scatter' ? MAX_BARS : MAX_POINTS;
  const rows = rowsOf(await queryResult(result, `${pointsSql(result, chart, x, scale)} LIMIT ${limit + 1}`));
  const points = rows.slice(0, limit).map(([position, series, y]): ChartPoint => ({
    x: position as string | number,
    y: Number(y),
    series: chart.series === undefined ? undefined : String(series),
  }));
  return { scale, points, truncated: rows.length > limit };
}

function pointsSql(result: StatementResult, chart: Chart, x: number, scale: ChartData['scale']): string {
  const label = (column: number): string => `coalesce(${textSql(result, column)}, 'NULL')`;
  const series = chart.series === undefined ? `''` : label(columnNamed(result, chart.series));
  const y = chart.y === undefined ? '1' : measureSql(result, columnNamed(result, chart.y));
  const position = scale === 'category' ? label(x) : measureSql(result, x);
  const family = columnFamily(result.columns[x].type);
  const hasOrder = family === 'number' || family === 'time';
  const points = `(SELECT ${position} AS x, ${series} AS series, ${y} AS y, c${x} AS original FROM result)
    WHERE x IS NOT NULL AND y IS NOT NULL`;
  if (chart.kind === 'scatter') return `SELECT x, series, y FROM ${points}`;
  const order = hasOrder ? 'min(original)' : chart.kind === 'bar' ? 'height DESC, x' : 'x';
  return `SELECT x, series, ${chart.aggregate}(y) AS height FROM ${points} GROUP BY x, series ORDER BY ${order}, series`;
}

function columnNamed({ columns }: StatementResult, name: string): number {
  const at = columns.findIndex((column) => column.name === name);
  if (at < 0) throw new Error(`The chart uses the column ${name}, which this result does not have.`);
  return at;
}
