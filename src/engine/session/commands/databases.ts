import {
  CATALOG_NAME,
  DEFAULT_DATABASE,
  GLOBAL_TEMP_DATABASE,
  newDatabase,
  type Database,
} from '../../catalog/entries';
import { resolveLocation } from '../../catalog/storage/paths';
import type { Transaction } from '../../catalog/transaction';
import type { CommandOf, Properties } from '../../plan/parsed-command';
import type { ObjectName } from '../../plan/parsed-expression';
import { SparkError } from '../../values/errors';
import { quoteName } from '../../values/type-names';
import { checkStorableName, databaseName, functionKey, relationKey, requireDatabase } from '../lookup';
import { done, type Outcome } from '../results';
import type { Statement } from '../statement';

const nameOf = (name: ObjectName, statement: Statement): string =>
  databaseName(statement.name(name), statement.settings);

/** The database that a command names, or else the current one. */
export const targetDatabase = (name: ObjectName | undefined, statement: Statement): Database =>
  requireDatabase(statement.state, name ? nameOf(name, statement) : statement.state.database);

function refuseGlobalTemp(name: string): void {
  if (name !== GLOBAL_TEMP_DATABASE) return;
  throw new SparkError(
    'UNCLASSIFIED_ERROR',
    `${name} is kept for global temporary views. Write ${name}.view to read one.`,
  );
}

export function createDatabase(
  command: CommandOf<'createDatabase'>,
  statement: Statement,
  transaction: Transaction,
): Outcome {
  const name = nameOf(command.name, statement);
  refuseGlobalTemp(name);
  checkStorableName(name);
  if (transaction.databases.has(name)) {
    if (command.ifNotExists) return done(`Database ${name} exists already`);
    throw new SparkError('SCHEMA_ALREADY_EXISTS', `There is a database ${quoteName(name)} already.`);
  }
  const { comment, collation, location = `${name}.db`, properties = new Map() } = command;
  transaction.setDatabase(name, {
    ...newDatabase(name, resolveLocation(location, '')),
    comment,
    collation,
    properties,
  });
  return done(`Created database ${name}`);
}

export async function dropDatabase(
  command: CommandOf<'dropDatabase'>,
  statement: Statement,
  transaction: Transaction,
): Promise<Outcome> {
  const name = nameOf(command.name, statement);
  if (command.ifExists && !transaction.databases.has(name)) return done(`There was no database ${name}`);
  const { relations, functions } = requireDatabase(statement.state, name);
  if (name === DEFAULT_DATABASE)
    throw new SparkError('UNSUPPORTED_FEATURE.DROP_DATABASE', 'The default database cannot be dropped.');
  if (!command.cascade && relations.size + functions.size > 0) {
    throw new SparkError(
      'SCHEMA_NOT_EMPTY',
      `The database ${quoteName(name)} is not empty. Add CASCADE to drop all that is in it.`,
    );
  }
  for (const relation of relations.values()) {
    if (relation.kind === 'table' && !relation.external) await transaction.removeFolder(relation.location);
    statement.access('write', relationKey(relation));
  }
  for (const stored of functions.values()) statement.access('write', functionKey(stored));
  transaction.setDatabase(name, undefined);
  return done(`Dropped database ${name}`);
}

export const withoutKeys = (properties: Properties, keys: readonly string[]): Properties =>
  new Map([...properties].filter(([key]) => !keys.includes(key)));

function altered(database: Database, alteration: CommandOf<'alterDatabase'>['alteration']): Database {
  switch (alteration.kind) {
    case 'setProperties':
      return { ...database, properties: new Map([...database.properties, ...alteration.properties]) };
    case 'unsetProperties':
      return { ...database, properties: withoutKeys(database.properties, alteration.keys) };
    case 'setLocation':
      return { ...database, location: resolveLocation(alteration.location, '') };
    case 'setCollation':
      return { ...database, collation: alteration.collation };
  }
}

export function alterDatabase(
  command: CommandOf<'alterDatabase'>,
  statement: Statement,
  transaction: Transaction,
): Outcome {
  const database = targetDatabase(command.name, statement);
  transaction.setDatabase(database.name, altered(database, command.alteration));
  return done(`Altered database ${database.name}`);
}

const isCatalog = (parts: readonly string[]): boolean => parts.length === 1 && parts[0].toLowerCase() === CATALOG_NAME;

export function use({ name }: CommandOf<'use'>, statement: Statement): Outcome {
  const { state } = statement;
  if (!isCatalog(statement.name(name))) {
    refuseGlobalTemp(nameOf(name, statement));
    state.database = targetDatabase(name, statement).name;
    state.version++;
  }
  return done(`Using database ${state.database}`);
}

export function setCatalog({ name }: CommandOf<'setCatalog'>, statement: Statement): Outcome {
  const parts = statement.name(name);
  if (isCatalog(parts)) return done(`Using catalog ${CATALOG_NAME}`);
  throw new SparkError('CATALOG_NOT_FOUND', `There is no catalog ${parts.join('.')}; the only one is ${CATALOG_NAME}.`);
}
