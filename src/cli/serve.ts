import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { BRIDGE_PATH, PAIRING_FIELD } from '../connect/bridge-protocol';
import { parseRemote } from './remote-address';
import { Bridge } from './serve-bridge';

/** Browsers keep notebooks by origin, so the port must be the same from one launch to the next. */
const DEFAULT_PORT = 4747;
const LOOPBACK = '127.0.0.1';

export interface ServeOptions {
  /** 0 takes any free port. */
  readonly port?: number;
  /** The `sc://` address of the one Spark server that the page may reach. */
  readonly remote?: string;
}

const print = (line: string): void => void process.stdout.write(`${line}\n`);

/** A page whose own name has been pointed at loopback still sends that name. */
function isForThisServer({ headers, socket }: IncomingMessage): boolean {
  return [LOOPBACK, 'localhost'].some((name) => headers.host === new URL(`http://${name}:${socket.localPort}`).host);
}

function siteFolder(): string {
  const folder = fileURLToPath(new URL('../site', import.meta.resolve('kindling-sql')));
  if (!existsSync(folder))
    throw new Error(`The notebook has not been built: ${folder} is missing. Run "npm run build".`);
  return folder;
}

/** Serves the notebook on loopback and prints its address. It resolves once it listens, and keeps the process alive. */
export async function serve({ port = DEFAULT_PORT, remote }: ServeOptions = {}): Promise<void> {
  const address = (): string => `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  const link = (): string => `${address()}#${PAIRING_FIELD}=${bridge?.code}`;
  const announceCode = (): void => print(`A browser has been let in. For another one:\n\n  ${link()}\n`);
  const bridge = remote === undefined ? undefined : new Bridge(parseRemote(remote), announceCode);
  const site = sirv(siteFolder(), { etag: true, maxAge: 0 });
  const server = createServer((request, response) => {
    response.setHeader('x-content-type-options', 'nosniff').setHeader('x-frame-options', 'DENY');
    if (!isForThisServer(request)) response.writeHead(403).end(`Kindling answers to ${LOOPBACK} and localhost only.\n`);
    else if (bridge && request.url?.startsWith(`${BRIDGE_PATH}/`)) bridge.handle(request, response);
    else site(request, response);
  });
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'is in use, perhaps by Kindling' : `cannot be used (${error.code})`;
    throw new Error(`Port ${port} ${cause}. Choose another with --port. Browsers keep each port's notebooks apart.`);
  });
  print(`Kindling is at ${address()} until you press Ctrl+C.`);
  if (bridge) print(`To use ${bridge.remote.name}, open this link. It works once.\n\n  ${link()}\n`);
}
