import type { Cell } from './page/main';

type Rows = readonly (readonly Cell[])[];

interface Tolerance {
  readonly absolute: number;
  readonly relative: number;
}

/** Spark rounds an average or quotient of decimals to six places where DuckDB gives a double. */
export const DUCKDB_TOLERANCE: Tolerance = { absolute: 1e-6, relative: 1e-9 };

function sameCell(left: Cell, right: Cell, { absolute, relative }: Tolerance): boolean {
  if (typeof left !== 'number' || typeof right !== 'number') return left === right;
  return Math.abs(left - right) <= absolute + relative * Math.abs(right);
}

/** How two answers differ, if they do. Rows may change places, since those that tie under ORDER BY can. */
export function differenceOf(ours: Rows, theirs: Rows, tolerance: Tolerance): string | undefined {
  const sameRow = (left: readonly Cell[], right: readonly Cell[]): boolean =>
    left.length === right.length && left.every((cell, at) => sameCell(cell, right[at], tolerance));
  if (ours.length !== theirs.length) return `${ours.length} rows against ${theirs.length}`;
  const displaced = theirs.filter((row, at) => !sameRow(ours[at], row));
  for (const row of ours.filter((candidate, at) => !sameRow(candidate, theirs[at]))) {
    const partner = displaced.findIndex((other) => sameRow(row, other));
    if (partner < 0) return `${JSON.stringify(row)} against ${JSON.stringify(displaced[0])}`;
    displaced.splice(partner, 1);
  }
  return undefined;
}
