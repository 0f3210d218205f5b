import type { Transaction } from '../../catalog/transaction';
import type { CommandOf, ParsedCommand } from '../../plan/parsed-command';
import { notImplemented } from '../../values/errors';
import type { Outcome } from '../results';
import type { SessionState } from '../state';
import type { Statement } from '../statement';
import { resetConfig, setConfig, setTimeZone } from './config';
import { alterDatabase, createDatabase, dropDatabase, setCatalog, use } from './databases';
import { executeImmediate } from './execute-immediate';
import {
  createFunction,
  createJvmFunction,
  createTemporaryFunction,
  dropFunction,
  dropTemporaryFunction,
} from './functions';
import { createTable, createTableLike } from './tables/create-table';
import { drop, truncate } from './tables/drop';
import { declareVariable, dropVariable, setVariable } from './variables';
import { createTemporaryView, createView, createViewUsing } from './views';
import { insert } from './writes/insert';

type Handler<Command, Extra extends unknown[]> = (
  command: Command,
  statement: Statement,
  ...extra: Extra
) => Outcome | Promise<Outcome>;
type Handlers<Extra extends unknown[]> = { readonly [Kind in ParsedCommand['kind']]?: Handler<CommandOf<Kind>, Extra> };

/** These leave the catalog as it is, and so wait for no writer. */
const SESSION_COMMANDS = {
  createFunction: createTemporaryFunction,
  createJvmFunction,
  createView: createTemporaryView,
  createViewUsing,
  declareVariable,
  dropFunction: dropTemporaryFunction,
  dropVariable,
  executeImmediate,
  resetConfig,
  setCatalog,
  setConfig,
  setTimeZone,
  setVariable,
  use,
} satisfies Handlers<[]>;

const CATALOG_COMMANDS = {
  alterDatabase,
  createDatabase,
  createFunction,
  createTable,
  createTableLike,
  createView,
  drop,
  dropDatabase,
  dropFunction,
  insert,
  truncate,
} satisfies Handlers<[Transaction]>;

const isTemporary = (command: ParsedCommand): boolean =>
  'scope' in command ? command.scope !== 'permanent' : 'temporary' in command && command.temporary;

/** The statement is asked for only once the catalog is locked, so that it reads what it then changes. */
export async function runCommand(
  command: ParsedCommand,
  { catalog }: SessionState,
  nextStatement: () => Promise<Statement>,
  signal: AbortSignal | undefined,
): Promise<Outcome> {
  if (command.kind in CATALOG_COMMANDS && !isTemporary(command)) {
    const change = CATALOG_COMMANDS[command.kind as keyof typeof CATALOG_COMMANDS] as Handler<
      ParsedCommand,
      [Transaction]
    >;
    return catalog.transact(async (transaction) => change(command, await nextStatement(), transaction), signal);
  }
  const run = SESSION_COMMANDS[command.kind as keyof typeof SESSION_COMMANDS] as Handler<ParsedCommand, []>;
  if (!run) throw notImplemented(command.kind);
  return run(command, await nextStatement());
}
