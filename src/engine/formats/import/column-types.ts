import { castFunction } from '../../values/cast';
import {
  BIGINT,
  BOOLEAN,
  DATE,
  decimalType,
  DOUBLE,
  INT,
  MAX_DECIMAL_PRECISION,
  STRING,
  TIMESTAMP,
  type DataType,
} from '../../values/data-types';
import type { Settings } from '../../values/settings';
import type { Value } from '../../values/value';

/** No leading zero and no plus sign: 007 and +4412 are codes, and stay text. */
const WHOLE = /^-?(0|[1-9]\d*)$/;
const FRACTION = /^-?(0|[1-9]\d*)?(\.\d+)?([eE][-+]?\d+)?$/;
const DIGITS_A_DOUBLE_KEEPS = 15;

const PATTERNS: readonly (readonly [DataType, RegExp])[] = [
  [BOOLEAN, /^(true|false)$/i],
  [INT, WHOLE],
  [BIGINT, WHOLE],
  [DATE, /^\d{4}-\d\d-\d\d$/],
  [TIMESTAMP, /^\d{4}-\d\d-\d\d([ T]\d\d:\d\d(:\d\d(\.\d{1,6})?)? ?(Z|[-+]\d\d(:?\d\d)?)?)?$/],
];

/** DOUBLE, as Spark would infer, unless that would lose digits. */
function fractionType(cells: readonly string[]): DataType | undefined {
  if (!cells.every((cell) => FRACTION.test(cell)) || cells.every((cell) => WHOLE.test(cell))) return undefined;
  if (cells.some((cell) => /e/i.test(cell))) return DOUBLE;
  const parts = cells.map((cell) => cell.replace('-', '').split('.'));
  if (parts.every((digits) => digits.join('').length <= DIGITS_A_DOUBLE_KEEPS)) return DOUBLE;
  const [whole, scale] = [0, 1].map((side) =>
    parts.reduce((most, digits) => Math.max(most, digits[side]?.length ?? 0), 0),
  );
  return whole + scale <= MAX_DECIMAL_PRECISION ? decimalType(whole + scale, scale) : undefined;
}

/** The narrowest type that holds every cell exactly, and the cells as values of it. An empty cell is NULL. */
export function typeColumn(cells: readonly string[], settings: Settings): { type: DataType; values: Value[] } {
  const present = cells.map((cell) => cell.trim()).filter(Boolean);
  const matching = PATTERNS.filter(([, pattern]) => present.every((cell) => pattern.test(cell))).map(([type]) => type);
  for (const type of present.length ? [...matching, fractionType(present)] : []) {
    if (!type) continue;
    const convert = castFunction(STRING, type, 'try', settings);
    try {
      const values = cells.map((cell) => (cell.trim() ? convert(cell.trim()) : null));
      if (values.filter((value) => value !== null).length === present.length) return { type, values };
    } catch {
      continue;
    }
  }
  return { type: STRING, values: cells.map((cell) => cell || null) };
}
