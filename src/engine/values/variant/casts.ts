import type { castFunction, CastMode } from '../cast';
import type { DataType } from '../data-types';
import { notImplemented } from '../errors';
import type { Settings } from '../settings';
import type { Value, VariantValue } from '../value';

/** A cast with VARIANT on one side. `cast` converts the scalars that a variant holds. */
export function variantCastFunction(
  _from: DataType,
  _to: DataType,
  _mode: CastMode,
  _settings: Settings,
  _cast: typeof castFunction,
): (value: Value) => Value {
  throw notImplemented('variant casts');
}

/** A variant as JSON text, which is how the shell prints it. */
export function variantToJson(_variant: VariantValue, _settings: Settings): string {
  throw notImplemented('variant printing');
}
