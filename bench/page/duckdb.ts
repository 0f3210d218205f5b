import { AsyncDuckDB, VoidLogger } from '@duckdb/duckdb-wasm';
import workerUrl from '@duckdb/duckdb-wasm/dist/duckdb-browser-eh.worker.js?url';
import moduleUrl from '@duckdb/duckdb-wasm/dist/duckdb-eh.wasm?url';
import { fetchBytes, type Contestant } from './contestant';

/** The build that DuckDB-Wasm picks on a page with no special headers. */
export async function startDuckDb(): Promise<Contestant> {
  const database = new AsyncDuckDB(new VoidLogger(), new Worker(workerUrl));
  await database.instantiate(new URL(moduleUrl, location.href).href);
  const connection = await database.connect();
  await connection.query("SET default_null_order = 'nulls_first_on_asc_last_on_desc'");
  return {
    async load(name, urls) {
      for (const [at, url] of urls.entries()) {
        await connection.insertArrowFromIPCStream(await fetchBytes(url), { name, create: at === 0 });
      }
    },
    async importCsv(table, bytes) {
      await database.registerFileBuffer('import.csv', bytes);
      await connection.query(`CREATE TABLE ${table} AS FROM read_csv('import.csv')`);
      await database.dropFile('import.csv');
    },
    // It brings its own copy of the Arrow library, with the same interface.
    query: (sql) => connection.query(sql) as unknown as ReturnType<Contestant['query']>,
    stop: () => database.terminate(),
  };
}
