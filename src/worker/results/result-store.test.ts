import { expect, test } from 'vitest';
import { createEngine } from '../../engine/session';
import type { Arrangement } from '../messages';
import { ResultStore } from './result-store';

const store = new ResultStore();

async function resultOf(sql: string, conf = {}) {
  return store.keep(await createEngine().openSession(conf).execute(sql), { start: 0, end: 0 }).id;
}

async function arranged(id: string, arrangement: Partial<Arrangement>) {
  return (await store.arrange(id, { filters: [], search: '', ...arrangement })).firstPage;
}

test('a window spans batches and ends with the result', async () => {
  const id = await resultOf('SELECT id FROM range(100000)');
  const rows = store.window(id, { firstRow: 1000, rowCount: 200000 });
  expect(rows).toHaveLength(99000);
  expect(rows.every(([text], at) => text === String(1000 + at))).toBe(true);
});

test.each([
  'NULL',
  'true',
  "X'41'",
  "double('NaN')",
  "DATE '2026-01-01'",
  "TIMESTAMP_NTZ '2026-01-01 00:00:00'",
  'INTERVAL 1 DAY',
  'make_interval(1, 2)',
  "map('a', 1)",
  "array(named_struct('a', 1))",
  "parse_json('[1]')",
  'array(NULL)',
  'map(array(1), 2)',
])('a column of %s can be sorted, searched, profiled and charted', async (value) => {
  const id = await resultOf(`SELECT ${value} AS v, 'found' AS v FROM range(2)`);
  expect(await arranged(id, { sort: { column: 0, descending: true }, search: 'FOUND' })).toHaveLength(2);
  expect(await store.profile(id, 0)).toMatchObject({ rowCount: 2, distinctCount: value === 'NULL' ? 0 : 1 });
  expect((await store.chart(id, { kind: 'bar', x: 'v', aggregate: 'count' })).points).toMatchObject([{ y: 2 }]);
});

test('a filter compares in the column’s type, without rounding what was typed', async () => {
  const id = await resultOf("SELECT * FROM VALUES (1.00, 0.1F, DATE '2026-01-09'), (1.01, 0.2F, DATE '2026-01-10')");
  const first = [['1.00', '0.1', '2026-01-09']];
  expect(await arranged(id, { filters: [{ column: 0, operator: '<=', value: '1.005' }] })).toEqual(first);
  expect(await arranged(id, { filters: [{ column: 1, operator: '=', value: '0.1' }] })).toEqual(first);
  expect(await arranged(id, { filters: [{ column: 2, operator: '<', value: '2026-1-10' }] })).toEqual(first);
  await expect(arranged(id, { filters: [{ column: 0, operator: '=', value: '1 OR true' }] })).rejects.toThrow(
    '1 OR true',
  );
});

test('a histogram counts every finite value once', async () => {
  const id = await resultOf(
    "SELECT id / 7 - 3 AS x FROM range(1000) UNION ALL VALUES (double('NaN')), (double('-Inf')), (NULL)",
  );
  const { bars, nullCount } = await store.profile(id, 0);
  expect([nullCount, bars.reduce((sum, { count }) => sum + count, 0)]).toEqual([1, 1000]);
  expect(bars[0].label).toBe('-10 to 0');
});

test('a chart shows times on the session’s clock', async () => {
  const id = await resultOf("SELECT TIMESTAMP '2026-06-01 09:00:00' AS t, 2.5 AS y FROM range(2)", {
    'spark.sql.session.timeZone': 'Asia/Tokyo',
  });
  const { points } = await store.chart(id, { kind: 'line', x: 't', y: 'y', aggregate: 'sum' });
  expect(points).toEqual([{ x: Date.UTC(2026, 5, 1, 9), y: 5 }]);
});

test('a sorted result has the rows of ORDER BY, across batches', async () => {
  const rows =
    "SELECT id * 7919 % 70001 AS k, 'row ' || id AS s, if(id % 5 = 0, NULL, array(id)) AS a FROM range(70000)";
  const sorted = await store.arrange(await resultOf(rows), {
    filters: [],
    search: 'w',
    sort: { column: 0, descending: true },
  });
  const all = { firstRow: 0, rowCount: 70000 };
  expect(store.window(sorted.id, all).join()).toBe(store.window(await resultOf(`${rows} ORDER BY k DESC`), all).join());
});

test('a search finds numbers and dates as they are printed', async () => {
  const id = await resultOf("SELECT * FROM VALUES (1e10, DATE '2026-01-09'), (double('NaN'), NULL)");
  for (const [search, count] of [
    ['0E10', 1],
    ['nan', 1],
    ['-01-09', 1],
    ['word', 0],
  ] as const) {
    expect(await arranged(id, { search })).toHaveLength(count);
  }
});
