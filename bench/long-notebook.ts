// Compares opening, and typing in, a 200-cell notebook with a 5-cell one, on the built site: npm run bench:notebook
import { chromium, type Browser } from '@playwright/test';
import { LAUNCH_OPTIONS } from '../e2e/support/browser';
import { NotebookPage } from '../e2e/support/notebook-page';
import { serveSite } from '../e2e/support/site-server';

const ROUNDS = 5;
const TYPED = ' -- forty characters typed one at a time';
const MEASURES = ['open, elapsed', 'open, main thread', 'keystroke, elapsed', 'keystroke, main thread'];

const query = (number: number): string =>
  `SELECT city, count(*) AS orders, sum(amount) AS revenue\nFROM sales_${number}\nWHERE amount > ${number}\n  AND city IS NOT NULL\nGROUP BY city\nORDER BY revenue DESC`;

/** Gives a function that reloads a stored notebook of this many cells, types in it, and gives MEASURES in milliseconds. */
async function prepare(browser: Browser, siteUrl: string, cellCount: number): Promise<() => Promise<number[]>> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, serviceWorkers: 'block' });
  page.setDefaultTimeout(0);
  const notebook = new NotebookPage(page, siteUrl);
  await notebook.open(...Array.from({ length: cellCount }, (_, number) => query(number)));
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  // The time now, and the main thread's processor time since the page last loaded.
  const clocks = async (): Promise<number[]> => {
    const { metrics } = await devTools.send('Performance.getMetrics');
    return [performance.now(), 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN)];
  };
  const painted = (): Promise<unknown> =>
    page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
  return async () => {
    const start = performance.now();
    await page.reload();
    await page.waitForFunction(() => document.querySelectorAll('.view-lines').length >= 5);
    await painted();
    const [openedAt, openingWork] = await clocks();
    await notebook.source(2).click();
    const before = await clocks();
    for (const character of TYPED) await page.keyboard.type(character).then(painted);
    const perKey = (await clocks()).map((clock, at) => (clock - before[at]) / TYPED.length);
    return [openedAt - start, openingWork, ...perKey];
  };
}

const median = (values: number[]): number => values.toSorted((left, right) => left - right)[values.length >> 1];

const site = await serveSite();
const browser = await chromium.launch(LAUNCH_OPTIONS);
try {
  const measures = [await prepare(browser, site.url, 5), await prepare(browser, site.url, 200)];
  const samples: number[][][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, measure] of measures.entries()) samples[at].push(await measure());
  }
  const rows = MEASURES.map((measure, at) => {
    const [short, long] = samples.map((rounds) => median(rounds.map((round) => round[at])));
    return {
      measure,
      '5 cells, ms': +short.toFixed(1),
      '200 cells, ms': +long.toFixed(1),
      ratio: +(long / short).toFixed(2),
    };
  });
  console.table(rows);
} finally {
  await browser.close();
  await site.close();
}
