import { readDataFile } from '../engine/formats/import';
import { parseExpression, splitStatements } from '../engine/parser';
import { createEngine } from '../engine/session';
import type { EngineSession, TypedValue } from '../engine/session/contract';
import { STRING } from '../engine/values/data-types';
import { SparkError } from '../engine/values/errors';
import { ANSI_ENABLED } from '../engine/values/settings';
import { quoteName } from '../engine/values/type-names';
import { describeError } from './error-text';
import { readBytes, readProgram, warn } from './input';
import type { RunOptions } from './options';
import { writeResult } from './output';

/** A number with no leading zero, short enough to be exact. */
const PLAIN_NUMBER = /^-?(0|[1-9]\d{0,18})(\.\d{1,18})?$/;

function typedValue(text: string, { settings }: EngineSession): TypedValue {
  const parsed = PLAIN_NUMBER.test(text) ? parseExpression({ text }, settings) : undefined;
  return parsed?.kind === 'literal' ? parsed : { value: text, type: STRING };
}

async function prepareSession(
  session: EngineSession,
  { tables, variables }: RunOptions,
): Promise<Map<string, TypedValue>> {
  for (const [name, path] of tables) {
    const { columns, batches, notes } = await readDataFile(path, await readBytes(path), session.settings);
    notes.forEach(warn);
    await session.createTable(name, columns, batches);
  }
  const parameters = new Map([...variables].map(([name, text]) => [name, typedValue(text, session)]));
  for (const [name, value] of parameters) {
    await session.execute(`DECLARE VARIABLE ${quoteName(name)} DEFAULT ?`, { parameters: [value] });
  }
  return parameters;
}

/** Runs statement after statement, printing each result, and stops at the first error. Gives the exit code. */
export async function run(options: RunOptions): Promise<number> {
  const { texts, notebook } = await readProgram(options.input);
  const session = createEngine().openSession({
    ...(notebook && { [ANSI_ENABLED.key]: `${notebook.ansi}` }),
    ...Object.fromEntries(options.conf),
  });
  const parameters = await prepareSession(session, options);
  for (const source of texts) {
    for (const range of splitStatements(source.text)) {
      try {
        await writeResult(await session.execute(source.text, { range, parameters }), options.format, process.stdout);
      } catch (error) {
        if (!(error instanceof SparkError)) throw error;
        process.stderr.write(describeError(error, { ...source, ...range }));
        return 1;
      }
    }
  }
  return 0;
}
