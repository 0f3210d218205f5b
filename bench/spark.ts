import { askStockSpark, stopStockSpark } from '../scripts/spark/judge-client';
import { median } from './scoreboard';

const RUNS = 100;

/** The median milliseconds that the real Spark of `npm run spark:setup` takes over a query, with its default settings, once it is warm. */
export async function timeOnSpark(setUp: string, query: string): Promise<number> {
  const answers = await askStockSpark([setUp, ...Array<string>(RUNS).fill(query)]);
  await stopStockSpark();
  const seconds = answers.map((answer) => {
    if ('error' in answer) throw new Error(`Spark failed: ${answer.error.message}`);
    return answer.seconds!;
  });
  return 1000 * median(seconds.slice(-RUNS / 2));
}
