import { castFunction } from '../../../values/cast';
import { isNumeric, isTimestamp, STRING, type DataType } from '../../../values/data-types';
import { daysFromCivil } from '../../../values/datetime/calendar';
import type { Settings } from '../../../values/settings';
import type { Value } from '../../../values/value';
import { MISSING, type ColumnProfile } from './column-profile';
import { digitsAt, isIsoDate, readDate, type DateOrder } from './dates';
import { readNumber, type DecimalMark } from './numbers';

/** Gives undefined for a cell that is not of the column's type. An empty cell is NULL. */
export type Converter = (cell: string) => Value | undefined;

export interface Spelling {
  readonly mark: DecimalMark;
  readonly order: DateOrder;
  readonly isOrderChosen: boolean;
}

export function converterTo(type: DataType, { mark, order, isOrderChosen }: Spelling, settings: Settings): Converter {
  if (type.kind === 'string') return (cell) => cell || null;
  const cast = castFunction(STRING, type, 'try', settings);
  const standardForm = (cell: string): string | undefined => {
    if (type.kind === 'date' || isTimestamp(type)) return isIsoDate(cell) ? cell : readDate(cell, order, isOrderChosen);
    if (!isNumeric(type)) return cell;
    const withoutLeadingZeros = (): string => cell.replace(/^([-+]?)0+(?=\d)/, '$1');
    return readNumber(cell, mark) ?? readNumber(withoutLeadingZeros(), mark);
  };
  return (written) => {
    const cell = written.trim();
    const standard = standardForm(cell);
    const value = standard === undefined ? null : cast(standard);
    return value ?? (cell === '' || MISSING.test(cell) ? null : undefined);
  };
}

/** For a type that was detected: the profile has checked every cell, so most need no second look. */
export function quickConverter(
  type: DataType,
  profile: ColumnProfile,
  mark: DecimalMark,
  checked: Converter,
): Converter {
  if (profile.respelled.count > 0 || profile.missing.count > 0) return checked;
  if (type.kind === 'date') {
    return (cell) =>
      cell.length === 10 && cell[4] === '-'
        ? daysFromCivil(digitsAt(cell, 0, 4), digitsAt(cell, 5, 2), digitsAt(cell, 8, 2))
        : checked(cell);
  }
  if (mark !== 'point' || !['int', 'bigint', 'double'].includes(type.kind)) return checked;
  return (cell) => {
    const value = Number(cell);
    // Zero may come from a blank cell.
    return cell === '0' || (value !== 0 && Math.abs(value) <= Number.MAX_SAFE_INTEGER) ? value : checked(cell);
  };
}
