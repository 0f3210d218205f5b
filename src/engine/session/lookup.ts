import {
  CATALOG_NAME,
  GLOBAL_TEMP_DATABASE,
  nameParts,
  type Database,
  type QualifiedName,
  type Relation,
  type SqlFunction,
} from '../catalog/entries';
import { SparkError } from '../values/errors';
import type { Settings } from '../values/settings';
import type { Span } from '../values/span';
import { didYouMean, nearest } from '../values/suggestions';
import { quoteName, quoteNameParts } from '../values/type-names';
import type { SessionState } from './state';

/** Where names are looked up from: a session, or the stored text of a view or a function. */
export interface Viewpoint {
  readonly settings: Settings;
  readonly database: string;
  /** The access keys of the only temporary objects in sight. Without it all are. */
  readonly temporaryObjects?: readonly string[];
}

export interface Found<Entry> {
  readonly entry: Entry;
  /** Its name in full. */
  readonly parts: readonly string[];
  readonly key: string;
  readonly isTemporary: boolean;
}

const accessKey = (kind: string, ...parts: readonly (string | undefined)[]): string =>
  `${kind}:${parts
    .filter((part) => part !== undefined)
    .join('.')
    .toLowerCase()}`;

type Named = { readonly database?: string; readonly name: string };

export const variableKey = (name: string): string => accessKey('variable', name);

export const relationKey = ({ database, name }: Named): string =>
  accessKey(database === undefined ? 'tempView' : 'relation', database, name);

export const functionKey = ({ database, name }: Named): string => accessKey('function', database, name);

export const shownName = (named: Named): string => quoteNameParts(nameParts(named));

const withoutCatalog = (parts: readonly string[], leastLength: number): readonly string[] =>
  parts.length > leastLength && parts[0].toLowerCase() === CATALOG_NAME ? parts.slice(1) : parts;

/** The database and name that the parts of a permanent object's name mean. */
export function qualify(parts: readonly string[], { settings, database }: Viewpoint): QualifiedName {
  const rest = withoutCatalog(parts, 1).map((part) => settings.nameKey(part));
  if (parts.length === 1) return { database, name: rest[0] };
  if (rest.length === 2) return { database: rest[0], name: rest[1] };
  throw new SparkError(
    'REQUIRES_SINGLE_PART_NAMESPACE',
    `${quoteNameParts(parts)} should be name, database.name or ${CATALOG_NAME}.database.name.`,
  );
}

export const databaseName = (parts: readonly string[], settings: Settings): string =>
  settings.nameKey(withoutCatalog(parts, 1).join('.'));

export function requireDatabase({ catalog }: SessionState, name: string): Database {
  const found = catalog.databases.get(name);
  if (found) return found;
  const near = nearest(name, [...catalog.databases.keys()], String).map(quoteName);
  throw new SparkError('SCHEMA_NOT_FOUND', `There is no database ${quoteName(name)}.${didYouMean(near)}`);
}

const isInSight = (key: string, { temporaryObjects }: Viewpoint): boolean => temporaryObjects?.includes(key) ?? true;

/** The name that a temporary view has if these parts can mean one. */
export function temporaryName(parts: readonly string[], settings: Settings): Named | undefined {
  const name = settings.nameKey(parts.at(-1)!);
  if (parts.length === 1) return { name };
  const isGlobal = parts.length === 2 && parts[0].toLowerCase() === GLOBAL_TEMP_DATABASE;
  return isGlobal ? { database: GLOBAL_TEMP_DATABASE, name } : undefined;
}

export const temporaryViews = (state: SessionState, isGlobal: boolean): Map<string, Relation> =>
  isGlobal ? state.shared.globalViews : state.tempViews;

/** A temporary view hides a table of the same name. */
export function findRelation(
  state: SessionState,
  parts: readonly string[],
  from: Viewpoint = state,
): Found<Relation> | undefined {
  const temporary = temporaryName(parts, from.settings);
  const view = temporary && temporaryViews(state, parts.length > 1).get(temporary.name);
  if (temporary && view && isInSight(relationKey(temporary), from)) {
    return { entry: view, parts: nameParts(temporary), key: relationKey(temporary), isTemporary: true };
  }
  const entry = state.catalog.relation(qualify(parts, from));
  return entry && { entry, parts: nameParts(entry), key: relationKey(entry), isTemporary: false };
}

export function relationNotFound(state: SessionState, parts: readonly string[], span?: Span): SparkError {
  const known = [
    ...[...state.tempViews.keys()].map((name) => [name]),
    ...[...state.shared.globalViews.keys()].map((name) => [GLOBAL_TEMP_DATABASE, name]),
    ...[...state.catalog.databases.values()].flatMap(({ name: database, relations }) =>
      [...relations.keys()].map((name) => (database === state.database ? [name] : [database, name])),
    ),
  ];
  const near = nearest(parts.at(-1)!, known, (candidate) => candidate.at(-1)!).map(quoteNameParts);
  const message = `There is no table or view ${quoteNameParts(parts)}.${didYouMean(near)}`;
  return new SparkError('TABLE_OR_VIEW_NOT_FOUND', message, span);
}

export function findFunction(
  state: SessionState,
  parts: readonly string[],
  from: Viewpoint = state,
): Found<SqlFunction> | undefined {
  const temporary = parts.length === 1 ? state.tempFunctions.get(from.settings.nameKey(parts[0])) : undefined;
  if (temporary && isInSight(functionKey(temporary), from)) {
    return { entry: temporary, parts: [temporary.name], key: functionKey(temporary), isTemporary: true };
  }
  if (parts.length > 3) return undefined;
  const { database, name } = qualify(parts, from);
  const entry = state.catalog.databases.get(database)?.functions.get(name);
  return entry && { entry, parts: nameParts(entry), key: functionKey(entry), isTemporary: false };
}

/** Refuses a list in which two names are the same. */
export function checkDistinct(names: readonly string[], settings: Settings, error: (name: string) => SparkError): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(settings.nameKey(name))) throw error(quoteName(name));
    seen.add(settings.nameKey(name));
  }
}

export const checkDistinctColumns = (names: readonly string[], settings: Settings): void =>
  checkDistinct(
    names,
    settings,
    (name) => new SparkError('COLUMN_ALREADY_EXISTS', `The column ${name} is there twice.`),
  );

/** The name becomes that of a folder. */
export function checkStorableName(name: string): void {
  if (/^\w+$/.test(name)) return;
  throw new SparkError(
    'INVALID_SCHEMA_OR_RELATION_NAME',
    `${quoteName(name)} cannot name a database, table or view: use only letters, digits and underscores.`,
  );
}

export const findColumn = <Column extends { readonly name: string }>(
  columns: readonly Column[],
  name: string,
  settings: Settings,
): Column | undefined => columns.find((column) => settings.nameKey(column.name) === settings.nameKey(name));

export function requireColumn<Column extends { readonly name: string }>(
  columns: readonly Column[],
  name: string,
  settings: Settings,
  span?: Span,
): Column {
  const found = findColumn(columns, name, settings);
  if (found) return found;
  const near = nearest(name, columns, (column) => column.name).map((column) => quoteName(column.name));
  const message = `The table has no column ${quoteName(name)}.${didYouMean(near)}`;
  throw new SparkError('UNRESOLVED_COLUMN.WITH_SUGGESTION', message, span);
}
