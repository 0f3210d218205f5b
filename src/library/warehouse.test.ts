import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { createSession } from '.';

let folder: string;
let warehouse: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'kindling-test-'));
  warehouse = join(folder, 'warehouse');
});

afterEach(() => rmSync(folder, { recursive: true }));

/** Runs the statements in a new session, and gives the rows of the last. */
async function run(...statements: string[]) {
  const session = await createSession({ warehouse });
  let result;
  for (const statement of statements) result = await session.sql(statement);
  await session.close();
  return result.toStrings();
}

const filesIn = (path) =>
  readdirSync(path, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) =>
      join(entry.parentPath, entry.name)
        .slice(path.length + 1)
        .replace(/\w{8}(-\w{4}){3}-\w{12}/, 'ID'),
    )
    .sort();

/** A process that runs the statement again and again, and prints a line after each commit. */
function writer(sql: string, times: number) {
  const program = `
    const { createSession } = await import(process.argv[1]);
    const session = await createSession({ warehouse: process.argv[2] });
    for (let done = 1; done <= Number(process.argv[4]); done++) console.log(await session.sql(process.argv[3]).then(() => done));`;
  const args = [
    '--import',
    'tsx',
    '--input-type=module',
    '-e',
    program,
    join(import.meta.dirname, 'index.ts'),
    warehouse,
    sql,
    `${times}`,
  ];
  return spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
}

test('databases, tables, views, functions and statistics outlast the session', async () => {
  await run(
    "CREATE DATABASE shop COMMENT 'ours'",
    "CREATE TABLE shop.items (code CHAR(3) COMMENT 'short', price DECIMAL(30, 2) DEFAULT 1, day DATE) PARTITIONED BY (day)",
    "INSERT INTO shop.items (code, day) VALUES ('a', DATE '2024-01-02')",
    'ANALYZE TABLE shop.items COMPUTE STATISTICS FOR ALL COLUMNS',
    'SET spark.sql.ansi.enabled = false',
    'CREATE FUNCTION shop.share(n DECIMAL(30, 2), parts INT DEFAULT 0) RETURN n / parts',
    'CREATE VIEW shop.shares AS SELECT code, shop.share(price) AS share FROM shop.items',
    'CREATE TEMP VIEW passing AS SELECT 1',
  );
  expect(await run('SELECT * FROM shop.shares')).toEqual([['a  ', 'NULL']]);
  expect(await run('DESCRIBE EXTENDED shop.items price')).toContainEqual(['max', '1.00']);
  expect(await run('SHOW TABLES')).toEqual([]);
  expect(filesIn(join(warehouse, 'shop.db'))).toEqual(['items/day=2024-01-02/part-00000-ID-c000.snappy.parquet']);
  await run('DROP DATABASE shop CASCADE');
  expect(readdirSync(warehouse)).toEqual(['.kindling']);
});

test('a session notices that its warehouse was cleared', async () => {
  const session = await createSession({ warehouse });
  await session.sql('CREATE TABLE t AS SELECT 1 AS n');
  rmSync(warehouse, { recursive: true });
  await session.sql('CREATE TABLE t AS SELECT 2 AS n');
  expect(await run('SELECT * FROM t')).toEqual([['2']]);
});

test('a folder that holds other files is neither taken over nor emptied', async () => {
  mkdirSync(join(warehouse, 'notes'), { recursive: true });
  writeFileSync(join(warehouse, 'notes', 'mine.csv'), '1\n');
  await expect(run('CREATE TABLE notes (a INT)')).rejects.toMatchObject({ condition: 'LOCATION_ALREADY_EXISTS' });
  expect(await run("CREATE TABLE notes (a INT) USING csv LOCATION 'notes'", 'SELECT * FROM notes')).toEqual([['1']]);
  await run('DROP TABLE notes');
  expect(filesIn(join(warehouse, 'notes'))).toEqual(['mine.csv']);
});

test('REFRESH TABLE takes in what another program did to the folder', async () => {
  await run('CREATE TABLE t AS SELECT 1 AS n');
  const [name] = readdirSync(join(warehouse, 't'));
  cpSync(join(warehouse, 't', name), join(warehouse, 't', 'copy.parquet'));
  expect(await run('REFRESH TABLE t', 'SELECT count(*) FROM t')).toEqual([['2']]);
  rmSync(join(warehouse, 't', name));
  await expect(run('SELECT * FROM t')).rejects.toMatchObject({ condition: 'FAILED_READ_FILE.FILE_NOT_EXIST' });
  expect(await run('REFRESH TABLE t', 'SELECT count(*) FROM t')).toEqual([['1']]);
});

