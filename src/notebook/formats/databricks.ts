import { newCell, type Cell } from '../document';
import { splitMagic } from './magic';

const HEADER = /^(--|#|\/\/) Databricks notebook source[^\S\n]*(?:\n|$)/;
const DEFAULT_LANGUAGES = new Map([
  ['--', 'sql'],
  ['#', 'python'],
  ['//', 'scala'],
]);
/** SQL with a line like these would be read back as markup, unless it is written as a magic cell. */
const LOOKS_LIKE_MARKUP = /^-- (?:COMMAND -{5,}|MAGIC|DBTITLE \d)/m;

export const isDatabricksSource = (text: string): boolean => HEADER.test(text);

/** Also reads Python and Scala source notebooks, for the SQL and Markdown cells in them. */
export function readDatabricksCells(text: string): Cell[] {
  const [header, comment] = HEADER.exec(text) ?? ['', '--'];
  return text
    .slice(header.length)
    .split(new RegExp(`^${comment} COMMAND -{5,}[^\\S\\n]*$`, 'm'))
    .map((part) => readCell(part.replace(/^\n+|\n+$/g, ''), comment));
}

function readCell(text: string, comment: string): Cell {
  const heading = new RegExp(`^${comment} DBTITLE \\d+,(.*)\\n?`).exec(text);
  const title = heading?.[1] || undefined;
  const body = text.slice(heading?.[0].length);
  const language = DEFAULT_LANGUAGES.get(comment) ?? 'sql';
  if (!body.startsWith(`${comment} MAGIC`)) {
    return newCell(language === 'sql' ? { title, source: body } : { title, source: body, kind: 'foreign', language });
  }
  return newCell({ title, ...splitMagic(body.replace(new RegExp(`^${comment} MAGIC ?`, 'gm'), ''), language) });
}

export function writeDatabricksSource(cells: readonly Cell[]): string {
  return `-- Databricks notebook source\n${cells.map(writeCell).join('\n\n-- COMMAND ----------\n\n')}\n`;
}

function writeCell({ kind, language, title, source }: Cell): string {
  const heading = title ? `-- DBTITLE 1,${title.replace(/\s*\n\s*/g, ' ')}\n` : '';
  if (kind === 'sql' && !LOOKS_LIKE_MARKUP.test(source)) return heading + source;
  const magic = { sql: 'sql', markdown: 'md', foreign: language ?? 'raw' }[kind];
  const lines = `%${magic}\n${source}`.split('\n');
  return heading + lines.map((line) => (line ? `-- MAGIC ${line}` : '-- MAGIC')).join('\n');
}
