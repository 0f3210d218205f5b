import type { Backend } from '../connect/backend';
import type { Engine } from '../engine/session/contract';

/** Kindling's own engine as a back end. */
export function localBackend(engine: Engine): Backend {
  return {
    capabilities: { label: 'This browser', unavailable: {} },
    async openSession(conf) {
      const session = engine.openSession(conf);
      return {
        execute: (text, options) => session.execute(text, options),
        setConfig: async (key, value) => session.setConfig(key, value),
        createTable: (name, columns, batches, options) => session.createTable(name, columns, batches, options),
        summary: async () => session.summary(),
        close: async () => session.close(),
      };
    },
  };
}
