import Papa from 'papaparse';
import { invalidFile } from './survey';

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_ROWS = 200;

export interface TextTable {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly notes: readonly string[];
}

const isBlank = (cell: string): boolean => cell.trim() === '';

const split = (text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> =>
  Papa.parse<string[]>(text, { delimiter, preview, newline: '\n', skipEmptyLines: 'greedy' });

/** The delimiter under which most rows have the same number of cells, two at least. */
function detectDelimiter(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const counts = new Map<number, number>();
    for (const { length } of split(text, delimiter, SAMPLE_ROWS).data)
      if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
    return Math.max(0, ...[...counts].map(([width, rows]) => rows - 1 / width));
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

function uniqueNames(header: readonly string[]): string[] {
  const taken = new Set<string>();
  return header.map((cell, at) => {
    const base = cell.trim() || `_c${at}`;
    let name = base;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${base}_${copy}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

export function readDelimitedTable(name: string, content: string): TextTable {
  const declared = /^sep=(.)\r?\n/i.exec(content);
  const text = content.slice(declared?.[0].length).replaceAll(/\r\n?/g, '\n');
  const { data, errors } = split(text, declared?.[1] ?? detectDelimiter(text));
  if (errors.length) {
    const line = text.slice(0, errors[0].index).split('\n').length;
    throw invalidFile(name, `the quotes of a value on line ${line} do not close properly`);
  }
  if (!data.length) throw invalidFile(name, 'it is empty');

  const filled = (row: readonly string[]): number => row.filter((cell) => !isBlank(cell)).length;
  const isWide =
    data.slice(0, SAMPLE_ROWS).filter((row) => filled(row) > 1).length * 2 >= Math.min(data.length, SAMPLE_ROWS);
  const headerAt = isWide ? data.findIndex((row) => filled(row) > 1) : 0;
  const header = data[headerAt];
  const rows = data.slice(headerAt + 1);
  const overlong = rows.findIndex((row) => row.length > header.length && filled(row.slice(header.length)) > 0);
  if (overlong >= 0) {
    throw invalidFile(
      name,
      `row ${overlong + 1} has ${rows[overlong].length} values but the header has ${header.length}`,
    );
  }
  const notes = data
    .slice(0, headerAt)
    .map((row) => `"${row.join('').trim()}" above the header of ${name} was taken for a title and left out.`);
  return { header: uniqueNames(header), rows, notes };
}
