import { readDataFile } from '../engine/formats/import';
import { parseExpression } from '../engine/parser';
import { createEngine } from '../engine/session';
import type { EngineSession, TypedValue } from '../engine/session/contract';
import { STRING } from '../engine/values/data-types';
import { ANSI_ENABLED, Settings } from '../engine/values/settings';
import { quoteName } from '../engine/values/type-names';
import { nodeEngineOptions } from '../library/folder-storage';
import { parameterValues } from '../worker/parameter-values';
import { readBytes, warn, type Program } from './input';
import type { RunOptions } from './options';

/** A number with no leading zero, short enough to be exact. */
const PLAIN_NUMBER = /^-?(0|[1-9]\d{0,18})(\.\d{1,18})?$/;

function typedValue(text: string): TypedValue {
  const parsed = PLAIN_NUMBER.test(text) ? parseExpression({ text }, new Settings()) : undefined;
  return parsed?.kind === 'literal' ? parsed : { value: text, type: STRING };
}

/** A session with the command line's settings, tables and variables, and the values of its `:name` markers. */
export async function prepareSession(
  { ansi, parameters: saved }: Program,
  options: RunOptions,
): Promise<{ session: EngineSession; parameters: Map<string, TypedValue> }> {
  const conf = { ...(ansi !== undefined && { [ANSI_ENABLED.key]: `${ansi}` }), ...Object.fromEntries(options.conf) };
  const session = createEngine(nodeEngineOptions(options.warehouse)).openSession(conf);
  for (const [name, path] of options.tables) {
    const { columns, batches, notes } = await readDataFile(path, await readBytes(path), session.settings);
    notes.forEach(warn);
    await session.createTable(name, columns, batches);
  }
  const parameters = await parameterValues(saved, session.settings.timeZone);
  for (const [name, text] of options.variables) {
    const value = typedValue(text);
    parameters.set(name, value);
    await session.execute(`DECLARE VARIABLE ${quoteName(name)} DEFAULT ?`, { parameters: [value] });
  }
  return { session, parameters };
}
