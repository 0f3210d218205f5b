/** Some cells of one column. Cell `n` is `text` from `starts[n]` to `ends[n]`. */
export interface Cells {
  readonly text: string;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

export const cellAt = ({ text, starts, ends }: Cells, row: number): string => text.slice(starts[row], ends[row]);

export const repeatedCell = (text: string, count: number): Cells => ({
  text,
  starts: new Int32Array(count),
  ends: new Int32Array(count).fill(text.length),
});
