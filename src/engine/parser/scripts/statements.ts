import type { ParsedHandler, ScriptBlock, ScriptBranch, ScriptStatement } from '../../plan/parsed-script';
import { booleanSetting } from '../../values/settings';
import { atAssignments, setVariable } from '../commands/variables';
import type { Cursor } from '../cursor';
import { expression } from '../expressions/operators';
import { words } from '../keywords';
import { atQuery } from '../queries/lookahead';
import { query } from '../queries/query';
import { plainStatement } from '../statement';
import { atConditionDeclaration, declareCondition, handlerTriggers } from './conditions';
import { checkEndLabel, jumpTarget, newName, optionalBeginLabel, type Enclosing } from './labels';

const SCRIPTING_ENABLED = booleanSetting('spark.sql.scripting.enabled', true);
const CONTINUE_HANDLERS_ENABLED = booleanSetting('spark.sql.scripting.continueHandlerEnabled', false);

const BODY_ENDINGS = words('END ELSE ELSEIF WHEN UNTIL');

/** What surrounds the statement being read. */
interface Context {
  readonly enclosing: readonly Enclosing[];
  readonly conditions: ReadonlyMap<string, string>;
}

const inside = (context: Context, name: string | undefined, kind: Enclosing['kind']): Context =>
  name === undefined ? context : { ...context, enclosing: [...context.enclosing, { name, kind }] };

export const atScript = (cursor: Cursor): boolean => cursor.at('BEGIN');

export function script(cursor: Cursor): ScriptBlock {
  const start = cursor.position;
  const body = block(cursor, { enclosing: [], conditions: new Map() }, undefined);
  if (!cursor.settings.get(SCRIPTING_ENABLED)) {
    throw cursor.errorFrom(
      start,
      'UNSUPPORTED_FEATURE.SQL_SCRIPTING',
      `Scripts are off. SET ${SCRIPTING_ENABLED.key} = true to run them.`,
    );
  }
  return { ...body, span: cursor.spanFrom(start) };
}

const atHandler = (cursor: Cursor): boolean => cursor.at('DECLARE') && cursor.key(2) === 'HANDLER';

function block(cursor: Cursor, outer: Context, label: string | undefined): Omit<ScriptBlock, 'span'> {
  cursor.expect('BEGIN');
  cursor.accept('NOT', 'ATOMIC');
  const handlers: ParsedHandler[] = [];
  const body: ScriptStatement[] = [];
  const ownConditions = new Map<string, string>();
  let context = inside(outer, label, 'block');
  while (!cursor.accept('END')) {
    const start = cursor.position;
    const isPastVariables =
      handlers.length > 0 || (body.length > 0 && body[body.length - 1].kind !== 'declareVariable');
    if (atConditionDeclaration(cursor)) {
      declareCondition(cursor, ownConditions);
      if (isPastVariables) throw misplaced(cursor, start, 'condition');
      context = { ...context, conditions: new Map([...outer.conditions, ...ownConditions]) };
    } else if (atHandler(cursor)) {
      handlers.push(handler(cursor, context));
      if (body.some(({ kind }) => kind !== 'declareVariable')) throw misplaced(cursor, start, 'handler');
    } else {
      const next = statement(cursor, context);
      if (next.kind === 'declareVariable' && isPastVariables) throw misplaced(cursor, start, 'variable');
      body.push(next);
    }
    cursor.expect(';');
  }
  return { kind: 'block', label, handlers, body };
}

function misplaced(cursor: Cursor, start: number, declared: 'variable' | 'condition' | 'handler'): Error {
  const conditions = {
    variable: 'INVALID_VARIABLE_DECLARATION.ONLY_AT_BEGINNING',
    condition: 'INVALID_ERROR_CONDITION_DECLARATION.NOT_AT_START_OF_COMPOUND_STATEMENT',
    handler: 'INVALID_HANDLER_DECLARATION.WRONG_PLACE_OF_DECLARATION',
  } as const;
  const message = `This ${declared} is out of place. A BEGIN…END block holds its variables and conditions first, then its handlers, then its other statements.`;
  return cursor.errorFrom(start, conditions[declared], message);
}

function handler(cursor: Cursor, context: Context): ParsedHandler {
  const start = cursor.position;
  cursor.expect('DECLARE');
  const action = cursor.expectOneOf('EXIT', 'CONTINUE') === 'EXIT' ? 'exit' : 'continue';
  cursor.expect('HANDLER', 'FOR');
  const triggers = handlerTriggers(cursor, context.conditions);
  const span = cursor.spanFrom(start);
  if (action === 'continue' && !cursor.settings.get(CONTINUE_HANDLERS_ENABLED)) {
    const message = `CONTINUE handlers are off. SET ${CONTINUE_HANDLERS_ENABLED.key} = true to use them.`;
    throw cursor.errorFrom(start, 'UNSUPPORTED_FEATURE.CONTINUE_EXCEPTION_HANDLER', message);
  }
  const isBlock = cursor.at('BEGIN') || cursor.at(cursor.key(), ':', 'BEGIN');
  return { action, triggers, body: isBlock ? statement(cursor, context) : simpleStatement(cursor), span };
}