test('a Delta table keeps its history until VACUUM', async () => {
  await run('CREATE TABLE t USING delta AS SELECT 1 AS n', 'UPDATE t SET n = 2', 'VACUUM t');
  expect((await run('DESCRIBE HISTORY t')).map((row) => [row[0], row[4]])).toEqual([
    ['1', 'UPDATE'],
    ['0', 'CREATE TABLE AS SELECT'],
  ]);
  expect(await run('SELECT * FROM t VERSION AS OF 0')).toEqual([['1']]);
  expect(
    await run(
      'SET spark.databricks.delta.retentionDurationCheck.enabled = false',
      'VACUUM t RETAIN 0 HOURS',
      'SELECT * FROM t',
    ),
  ).toEqual([['2']]);
  await expect(run('SELECT * FROM t VERSION AS OF 0')).rejects.toMatchObject({
    condition: 'FAILED_READ_FILE.FILE_NOT_EXIST',
  });
});

test('files are read by path, with Spark’s defaults and options', async () => {
  mkdirSync(join(folder, 'log/year=2024'), { recursive: true });
  writeFileSync(join(folder, 'log/year=2024/a.csv.gz'), gzipSync('\uFEFFid;note\r\n007;"two\nlines"\r\n'));
  writeFileSync(join(folder, 'log/_SUCCESS'), '');
  writeFileSync(join(folder, 'events.json'), '{"b":1}\n[{"a":"x"},{"b":2.5}]\noops\n');
  const view = `CREATE TEMP VIEW log USING csv OPTIONS (path '${folder}/log', header true, sep ';', multiLine true, inferSchema true)`;
  expect(await run(view, 'SELECT id, note, year + 1 FROM log')).toEqual([['7', 'two\nlines', '2025']]);
  expect(await run(`SELECT * FROM json.\`${folder}/events.json\``)).toEqual([
    ['NULL', 'NULL', '1.0'],
    ['NULL', 'x', 'NULL'],
    ['NULL', 'NULL', '2.5'],
    ['oops', 'NULL', 'NULL'],
  ]);
  await expect(run(`SELECT * FROM parquet.\`${folder}/events.json\``)).rejects.toThrow(/events\.json is damaged/);
  await expect(run(`SELECT * FROM csv.\`${folder}/absent\``)).rejects.toMatchObject({ condition: 'PATH_NOT_FOUND' });
});

test('a long text file is read in stretches with no line lost or doubled', async () => {
  const lines = Array.from({ length: 90_000 }, (_, at) => `${at},${'é'.repeat(at % 97)}\n`);
  writeFileSync(join(folder, 'long.csv'), lines.join(''));
  const sql = `SELECT count(*), count(DISTINCT _c0), count_if(coalesce(length(_c1), 0) <> _c0 % 97) FROM csv.\`${folder}/long.csv\``;
  expect(await run(sql)).toEqual([['90000', '90000', '0']]);
});

test('two processes that write one table lose nothing', async () => {
  await run('CREATE TABLE counter USING delta AS SELECT 0 AS n');
  const writers = [1, 2].map(() => writer('UPDATE counter SET n = n + 1', 15));
  await Promise.all(writers.map((child) => once(child, 'exit')));
  expect(await run('SELECT n FROM counter')).toEqual([['30']]);
});

test('a killed process leaves whole commits, no stray files and no lock', async () => {
  await run('CREATE TABLE t (n BIGINT, part BIGINT) PARTITIONED BY (part)');
  const child = writer('INSERT INTO t SELECT id, id FROM range(20)', Infinity);
  await once(child.stdout, 'data');
  await new Promise((resume) => setTimeout(resume, 40));
  child.kill('SIGKILL');
  await once(child, 'exit');
  const [[count]] = await run('INSERT INTO t SELECT id, id FROM range(20)', 'SELECT count(*) FROM t');
  expect(Number(count) % 20).toBe(0);
  expect(Number(count)).toBeGreaterThanOrEqual(40);
  expect(filesIn(join(warehouse, 't'))).toHaveLength(Number(count));
});
