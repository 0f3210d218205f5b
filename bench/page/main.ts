import { DataType, type Vector } from 'apache-arrow';
import { fetchBytes, type Contestant } from './contestant';
import { startDuckDb } from './duckdb';
import { startKindling } from './kindling';

const STARTERS = { kindling: startKindling, duckdb: startDuckDb };

export type EngineName = keyof typeof STARTERS;
export type Cell = number | string | null;

let engine: Contestant | undefined;

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Numbers of every type become doubles, since the engines' result types differ. */
function cellsOf(column: Vector): Cell[] {
  const { type } = column;
  return Array.from(column, (value: unknown) => {
    if (value === null || typeof value === 'string') return value;
    return DataType.isDecimal(type) ? Number(String(value)) / 10 ** type.scale : Number(value);
  });
}

/** What the runner calls. Times are milliseconds, taken on the page: from the SQL text to an Arrow table. */
const bench = {
  async start(name: EngineName): Promise<number> {
    await engine?.stop();
    return timed(async () => {
      engine = await STARTERS[name]();
      await engine.query('SELECT 1');
    });
  },
  load: (table: string, urls: readonly string[]): Promise<void> => engine!.load(table, urls),
  async timeImport(table: string, url: string): Promise<number> {
    const bytes = await fetchBytes(url);
    return timed(() => engine!.importCsv(table, bytes));
  },
  async time(sql: string, repeats: number): Promise<number> {
    const total = await timed(async () => {
      for (let run = 0; run < repeats; run++) await engine!.query(sql);
    });
    return total / repeats;
  },
  async rows(sql: string): Promise<Cell[][]> {
    const table = await engine!.query(sql);
    const columns = table.schema.fields.map((_, at) => cellsOf(table.getChildAt(at)!));
    return Array.from({ length: table.numRows }, (_, row) => columns.map((column) => column[row]));
  },
};

export type BenchPage = typeof bench;

Object.assign(globalThis, { bench });
