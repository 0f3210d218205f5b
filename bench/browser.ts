import { once } from 'node:events';
import { createReadStream, readdirSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Browser, type Page } from '@playwright/test';
import { build } from 'vite';
import { findChromium } from '../scripts/find-chromium.mjs';
import { DATA_FOLDER, type Dataset } from './data';
import type { BenchPage, EngineName } from './page/main';

const LOOPBACK = '127.0.0.1';

const CONTENT_TYPES = new Map([
  ['.html', 'text/html'],
  ['.js', 'text/javascript'],
  ['.wasm', 'application/wasm'],
]);

/** Builds the benchmark's page, and serves it beside the data. Nothing is compressed, which would slow the larger engine's start. */
export async function serve(): Promise<Server> {
  await build({
    configFile: false,
    root: join(import.meta.dirname, 'page'),
    logLevel: 'error',
    base: './',
    worker: { format: 'es' },
    build: { outDir: join(DATA_FOLDER, 'page'), emptyOutDir: true, reportCompressedSize: false },
  });
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url!, `http://${LOOPBACK}`);
    response.setHeader('Content-Type', CONTENT_TYPES.get(extname(pathname)) ?? 'application/octet-stream');
    // DuckDB-Wasm fetches extensions even when told not to. The policy binds workers too, and refuses every other origin.
    response.setHeader('Content-Security-Policy', "default-src 'self' 'unsafe-eval'");
    createReadStream(join(DATA_FOLDER, pathname))
      .on('error', () => response.writeHead(404).end())
      .pipe(response);
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  return server;
}

/** The gzipped size of the built files whose names start so. */
export function downloadKilobytes(prefix: string): number {
  const folder = join(DATA_FOLDER, 'page/assets');
  const files = readdirSync(folder).filter((name) => name.startsWith(prefix));
  return files.reduce((sum, name) => sum + gzipSync(readFileSync(join(folder, name))).length, 0) / 1000;
}

/** One engine in a browser of its own, so that its memory can be told from the other's. */
export class Entrant {
  private constructor(
    readonly name: EngineName,
    readonly browser: Browser,
    private readonly page: Page,
  ) {}

  static async open(name: EngineName, server: Server): Promise<Entrant> {
    const args = ['--disable-gpu', '--no-proxy-server', `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${LOOPBACK}`];
    const browser = await chromium.launch({ executablePath: findChromium(), args });
    const page = await browser.newPage();
    await page.goto(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/page/index.html`);
    return new Entrant(name, browser, page);
  }

  call<Method extends keyof BenchPage>(
    method: Method,
    ...args: Parameters<BenchPage[Method]>
  ): ReturnType<BenchPage[Method]> {
    return this.page.evaluate(`bench.${method}(...${JSON.stringify(args)})`) as ReturnType<BenchPage[Method]>;
  }

  async load({ folder, tables }: Dataset): Promise<void> {
    for (const { name, files } of tables)
      await this.call(
        'load',
        name,
        files.map((file) => `/${folder}/${file}`),
      );
  }

  /** The most memory that the page's process, which holds the worker, has ever had resident. NaN except on Linux. */
  async peakMegabytes(): Promise<number> {
    if (process.platform !== 'linux') return NaN;
    const { processInfo } = await (await this.browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
    const peaks = processInfo
      .filter(({ type }) => type === 'renderer')
      .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))![1]) / 1024);
    return Math.max(...peaks);
  }
}
