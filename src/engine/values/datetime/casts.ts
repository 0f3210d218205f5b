import type { CastMode } from '../cast';
import type { DataType } from '../data-types';
import { notImplemented } from '../errors';
import type { Settings } from '../settings';
import type { Value } from '../value';

/** Dates, timestamps and the three kinds of interval. */
export const isDatetimeOrInterval = ({ kind }: DataType): boolean =>
  kind === 'date' || kind.startsWith('timestamp') || kind.endsWith('Interval');

/** An allowed cast with a date, timestamp or interval on either side. In `try` mode it gives NULL and never throws. */
export function datetimeCastFunction(
  _from: DataType,
  _to: DataType,
  _mode: CastMode,
  _settings: Settings,
): (value: Value) => Value {
  throw notImplemented('datetime casts');
}

/** Prints a value that is not NULL as the shell does. */
export function datetimeDisplay(_type: DataType, _settings: Settings): (value: Value) => string {
  return String;
}

/** `DATE '2020-01-01'`, `INTERVAL '1' DAY`: also how the literal shows in a column name. */
export function datetimeLiteralSql(value: Value, _type: DataType, _settings: Settings): string {
  return String(value);
}
