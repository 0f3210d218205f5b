import type { ResultHandle } from '../../worker/messages';

// grid.css has the same heights.
export const ROW_HEIGHT = 26;
export const HEADER_HEIGHT = 42;
export const MIN_COLUMN_WIDTH = 56;

/** Browsers cannot lay out an element much taller. Past it, a pixel of scrolling stands for more than a pixel of rows. */
const MAX_EXTENT = 6_000_000;
const CHARACTER_WIDTH = 7.3;
const MAX_FITTED_WIDTH = 440;

export const extentOf = (rowCount: number): number => Math.min(MAX_EXTENT, HEADER_HEIGHT + rowCount * ROW_HEIGHT);

export const rowNumberWidth = (rowCount: number): number => Math.max(38, 20 + 7 * String(rowCount).length);

/** Widths that fit the header and the first rows. */
export function fittedWidths({ columns, firstPage, rowCount }: ResultHandle): number[] {
  return columns.map(({ name, type, family }, at) => {
    const longest = Math.max(0, ...firstPage.map((row) => row[at]?.length ?? 4));
    // Numbers further down are often longer, and a number that is cut off misleads.
    const spare = family === 'number' && rowCount > firstPage.length ? String(rowCount).length - 1 : 0;
    const header = 52 + Math.max(name.length * CHARACTER_WIDTH, Math.min(type.length, 22) * 6.4);
    return Math.ceil(Math.min(MAX_FITTED_WIDTH, Math.max(header, 24 + (longest + spare) * CHARACTER_WIDTH)));
  });
}

/** Where each column starts, and last where they all end. */
export function columnEdges(widths: readonly number[], start: number): number[] {
  const edges = [start];
  for (const width of widths) edges.push(edges[edges.length - 1] + width);
  return edges;
}

export function columnAt(edges: readonly number[], x: number): number {
  const next = edges.findIndex((edge) => edge > x);
  return next < 0 ? edges.length - 2 : Math.max(0, next - 1);
}

export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

export const indexRange = (first: number, end: number): number[] =>
  Array.from({ length: Math.max(0, end - first) }, (_, at) => first + at);
