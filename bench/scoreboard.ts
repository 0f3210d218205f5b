/** A figure of Kindling's, then DuckDB-Wasm's. */
export type Pair = readonly [ours: number, theirs: number];

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

export const geometricMean = (pairs: readonly Pair[]): number =>
  Math.exp(pairs.reduce((sum, [ours, theirs]) => sum + Math.log(ours / theirs), 0) / pairs.length);

const figure = (value: number): string => value.toFixed(value < 10 ? 2 : 0);

const pairCells = ([ours, theirs]: Pair): string[] => [
  figure(ours),
  figure(theirs),
  (ours / theirs).toFixed(ours < theirs / 20 ? 3 : 2),
];

function printLine(label: string, cells: readonly string[], note = ''): void {
  console.log(`${label.padEnd(22)}${cells.map((cell) => cell.padStart(11)).join('')}  ${note}`.trimEnd());
}

export function printHeader(): void {
  printLine('milliseconds', ['Kindling', 'DuckDB', 'ratio', 'first run', 'DuckDB', 'ratio']);
}

export const printPairs = (label: string, pairs: readonly Pair[], note?: string): void =>
  printLine(label, pairs.flatMap(pairCells), note);
