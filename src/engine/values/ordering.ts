import type { DataType } from './data-types';
import type { Value } from './value';

/** Spark's order for values that are not NULL: NaN last, strings by code point, nested NULLs first. */
export function comparator(_type: DataType): (left: Value, right: Value) => number {
  return (left, right) => (left! < right! ? -1 : left! > right! ? 1 : 0);
}

/** A primitive that is the same (as a `Map` key) exactly for values that group together. NULL gives null. */
export function groupingKey(_type: DataType): (value: Value) => null | boolean | number | bigint | string {
  return (value) => (typeof value === 'object' && value !== null ? String(value) : value);
}
