import type { Cell } from '../document';

const MAGIC = /^\s*(%%?)([A-Za-z][\w-]*)[^\S\n]*([^\n]*)(\n?)/;
const SQL_MAGICS = new Set(['sql', 'sparksql', 'spark-sql', 'spark_sql']);
const MARKDOWN_MAGICS = new Set(['md', 'md-sandbox', 'markdown']);
/** What may follow `%%sparksql` on its line: flags, or a variable to capture the result in. */
const MAGIC_OPTIONS = /^(?:--?[a-z].*|\w+\s*<<|df\w*)$/;

type Content = Pick<Cell, 'kind' | 'source' | 'language'>;

export const hasMagic = (text: string): boolean => MAGIC.test(text);

export function contentInLanguage(source: string, language: string): Content {
  if (SQL_MAGICS.has(language)) return { kind: 'sql', source };
  return MARKDOWN_MAGICS.has(language) ? { kind: 'markdown', source } : { kind: 'foreign', language, source };
}

/** Reads a cell's language from its leading `%name` or `%%name`, and takes that off. */
export function splitMagic(text: string, defaultLanguage: string): Content {
  const magic = MAGIC.exec(text);
  if (!magic) return contentInLanguage(text, defaultLanguage);
  const [whole, percent, name, restOfLine, lineEnd] = magic;
  const language = name.toLowerCase();
  const isOptions = percent === '%%' && SQL_MAGICS.has(language) && MAGIC_OPTIONS.test(restOfLine);
  const firstLine = restOfLine && !isOptions ? restOfLine + lineEnd : '';
  return contentInLanguage(firstLine + text.slice(whole.length), language);
}
