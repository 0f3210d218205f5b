import type { ParsedExpression } from '../../plan/parsed-expression';
import { notImplemented } from '../../values/errors';
import type { Cursor } from '../cursor';
import { dataType } from '../data-types';
import { atName, nameSegment, onlyPart, plainName } from '../names';
import { stringLiteral } from '../strings';
import { builtin, textLiteral } from './build';
import { atInteger, integer } from './numbers';
import { valueExpression } from './operators';
import { primaryExpression } from './primary';

/** A primary expression with its subscripts, fields, casts and variant paths. */
export function postfixExpression(cursor: Cursor): ParsedExpression {
  const start = cursor.position;
  let child = primaryExpression(cursor);
  for (;;) {
    switch (cursor.key()) {
      case '[': {
        cursor.next();
        const index = cursor.nested(valueExpression);
        cursor.expect(']');
        child = { kind: 'subscript', child, index, span: cursor.spanFrom(start) };
        break;
      }
      case '.':
        child = member(cursor, start, child);
        break;
      case '::':
        cursor.next();
        child = { kind: 'cast', child, type: dataType(cursor), isTry: false, span: cursor.spanFrom(start) };
        break;
      case ':': {
        const path = variantPath(cursor);
        const span = cursor.spanFrom(start);
        child = builtin('variant_path', [child, textLiteral(path, span)], span);
        break;
      }
      default:
        if (!cursor.at('COLLATE') || !atName(cursor, 1)) return child;
        cursor.position += 2;
        throw notImplemented('collations', cursor.spanFrom(start));
    }
  }
}

function member(cursor: Cursor, start: number, child: ParsedExpression): ParsedExpression {
  cursor.expect('.');
  const nameStart = cursor.position;
  const name = onlyPart(nameSegment(cursor, 'a field name'), cursor.spanFrom(nameStart));
  const span = cursor.spanFrom(start);
  return child.kind === 'name'
    ? { kind: 'name', parts: [...child.parts, name], span }
    : { kind: 'field', child, name, span };
}

/** `:a.b[0]['c']` as a JSON path. */
function variantPath(cursor: Cursor): string {
  cursor.expect(':');
  let path = `$${pathStep(cursor)}`;
  while (cursor.at('[') || cursor.accept('.')) path += pathStep(cursor);
  return path;
}

function pathStep(cursor: Cursor): string {
  if (!cursor.accept('[')) return keyStep(plainName(cursor, 'a field name or "["'));
  const step = atInteger(cursor) ? `[${integer(cursor)}]` : keyStep(stringLiteral(cursor));
  cursor.expect(']');
  return step;
}

function keyStep(key: string): string {
  if (/^\w+$/.test(key)) return `.${key}`;
  return key.includes("'") ? `["${key}"]` : `['${key}']`;
}
