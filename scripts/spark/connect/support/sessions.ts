import { onTestFinished } from 'vitest';
import { directServer } from '../../../../src/cli/remote';
import { parseRemote } from '../../../../src/cli/remote-address';
import type { BackendResult } from '../../../../src/connect/backend';
import type { ResultCap } from '../../../../src/connect/read-result';
import { RemoteSession } from '../../../../src/connect/remote-session';
import { displayFunction } from '../../../../src/engine/values/display';
import { rowsOfBatches } from '../../../../src/engine/values/vectors/batch';
import { remoteAt } from './command';

/** A session that ends with the test. */
export function sparkSession({ port, cap }: { port?: number; cap?: ResultCap } = {}): RemoteSession {
  const session = new RemoteSession(directServer(parseRemote(remoteAt(port))), {}, cap);
  onTestFinished(() => session.close());
  return session;
}

export function printed({ columns, batches, settings }: BackendResult): string[][] {
  const printers = columns.map(({ type }) => displayFunction(type, settings));
  return Array.from(rowsOfBatches(batches), (row) => row.map((value, at) => printers[at](value)));
}

/** The server's tables outlast a test. */
export const newTableName = (): string => `t_${crypto.randomUUID().slice(0, 8)}`;
