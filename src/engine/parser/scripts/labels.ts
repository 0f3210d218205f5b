import type { Cursor } from '../cursor';
import { atName, identifier } from '../names';

/** These qualify session variables, so nothing in a script may take their place. */
const FORBIDDEN_NAME = /^(?:builtin|session|sys.*)$/;

/** A block, loop or FOR variable that surrounds the statement being read. */
export interface Enclosing {
  readonly name: string;
  readonly kind: 'block' | 'loop' | 'forVariable';
}

/** Reads the name of a label or FOR variable, and checks that it is free. */
export function newName(cursor: Cursor, enclosing: readonly Enclosing[]): string {
  const start = cursor.position;
  const name = labelName(cursor);
  if (FORBIDDEN_NAME.test(name)) {
    const message = 'A label or FOR variable cannot be called session or builtin, or start with sys.';
    throw cursor.errorFrom(start, 'LABEL_OR_FOR_VARIABLE_NAME_FORBIDDEN', message);
  }
  if (enclosing.some((outer) => outer.name === name)) {
    throw cursor.errorFrom(
      start,
      'LABEL_OR_FOR_VARIABLE_ALREADY_EXISTS',
      `An enclosing statement already uses the name ${name}.`,
    );
  }
  return name;
}

const labelName = (cursor: Cursor): string => identifier(cursor, 'a label').toLowerCase();

export function optionalBeginLabel(cursor: Cursor, enclosing: readonly Enclosing[]): string | undefined {
  const colon = cursor.at('IDENTIFIER', '(') ? cursor.afterGroup(1) : 1;
  const isLabelled = ['BEGIN', 'WHILE', 'REPEAT', 'LOOP', 'FOR'].includes(cursor.key(colon + 1));
  if (!atName(cursor) || cursor.key(colon) !== ':' || !isLabelled) return undefined;
  const label = newName(cursor, enclosing);
  cursor.expect(':');
  return label;
}

export function checkEndLabel(cursor: Cursor, label: string | undefined): void {
  const start = cursor.position;
  if (!atName(cursor)) return;
  if (!cursor.atStatementEnd(1) && !cursor.at('IDENTIFIER')) return;
  const endLabel = labelName(cursor);
  if (label === undefined) {
    throw cursor.errorFrom(
      start,
      'END_LABEL_WITHOUT_BEGIN_LABEL',
      `This ends with the label ${endLabel} but does not begin with it.`,
    );
  }
  if (endLabel !== label)
    throw cursor.errorFrom(start, 'LABELS_MISMATCH', `This begins with the label ${label} but ends with ${endLabel}.`);
}

/** Reads the label after LEAVE or ITERATE. */
export function jumpTarget(cursor: Cursor, kind: 'leave' | 'iterate', enclosing: readonly Enclosing[]): string {
  const start = cursor.position - 1;
  const label = labelName(cursor);
  const target = enclosing.find((outer) => outer.name === label && outer.kind !== 'forVariable');
  if (!target)
    throw cursor.errorFrom(
      start,
      'INVALID_LABEL_USAGE.DOES_NOT_EXIST',
      `No enclosing block or loop has the label ${label}.`,
    );
  if (kind === 'iterate' && target.kind === 'block') {
    throw cursor.errorFrom(
      start,
      'INVALID_LABEL_USAGE.ITERATE_IN_COMPOUND',
      `ITERATE repeats a loop, but ${label} is a block.`,
    );
  }
  return label;
}
