import type { DataType } from './data-types';
import { notImplemented } from './errors';
import type { Settings } from './settings';
import type { Value } from './value';

export type CastMode = 'ansi' | 'legacy' | 'try';

export function canCast(_from: DataType, _to: DataType, _mode: CastMode): boolean {
  return true;
}

/** Whether casting a value that is not NULL can give NULL. */
export function castCanGiveNull(_from: DataType, _to: DataType, _mode: CastMode): boolean {
  return true;
}

/** The conversion of a value that is not NULL. */
export function castFunction(
  _from: DataType,
  _to: DataType,
  _mode: CastMode,
  _settings: Settings,
): (value: Value) => Value {
  throw notImplemented('casts');
}
