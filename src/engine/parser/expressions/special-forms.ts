import type { ParsedExpression } from '../../plan/parsed-expression';
import type { Cursor } from '../cursor';
import { dataType } from '../data-types';
import { words } from '../keywords';
import { atName, plainName } from '../names';
import { atQuery, followsName, groupHolds } from '../queries/lookahead';
import { query } from '../queries/query';
import { atQuotedString } from '../strings';
import { builtin, textLiteral } from './build';
import { expression, namedExpression, valueExpression } from './operators';

const TIME_UNITS = words('YEAR QUARTER MONTH WEEK DAY DAYOFYEAR HOUR MINUTE SECOND MILLISECOND MICROSECOND');
const TRIM_SIDES = words('BOTH LEADING TRAILING');

/** Reads CASE, CAST and the functions that have words among their arguments, if one comes next. */
export function specialForm(cursor: Cursor): ParsedExpression | undefined {
  const key = cursor.key();
  if (key === 'CASE') return followsName(cursor, 1) ? undefined : caseExpression(cursor);
  if (cursor.key(1) !== '(') return undefined;
  switch (key) {
    case 'CAST':
    case 'TRY_CAST':
      return groupHolds(cursor, 1, 'AS') || cursor.reserved.has(key) ? cast(cursor) : undefined;
    case 'EXISTS':
      return atQuery(cursor, 2) ? exists(cursor) : undefined;
    case 'STRUCT':
      return struct(cursor);
    case 'EXTRACT':
      return atName(cursor, 2) && cursor.key(3) === 'FROM' ? form(cursor, 'extract', extractArguments) : undefined;
    case 'POSITION':
      return groupHolds(cursor, 1, 'IN') ? form(cursor, 'locate', positionArguments) : undefined;
    case 'SUBSTR':
    case 'SUBSTRING':
      return groupHolds(cursor, 1, 'FROM') || groupHolds(cursor, 1, 'FOR')
        ? form(cursor, 'substring', substringArguments)
        : undefined;
    case 'OVERLAY':
      return groupHolds(cursor, 1, 'PLACING') ? form(cursor, 'overlay', overlayArguments) : undefined;
    case 'TRIM':
      return groupHolds(cursor, 1, 'FROM') ? trim(cursor) : undefined;
    case 'TIMESTAMPADD':
    case 'DATEADD':
    case 'DATE_ADD':
      return unitFunction(cursor, 'timestampadd');
    case 'TIMESTAMPDIFF':
    case 'DATEDIFF':
    case 'DATE_DIFF':
    case 'TIMEDIFF':
      return unitFunction(cursor, 'timestampdiff');
    default:
      return undefined;
  }
}

function caseExpression(cursor: Cursor): ParsedExpression {
  const start = cursor.position;
  cursor.expect('CASE');
  const operand = cursor.at('WHEN') ? undefined : expression(cursor);
  const branches: [ParsedExpression, ParsedExpression][] = [];
  do {
    cursor.expect('WHEN');
    const test = expression(cursor);
    cursor.expect('THEN');
    branches.push([test, expression(cursor)]);
  } while (cursor.at('WHEN'));
  const otherwise = cursor.accept('ELSE') ? [expression(cursor)] : [];
  if (!cursor.accept('END')) throw cursor.expected(otherwise.length > 0 ? 'END' : 'WHEN, ELSE or END');
  const span = cursor.spanFrom(start);
  const args = branches.flatMap(([test, result]) => [operand ? builtin('=', [operand, test], span) : test, result]);
  return builtin('when', [...args, ...otherwise], span);
}

function cast(cursor: Cursor): ParsedExpression {
  const start = cursor.position;
  const isTry = cursor.next().key === 'TRY_CAST';
  cursor.expect('(');
  const child = expression(cursor);
  cursor.expect('AS');
  const type = dataType(cursor);
  cursor.expect(')');
  return { kind: 'cast', child, type, isTry, span: cursor.spanFrom(start) };
}

function exists(cursor: Cursor): ParsedExpression {
  const start = cursor.position;
  cursor.next();
  return { kind: 'exists', query: cursor.parenthesized(query), span: cursor.spanFrom(start) };
}

const struct = (cursor: Cursor): ParsedExpression =>
  form(cursor, 'struct', () => (cursor.at(')') ? [] : cursor.commaSeparated(namedExpression)));

/** `WORD(…)`, with the arguments read by a rule of their own. */
function form(cursor: Cursor, name: string, readArguments: (cursor: Cursor) => ParsedExpression[]): ParsedExpression {
  const start = cursor.position;
  cursor.next();
  return builtin(name, cursor.parenthesized(readArguments), cursor.spanFrom(start));
}

function valueAfter(cursor: Cursor, ...separators: string[]): ParsedExpression {
  if (separators.length === 1) cursor.expect(separators[0]);
  else cursor.expectOneOf(...separators);
  return valueExpression(cursor);
}

function extractArguments(cursor: Cursor): ParsedExpression[] {
  const start = cursor.position;
  return [textLiteral(plainName(cursor), cursor.spanFrom(start)), valueAfter(cursor, 'FROM')];
}

const positionArguments = (cursor: Cursor): ParsedExpression[] => [valueExpression(cursor), valueAfter(cursor, 'IN')];

function substringArguments(cursor: Cursor): ParsedExpression[] {
  const args = [valueExpression(cursor), valueAfter(cursor, 'FROM', ',')];
  return cursor.at(')') ? args : [...args, valueAfter(cursor, 'FOR', ',')];
}

function overlayArguments(cursor: Cursor): ParsedExpression[] {
  const args = [valueExpression(cursor), valueAfter(cursor, 'PLACING'), valueAfter(cursor, 'FROM')];
  return cursor.at(')') ? args : [...args, valueAfter(cursor, 'FOR')];
}

function trim(cursor: Cursor): ParsedExpression {
  const side = TRIM_SIDES.has(cursor.key(2)) ? cursor.key(2) : undefined;
  return form(cursor, `trim_${(side ?? 'BOTH').toLowerCase()}`, () => {
    if (side) cursor.next();
    const characters = cursor.at('FROM') ? [] : [valueExpression(cursor)];
    return [valueAfter(cursor, 'FROM'), ...characters];
  });
}

/** With two arguments, or a first one that is no unit, these are ordinary functions. */
function unitFunction(cursor: Cursor, name: string): ParsedExpression | undefined {
  const isQuoted = atQuotedString(cursor, 2);
  if (!(isQuoted || TIME_UNITS.has(cursor.key(2))) || cursor.key(3) !== ',' || groupHolds(cursor, 1, ',') !== 2)
    return undefined;
  const start = cursor.position;
  const call = form(cursor, name, () => {
    const unit = textLiteral(cursor.textOf(cursor.next()), cursor.spanFrom(start + 2));
    return [unit, valueAfter(cursor, ','), valueAfter(cursor, ',')];
  });
  if (!isQuoted) return call;
  const message = `The unit is a word without quotes, one of ${[...TIME_UNITS].join(', ')}.`;
  throw cursor.errorFrom(start, 'INVALID_PARAMETER_VALUE.DATETIME_UNIT', message);
}
