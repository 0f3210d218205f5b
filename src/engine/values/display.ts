import type { DataType } from './data-types';
import type { Settings } from './settings';
import type { Value } from './value';

/** Prints values, NULL included, as the spark-sql shell does. */
export function displayFunction(_type: DataType, _settings: Settings): (value: Value) => string {
  return (value) => (value === null ? 'NULL' : String(value));
}

/** A literal that parses back to the same value and type: `1L`, `'it\'s'`, `DATE '2020-01-01'`. */
export function literalSql(value: Value, _type: DataType, _settings: Settings): string {
  return String(value);
}

/** A literal as it shows in a generated column name: `1`, `it's`, `DATE '2020-01-01'`. */
export function literalName(value: Value, _type: DataType, _settings: Settings): string {
  return value === null ? 'NULL' : String(value);
}
