import { tableFromIPC, tableToIPC } from 'apache-arrow';
import { expect, test } from 'vitest';
import { createSession, SparkError } from '.';

test('parameters are values of the nearest Spark type, never SQL', async () => {
  const session = await createSession();
  const parameters = [
    "'; DROP TABLE t; --",
    7,
    2 ** 40,
    0.5,
    2n ** 70n,
    null,
    new Date('2024-01-02T03:04:05.678Z'),
    [1, 2.5],
    new Map([['k', true]]),
    { type: 'decimal(12,2)', value: '19.9' },
  ];
  const result = await session.sql(`SELECT ${parameters.map(() => '?')}`, { parameters });
  expect(result.columns.map(({ type }, at) => `${type} ${result.toStrings()[0][at]}`)).toEqual([
    "string '; DROP TABLE t; --",
    'int 7',
    'bigint 1099511627776',
    'double 0.5',
    'decimal(22,0) 1180591620717411303424',
    'void NULL',
    'timestamp 2024-01-02 03:04:05.678',
    'array<double> [1.0,2.5]',
    'map<string,boolean> {"k":true}',
    'decimal(12,2) 19.90',
  ]);
  expect((await session.sql('SELECT :a || :a', { parameters: { a: '${x}' } })).toStrings()).toEqual([['${x}${x}']]);
});

test.each([
  [undefined, 'INVALID_SQL_ARG'],
  [{ other: 1 }, 'INVALID_SQL_ARG'],
  [new Date(NaN), 'INVALID_SQL_ARG'],
  [{ type: 'int', value: 'seven' }, 'CAST_INVALID_INPUT'],
])('the parameter %o is refused even with ANSI off', async (value, condition) => {
  const session = await createSession({ conf: { 'spark.sql.ansi.enabled': 'false' } });
  await expect(session.sql('SELECT :value', { parameters: { value } })).rejects.toMatchObject({ condition });
});

test('a failure is a SparkError, and the session goes on', async () => {
  const session = await createSession();
  const error = await session.sql('SELECT 1, 2 / 0').catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SparkError);
  expect(error).toMatchObject({ condition: 'DIVIDE_BY_ZERO', sqlState: '22012', fragment: '2 / 0' });
  expect((await session.sql('SELECT 1')).toStrings()).toEqual([['1']]);
  await expect(createSession({ conf: { 'spark.sql.ansi.enabled': 'perhaps' } })).rejects.toBeInstanceOf(SparkError);
});

test('statements that are not awaited run in the order given', async () => {
  const session = await createSession();
  const statements = [
    'CREATE TABLE t (n BIGINT)',
    'INSERT INTO t SELECT * FROM range(100000)',
    'SELECT count(*) FROM t',
  ];
  const results = await Promise.all(statements.map((sql) => session.sql(sql)));
  expect(results[2].toStrings()).toEqual([['100000']]);
});

const ENDLESS = 'INSERT INTO t SELECT max(hash(id)) FROM range(1000000000000000)';

test('a signal stops a running statement and a waiting one, and nothing is stored', async () => {
  const session = await createSession();
  await session.sql('CREATE TABLE t (n INT)');
  const signal = AbortSignal.timeout(50);
  const outcomes = await Promise.allSettled(
    [ENDLESS, 'INSERT INTO t VALUES (1)'].map((sql) => session.sql(sql, { signal })),
  );
  expect(outcomes.map(({ reason }) => reason.condition)).toEqual(['OPERATION_CANCELED', 'OPERATION_CANCELED']);
  expect((await session.sql('SELECT * FROM t')).toStrings()).toEqual([]);
});

test('close stops what is running, and refuses what comes later', async () => {
  const session = await createSession();
  await session.sql('CREATE TABLE t (n INT)');
  const running = session.sql(ENDLESS).catch(({ condition }) => condition);
  await new Promise((resume) => setTimeout(resume, 20));
  await session.close();
  expect(await running).toBe('OPERATION_CANCELED');
  await expect(session.sql('SELECT 1')).rejects.toMatchObject({ condition: 'INVALID_HANDLE.SESSION_CLOSED' });
});

const viaIpc = async (sql) => tableFromIPC(tableToIPC((await (await createSession()).sql(sql)).toArrow()));

test.each([
  ['-9223372036854775808L', 'Int64', [-(2n ** 63n)]],
  ["TIMESTAMP '9999-12-31 23:59:59.999999'", 'Timestamp<MICROSECOND, UTC>', [253402300799999999n]],
  ["TIMESTAMP_NTZ '1969-12-31 23:59:59.999999'", 'Timestamp<MICROSECOND>', [-1n]],
  ["DATE '1970-01-03'", 'Date32<DAY>', [2]],
  ['CAST(-1.50 AS DECIMAL(38, 2))', 'Decimal[38e+2]', [2 ** 32 - 150, 2 ** 32 - 1, 2 ** 32 - 1, 2 ** 32 - 1]],
  ["INTERVAL '1-2' YEAR TO MONTH", 'Interval<YEAR_MONTH>', [14]],
  ["INTERVAL '1.000001' SECOND", 'Duration<MICROSECOND>', [1000001n]],
  ['make_interval(0, 1, 0, 2, 0, 0, 1)', 'Interval<MONTH_DAY_NANO>', [1, 2, 1e9, 0]],
  ['-3Y', 'Int8', [-3]],
  ['1.5F', 'Float32', [1.5]],
])('%s reaches Arrow exactly', async (sql, type, stored) => {
  const column = (await viaIpc(`SELECT if(id = 0, ${sql}, NULL) FROM range(2) ORDER BY id`)).getChildAt(0);
  expect(String(column.type)).toBe(type);
  expect([...column.data[0].values.slice(0, stored.length)]).toEqual(stored);
  expect(column.isValid(1)).toBe(false);
});

test('nested values, repeated names and empty results reach Arrow', async () => {
  const sql = `SELECT array(array('é', NULL), NULL) AS a, map(1, named_struct('b', true)) AS a, NULL AS n, X'00FF' AS x, parse_json('1') AS v`;
  const table = await viaIpc(sql);
  expect(table.schema.fields.map(({ name }) => name)).toEqual(['a', 'a', 'n', 'x', 'v']);
  const values = [0, 1, 2, 3].map((at) => table.getChildAt(at).get(0));
  expect(JSON.stringify(values)).toBe('[[["é",null],null],{"1":{"b":true}},null,{"0":0,"1":255}]');
  expect(table.getChildAt(4).type.children.map(({ name }) => name)).toEqual(['value', 'metadata']);
  const empty = await viaIpc(`${sql} WHERE false`);
  expect([empty.numRows, empty.numCols]).toEqual([0, 5]);
  expect((await viaIpc('SELECT * FROM range(70000)')).getChild('id').get(69999)).toBe(69999n);
});
