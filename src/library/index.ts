import { createEngine } from '../engine/session';
import { displayFunction } from '../engine/values/display';
import { typeName } from '../engine/values/type-names';
import { rowsOfBatches } from '../engine/values/vectors/batch';

export interface Result {
  readonly columns: readonly { readonly name: string; readonly type: string }[];
  toStrings(): string[][];
}

export interface Session {
  sql(text: string): Promise<Result>;
  close(): Promise<void>;
}

export async function createSession(options: { conf?: Readonly<Record<string, string>> } = {}): Promise<Session> {
  const session = createEngine().openSession(options.conf);
  return {
    async sql(text) {
      const { columns, batches, settings, shellRows } = await session.execute(text);
      const printers = columns.map(({ type }) => displayFunction(type, settings));
      return {
        columns: columns.map(({ name, type }) => ({ name, type: typeName(type) })),
        toStrings: () =>
          shellRows?.() ?? Array.from(rowsOfBatches(batches), (row) => row.map((value, at) => printers[at](value))),
      };
    },
    close: async () => session.close(),
  };
}
