import type { HandlerTriggers } from '../../plan/parsed-script';
import { SPARK_SQL_STATES } from '../../values/sql-states';
import type { Cursor } from '../cursor';
import { atName, dottedName } from '../names';
import { stringLiteral } from '../strings';

const USER_DEFINED_SQL_STATE = '45000';

export function atConditionDeclaration(cursor: Cursor): boolean {
  let at = 1;
  while (cursor.key(at + 1) === '.') at += 2;
  return cursor.at('DECLARE') && atName(cursor, at) && cursor.key(at + 1) === 'CONDITION';
}

/** Classes 00 and 01 are not errors, and XX is for faults in the engine. */
function sqlStateValue(cursor: Cursor): string {
  cursor.accept('VALUE');
  const start = cursor.position;
  const sqlState = stringLiteral(cursor);
  if (/^(?!00|01|XX)[A-Za-z\d]{5}$/.test(sqlState)) return sqlState.toUpperCase();
  throw cursor.errorFrom(
    start,
    'INVALID_SQLSTATE',
    'A SQLSTATE is five letters or digits that do not start with 00, 01 or XX.',
  );
}

/** Reads DECLARE … CONDITION into the conditions of its block. */
export function declareCondition(cursor: Cursor, conditions: Map<string, string>): void {
  const start = cursor.position;
  cursor.expect('DECLARE');
  const parts = dottedName(cursor);
  cursor.expect('CONDITION');
  const sqlState = cursor.accept('FOR', 'SQLSTATE') ? sqlStateValue(cursor) : USER_DEFINED_SQL_STATE;
  const name = parts.join('.').toUpperCase();
  if (parts.length > 1) {
    throw cursor.errorFrom(
      start,
      'INVALID_ERROR_CONDITION_DECLARATION.QUALIFIED_CONDITION_NAME',
      'The name of a condition has one part.',
    );
  }
  if (!/^\w+$/.test(name)) {
    const condition = 'INVALID_ERROR_CONDITION_DECLARATION.SPECIAL_CHARACTER_FOUND';
    throw cursor.errorFrom(start, condition, 'The name of a condition holds only letters, digits and underscores.');
  }
  if (conditions.has(name))
    throw cursor.errorFrom(start, 'DUPLICATE_CONDITION_IN_SCOPE', `This block already declares the condition ${name}.`);
  conditions.set(name, sqlState);
}

/** The list after HANDLER FOR. `declared` holds the SQLSTATE of each condition that the script has declared. */
export function handlerTriggers(cursor: Cursor, declared: ReadonlyMap<string, string>): HandlerTriggers {
  const start = cursor.position;
  const triggers = { conditions: [] as string[], sqlStates: [] as string[], sqlException: false, notFound: false };
  const names = new Set<string>();
  const once = (name: string, subclass: string): void => {
    if (names.has(name))
      throw cursor.errorFrom(start, `INVALID_HANDLER_DECLARATION.${subclass}`, `The handler lists ${name} twice.`);
    names.add(name);
  };
  cursor.commaSeparated(() => {
    const nameStart = cursor.position;
    if (cursor.accept('SQLSTATE')) {
      const sqlState = sqlStateValue(cursor);
      once(`SQLSTATE '${sqlState}'`, 'DUPLICATE_SQLSTATE_IN_HANDLER_DECLARATION');
      triggers.sqlStates.push(sqlState);
      return;
    }
    const name = cursor.accept('NOT', 'FOUND')
      ? 'NOT FOUND'
      : dottedName(cursor, 'a condition').join('.').toUpperCase();
    once(name, 'DUPLICATE_CONDITION_IN_HANDLER_DECLARATION');
    const declaredState = declared.get(name);
    if (name === 'NOT FOUND') triggers.notFound = true;
    else if (name === 'SQLEXCEPTION') triggers.sqlException = true;
    else if (declaredState) triggers.sqlStates.push(declaredState);
    else if (Object.hasOwn(SPARK_SQL_STATES, name.split('.')[0])) triggers.conditions.push(name);
    else
      throw cursor.errorFrom(
        nameStart,
        'INVALID_HANDLER_DECLARATION.CONDITION_NOT_FOUND',
        `${name} is neither an error condition of Spark nor a declared one.`,
      );
  });
  if ((triggers.sqlException || triggers.notFound) && triggers.conditions.length + triggers.sqlStates.length > 0) {
    const message = 'SQLEXCEPTION and NOT FOUND cannot be listed with a condition or a SQLSTATE.';
    throw cursor.errorFrom(start, 'INVALID_HANDLER_DECLARATION.INVALID_CONDITION_COMBINATION', message);
  }
  return triggers;
}
