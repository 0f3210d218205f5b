import type { ParsedExpression } from '../plan/parsed-expression';
import type { ParsedPlan } from '../plan/parsed-plan';
import type { DataType, StructType } from '../values/data-types';
import { notImplemented } from '../values/errors';
import type { Settings } from '../values/settings';
import type { Source } from '../values/span';

export function parseQuery(_source: Source, _settings: Settings): ParsedPlan {
  throw notImplemented('parsing');
}

export function parseExpression(_source: Source, _settings: Settings): ParsedExpression {
  throw notImplemented('parsing');
}

/** The text of IDENTIFIER('a.b'). */
export function parseNameParts(_text: string, _settings: Settings): string[] {
  throw notImplemented('parsing');
}

export function parseDataType(_text: string, _settings: Settings): DataType {
  throw notImplemented('parsing');
}

/** A column list: `a INT, b STRING`. */
export function parseTableSchema(_text: string, _settings: Settings): StructType {
  throw notImplemented('parsing');
}

/** Where each statement of a text is. A BEGIN…END script is one; a piece that holds only comments is none. Never throws. */
export function splitStatements(_text: string): { start: number; end: number }[] {
  throw notImplemented('parsing');
}
