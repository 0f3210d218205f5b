import { createGrpcTransport } from '@connectrpc/connect-node';
import { sendingHeaders, type Server } from '../connect/connection';
import { RemoteSession } from '../connect/remote-session';
import { parseRemote, type RemoteAddress } from './remote-address';

/** The exit code of a process that Ctrl+C ended. */
const INTERRUPTED = 130;

/** Speaks gRPC itself, with no bridge. */
export function directServer({ name, origin, user, headers }: RemoteAddress): Server {
  return {
    name,
    user,
    transport: createGrpcTransport({ baseUrl: origin, interceptors: [sendingHeaders(() => headers)] }),
  };
}

/** A session for `kindling run --remote`. Ctrl+C releases it, which stops its work on the cluster. */
export async function openRemoteSession(url: string, conf: Readonly<Record<string, string>>): Promise<RemoteSession> {
  const session = new RemoteSession(directServer(parseRemote(url)), conf);
  await session.open();
  process.once('SIGINT', () => void session.close().then(() => process.exit(INTERRUPTED)));
  return session;
}