/** The body of a branch or a loop, which declares nothing. */
function statements(cursor: Cursor, context: Context): ScriptStatement[] {
  const body: ScriptStatement[] = [];
  do {
    const start = cursor.position;
    if (atConditionDeclaration(cursor)) {
      declareCondition(cursor, new Map());
      throw misplaced(cursor, start, 'condition');
    }
    if (atHandler(cursor)) {
      handler(cursor, context);
      throw misplaced(cursor, start, 'handler');
    }
    const next = statement(cursor, context);
    if (next.kind === 'declareVariable') {
      throw cursor.errorFrom(
        start,
        'INVALID_VARIABLE_DECLARATION.NOT_ALLOWED_IN_SCOPE',
        'Declare variables at the start of a BEGIN…END block.',
      );
    }
    body.push(next);
    cursor.expect(';');
  } while (!BODY_ENDINGS.has(cursor.key()) || cursor.key(1) === ':');
  return body;
}

function statement(cursor: Cursor, context: Context): ScriptStatement {
  const start = cursor.position;
  const label = optionalBeginLabel(cursor, context.enclosing);
  const word = cursor.key();
  if (word === 'IF' || word === 'CASE')
    return { ...cursor.nested(() => choice(cursor, context)), span: cursor.spanFrom(start) };
  if (word === 'LEAVE' || word === 'ITERATE') {
    const kind = cursor.next().key === 'LEAVE' ? 'leave' : 'iterate';
    return { kind, label: jumpTarget(cursor, kind, context.enclosing), span: cursor.spanFrom(start) };
  }
  if (!['BEGIN', 'WHILE', 'REPEAT', 'LOOP', 'FOR'].includes(word)) return simpleStatement(cursor);
  const compound = cursor.nested(() =>
    word === 'BEGIN' ? block(cursor, context, label) : loop(cursor, inside(context, label, 'loop')),
  );
  if (word !== 'BEGIN') cursor.expect('END', word);
  checkEndLabel(cursor, label);
  return { ...compound, label, span: cursor.spanFrom(start) };
}

function simpleStatement(cursor: Cursor): ScriptStatement {
  const start = cursor.position;
  if (cursor.peek().kind === 'end') throw cursor.expected('a statement or END');
  if (cursor.at('SET') && cursor.key(1) !== 'CATALOG') {
    cursor.next();
    if (!atAssignments(cursor))
      throw cursor.expected('a variable and "=" (in a script, SET assigns variables and takes no VAR)');
    return { ...setVariable(cursor), span: cursor.spanFrom(start) };
  }
  const plain = plainStatement(cursor);
  if (plain.kind === 'command' && plain.command.kind === 'declareVariable') return plain.command;
  return { kind: 'plain', statement: plain, span: cursor.spanFrom(start) };
}

type Unplaced<Kind> = Kind extends unknown ? Omit<ScriptStatement & { kind: Kind }, 'span'> : never;

function choice(cursor: Cursor, context: Context): Unplaced<'choice'> {
  const word = cursor.next().key;
  const operand = word === 'CASE' && !cursor.at('WHEN') ? expression(cursor) : undefined;
  if (word === 'CASE') cursor.expect('WHEN');
  const branches: ScriptBranch[] = [];
  do {
    const test = expression(cursor);
    cursor.expect('THEN');
    branches.push({ test, body: statements(cursor, context) });
  } while (cursor.accept(word === 'IF' ? 'ELSEIF' : 'WHEN'));
  const otherwise = cursor.accept('ELSE') ? statements(cursor, context) : undefined;
  cursor.expect('END', word);
  return { kind: 'choice', operand, branches, otherwise };
}

function loop(cursor: Cursor, context: Context): Unplaced<'while' | 'repeat' | 'loop' | 'for'> {
  const word = cursor.next().key;
  if (word === 'LOOP') return { kind: 'loop', body: statements(cursor, context) };
  if (word === 'REPEAT') {
    const body = statements(cursor, context);
    cursor.expect('UNTIL');
    return { kind: 'repeat', body, condition: expression(cursor) };
  }
  if (word === 'WHILE') {
    const condition = expression(cursor);
    cursor.expect('DO');
    return { kind: 'while', condition, body: statements(cursor, context) };
  }
  const variable =
    cursor.key(1) === 'AS' || (!atQuery(cursor) && !cursor.at('(')) ? newName(cursor, context.enclosing) : undefined;
  if (variable !== undefined) cursor.expect('AS');
  const rows = query(cursor);
  cursor.expect('DO');
  return { kind: 'for', variable, query: rows, body: statements(cursor, inside(context, variable, 'forVariable')) };
}
