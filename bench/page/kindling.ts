import { tableFromIPC } from 'apache-arrow';
import { transfer, wrap } from 'comlink';
import type { Contestant } from './contestant';
import type { KindlingWorker } from './kindling-worker';

export async function startKindling(): Promise<Contestant> {
  const worker = new Worker(new URL('./kindling-worker.ts', import.meta.url), { type: 'module' });
  const engine = wrap<KindlingWorker>(worker);
  return {
    load: (table, urls) => engine.load(table, urls),
    importCsv: (table, bytes) => engine.importCsv(table, transfer(bytes, [bytes.buffer])),
    query: async (sql) => tableFromIPC(await engine.query(sql)),
    stop: async () => worker.terminate(),
  };
}
