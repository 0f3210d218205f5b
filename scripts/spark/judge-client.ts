import { execFileSync, spawn } from 'node:child_process';
import { openSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Answer } from './answer-file';

const SPARK_FOLDER = join(import.meta.dirname, '../../.spark');
const LOG = join(SPARK_FOLDER, 'judge.log');

async function send(request: object): Promise<Answer[] | undefined> {
  const socket = connect(join(SPARK_FOLDER, 'judge.sock'));
  socket.write(`${JSON.stringify(request)}\n`);
  let reply: string;
  try {
    reply = await text(socket);
  } catch (error) {
    if (['ENOENT', 'ECONNREFUSED'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
  if (!reply) throw new Error(`Spark gave no answer. See ${LOG}.`);
  return JSON.parse(reply) as Answer[];
}

async function start(): Promise<void> {
  execFileSync('bash', [join(import.meta.dirname, 'setup.sh')], { stdio: 'inherit' });
  const log = openSync(LOG, 'w');
  const judge = spawn(join(SPARK_FOLDER, 'venv/bin/python'), [join(import.meta.dirname, 'judge.py')], {
    cwd: SPARK_FOLDER,
    detached: true,
    stdio: ['ignore', log, log],
  });
  judge.unref();
  while (!(await send({ statements: [], conf: {} }))) {
    if (judge.exitCode !== null) throw new Error(`Spark did not start. See ${LOG}.`);
    await sleep(500);
  }
}

/** Runs the statements in order in one fresh session of real Spark, which is installed and started if need be. */
export async function askSpark(statements: readonly string[], conf: Record<string, string> = {}): Promise<Answer[]> {
  const answers = await send({ statements, conf });
  if (answers) return answers;
  await start();
  return askSpark(statements, conf);
}

export async function stopSpark(): Promise<void> {
  await send({ stop: true });
}
