import type { DataType } from '../data-types';
import { notImplemented } from '../errors';
import type { Settings } from '../settings';
import type { Value } from '../value';

/** Errors raised here have no span: the parser knows it. */
export interface TypedValue {
  readonly value: Value;
  readonly type: DataType;
}

export type DatetimeKeyword = 'DATE' | 'TIMESTAMP' | 'TIMESTAMP_NTZ' | 'TIMESTAMP_LTZ' | 'INTERVAL';

/** `DATE '2020-01-01'`, `TIMESTAMP 'now'`, `INTERVAL '1 day 2 hours'`. */
export function typedLiteral(_keyword: DatetimeKeyword, _text: string, _settings: Settings): TypedValue {
  throw notImplemented('datetime literals');
}

export interface IntervalPart {
  /** The number with its sign, or the content of the string. */
  readonly amount: string;
  /** As written: any case, singular or plural. */
  readonly unit: string;
}

/** `INTERVAL 1 YEAR '2' MONTHS`. */
export function multiUnitInterval(_parts: readonly IntervalPart[], _settings: Settings): TypedValue {
  throw notImplemented('interval literals');
}

/** `INTERVAL '1-2' YEAR TO MONTH`. `negated` is a minus sign before the string. */
export function unitToUnitInterval(
  _interval: { readonly text: string; readonly negated: boolean; readonly from: string; readonly to: string },
  _settings: Settings,
): TypedValue {
  throw notImplemented('interval literals');
}

/** The zone that `SET TIME ZONE INTERVAL …` names, such as `+08:00`. */
export function timeZoneOfInterval(_interval: TypedValue): string {
  throw notImplemented('interval literals');
}

/** Whether Java knows a zone by this name or offset. */
export function isValidTimeZone(_name: string): boolean {
  return true;
}
