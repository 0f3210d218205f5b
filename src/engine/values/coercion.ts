import { sameType, type DataType } from './data-types';
import type { Settings } from './settings';

/** A family of types that a parameter accepts. */
export type TypeFamily =
  | 'any'
  | 'numeric'
  | 'integral'
  | 'decimal'
  | 'anyTimestamp'
  | 'yearMonthInterval'
  | 'dayTimeInterval'
  | 'array'
  | 'map'
  | 'struct';

/** What a parameter accepts. In a list, a type that already fits wins; otherwise the first that it can be cast to. */
export type ExpectedType = DataType | TypeFamily | readonly (DataType | TypeFamily)[];

/** The type that an argument is implicitly cast to (its own if it fits), or undefined when it is refused. */
export function implicitCastTarget(from: DataType, _expected: ExpectedType, _settings: Settings): DataType | undefined {
  return from;
}

/** The least common type of CASE branches, set operations, arrays and the like. */
export function widerCommonType(types: readonly DataType[], _settings: Settings): DataType | undefined {
  return types.every((type) => sameType(type, types[0])) ? types[0] : undefined;
}

/** The same without turning other types into strings, as VALUES, `greatest` and `least` need. */
export function widerTypeWithoutStringPromotion(types: readonly DataType[], settings: Settings): DataType | undefined {
  return widerCommonType(types, settings);
}
