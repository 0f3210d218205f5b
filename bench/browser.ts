import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Browser, type Page } from '@playwright/test';
import { build, preview, type PreviewServer } from 'vite';
import { findChromium } from '../scripts/find-chromium.mjs';
import { DATA_FOLDER, type Dataset } from './data';
import type { BenchPage, EngineName } from './page/main';

const LOOPBACK = '127.0.0.1';
export const PAGE_FOLDER = join(DATA_FOLDER, 'page');

/** Builds the benchmark's page, and serves it beside the data. */
export async function serve(): Promise<PreviewServer> {
  const common = { configFile: false, root: join(import.meta.dirname, 'page'), logLevel: 'error' } as const;
  await build({ ...common, base: './', worker: { format: 'es' }, build: { outDir: PAGE_FOLDER, emptyOutDir: true } });
  // DuckDB-Wasm fetches extensions even when told not to. The policy binds workers too, and refuses every other origin.
  const headers = { 'Content-Security-Policy': "default-src 'self' 'unsafe-eval'" };
  return preview({
    ...common,
    appType: 'mpa',
    build: { outDir: DATA_FOLDER },
    preview: { host: LOOPBACK, port: 0, headers },
  });
}

/** One engine in a browser of its own, so that its memory can be told from the other's. */
export class Entrant {
  private constructor(
    readonly name: EngineName,
    readonly browser: Browser,
    private readonly page: Page,
  ) {}

  static async open(name: EngineName, server: PreviewServer): Promise<Entrant> {
    const args = ['--disable-gpu', '--no-proxy-server', `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${LOOPBACK}`];
    const browser = await chromium.launch({ executablePath: findChromium(), args });
    const page = await browser.newPage();
    await page.goto(new URL('page/index.html', server.resolvedUrls!.local[0]).href);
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
