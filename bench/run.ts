/** Measures Kindling beside DuckDB-Wasm in Chromium. See docs/performance.md. */
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { differenceOf, DUCKDB_TOLERANCE } from './answers';
import { downloadKilobytes, Entrant, serve } from './browser';
import { dataset, SUITES, type Dataset } from './data';
import { geometricMean, median, printHeader, printPairs, type Pair } from './scoreboard';
import { timeOnSpark } from './spark';
import { OPERATOR_WORKLOADS, SMALL_GROUP_BY, SMALL_TABLE, type Workload } from './workloads';

const USAGE =
  'Usage: npm run bench -- [--scale 1] [--suite tpch|tpcds] [--runs 5] [--only q1,window] [--spark] [--growth]';
const GROWTHS_SHOWN = 3;

const { values: options } = parseArgs({
  options: {
    scale: { type: 'string', default: '1' },
    suite: { type: 'string', default: 'tpch' },
    runs: { type: 'string', default: '5' },
    only: { type: 'string' },
    spark: { type: 'boolean' },
    growth: { type: 'boolean' },
  },
});
const [scale, runs] = [Number(options.scale), Number(options.runs)];
if (!(scale > 0 && Number.isInteger(runs) && runs > 0 && SUITES.includes(options.suite))) {
  console.error(USAGE);
  process.exit(2);
}
const isChosen = (name: string): boolean => options.only?.split(',').includes(name) ?? true;

type Entrants = readonly [Entrant, Entrant];

interface Timing {
  readonly typical: Pair;
  readonly first: Pair;
}

async function each<Outcome>(
  [ours, theirs]: Entrants,
  work: (entrant: Entrant) => Promise<Outcome>,
): Promise<[Outcome, Outcome]> {
  return [await work(ours), await work(theirs)];
}

/** The engines take turns, so that a busy machine slows both alike. */
async function alternate(entrants: Entrants, measure: (entrant: Entrant) => Promise<number>): Promise<Timing> {
  const pairs: Pair[] = [];
  for (let run = 0; run < runs; run++) pairs.push(await each(entrants, measure));
  return { first: pairs[0], typical: [median(pairs.map(([ours]) => ours)), median(pairs.map(([, theirs]) => theirs))] };
}

async function report(entrants: Entrants, name: string, { typical, first }: Timing, check: string): Promise<void> {
  const difference = differenceOf(
    ...(await each(entrants, (entrant) => entrant.call('rows', check))),
    DUCKDB_TOLERANCE,
  );
  printPairs(name, [typical, first], difference && `ANSWERS DIFFER: ${difference}`);
  if (difference) process.exitCode = 1;
}

async function race(entrants: Entrants, workloads: readonly Workload[]): Promise<Timing[]> {
  const timings: Timing[] = [];
  for (const { name, sql, check = sql, reset, repeats = 1 } of workloads.filter((workload) =>
    isChosen(workload.name),
  )) {
    const timing = await alternate(entrants, async (entrant) => {
      if (reset) await entrant.call('rows', reset);
      return entrant.call('time', sql, repeats);
    });
    await report(entrants, name, timing, check);
    timings.push(timing);
  }
  return timings;
}

async function raceImport(entrants: Entrants, { folder }: Dataset): Promise<void> {
  const timing = await alternate(entrants, async (entrant) => {
    await entrant.call('rows', 'DROP TABLE IF EXISTS imported');
    return entrant.call('timeImport', 'imported', `/${folder}/orders.csv`);
  });
  const check = 'SELECT count(*), sum(o_totalprice), max(o_orderdate), max(o_comment) FROM imported';
  await report(entrants, 'CSV import', timing, check);
}

/** Times the queries on a tenth of the data too, in turns with the whole. */
async function raceSmallerScale(whole: Entrant, { queries }: Dataset): Promise<void> {
  const tenth = await Entrant.open('kindling', server);
  try {
    await tenth.call('start', tenth.name);
    await tenth.load(dataset(options.suite, scale / 10));
    const growths = new Map<string, Pair>();
    for (const { name, sql } of queries.filter((query) => isChosen(query.name))) {
      // The whole has run each query already, so the tenth is warmed as much.
      for (let run = 0; run < runs; run++) await tenth.call('time', sql, 1);
      growths.set(name, (await alternate([whole, tenth], (entrant) => entrant.call('time', sql, 1))).typical);
    }
    const steepest = [...growths].sort(([, a], [, b]) => b[0] / b[1] - a[0] / a[1]).slice(0, GROWTHS_SHOWN);
    for (const [name, pair] of steepest) printPairs(`${name} beside a tenth`, [pair]);
  } finally {
    await tenth.browser.close();
  }
}

async function contest(entrants: Entrants, data: Dataset): Promise<void> {
  const processors = cpus();
  console.log(
    `${data.folder}, median of ${runs}; Chromium ${entrants[0].browser.version()}; ${processors.length} × ${processors[0].model}`,
  );
  printHeader();
  printPairs('download, KB gzipped', [[downloadKilobytes('kindling'), downloadKilobytes('duckdb')]]);
  const { typical, first } = await alternate(entrants, (entrant) => entrant.call('start', entrant.name));
  printPairs('start to first result', [typical, first]);
  await each(entrants, (entrant) => entrant.load(data));
  const timings = await race(entrants, data.queries);
  printPairs('peak memory, MB', [await each(entrants, (entrant) => entrant.peakMegabytes())]);
  if (options.growth) await raceSmallerScale(entrants[0], data);
  if (options.suite === 'tpch') {
    await each(entrants, (entrant) => entrant.call('rows', SMALL_TABLE));
    const [small] = await race(entrants, [SMALL_GROUP_BY]);
    const sparks = small && options.spark ? await timeOnSpark(SMALL_TABLE, SMALL_GROUP_BY.sql) : [];
    for (const [name, time] of sparks) printPairs(`  beside ${name}`, [[small.typical[0], time]]);
    await race(entrants, OPERATOR_WORKLOADS);
    if (isChosen('CSV import')) await raceImport(entrants, data);
  }
  if (timings.length === 0) return;
  console.log(`first-run geomean ratio: ${geometricMean(timings.map((timing) => timing.first)).toFixed(2)}`);
  console.log(`geomean ratio: ${geometricMean(timings.map((timing) => timing.typical)).toFixed(2)}`);
}

const data = dataset(options.suite, scale);
const server = await serve();
const entrants = [await Entrant.open('kindling', server), await Entrant.open('duckdb', server)] as const;
try {
  await contest(entrants, data);
} finally {
  await each(entrants, ({ browser }) => browser.close());
  server.close();
}
