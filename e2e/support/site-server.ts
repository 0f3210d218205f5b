import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';

const SITE_FOLDER = new URL('../../dist/site/', import.meta.url);
const SUB_PATH = '/some/team/kindling/';
const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

export interface Site {
  readonly url: string;
  /** Files to serve beside the built ones, or in their place, by their path in the site. */
  readonly files: Map<string, string>;
  setReachable(reachable: boolean): void;
  close(): Promise<void>;
}

/** Serves the built site as the plainest static host would: from a sub-path, with no special headers. */
export async function serveSite(): Promise<Site> {
  const files = new Map<string, string>();
  let isReachable = true;
  const server = createServer(async (request, response) => {
    if (!isReachable) return void request.socket.destroy();
    const { pathname } = new URL(request.url ?? '/', 'http://127.0.0.1');
    const path = pathname.slice(SUB_PATH.length) || 'index.html';
    const body = pathname.startsWith(SUB_PATH)
      ? (files.get(path) ?? (await readFile(new URL(`./${path}`, SITE_FOLDER)).catch(() => undefined)))
      : undefined;
    response.writeHead(body === undefined ? 404 : 200, {
      'content-type': CONTENT_TYPES[extname(path)] ?? 'application/octet-stream',
    });
    response.end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`,
    files,
    setReachable: (reachable) => (isReachable = reachable),
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
