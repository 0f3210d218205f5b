import { newNotebook, type Notebook } from '../document';
import { isDatabricksSource, readDatabricksCells, writeDatabricksSource } from './databricks';
import { readJupyter, writeJupyter } from './jupyter';
import { readPlainSqlCells, writePlainSql } from './plain-sql';

export type NotebookFormat = 'sql' | 'databricks' | 'ipynb';

/** Reads plain SQL, a Databricks source notebook or a Jupyter notebook. The error's message names the file and cause. */
export function readNotebookFile(fileName: string, bytes: Uint8Array): Notebook {
  const name = fileName.replace(/^.*[\\/]/, '').replace(/\.\w+$/, '');
  try {
    return newNotebook({ name, ...readContent(fileName, decodeText(bytes).replace(/\r\n?/g, '\n')) });
  } catch (error) {
    throw new Error(`${fileName} cannot be opened. ${(error as Error).message}`, { cause: error });
  }
}

function readContent(fileName: string, text: string): Partial<Notebook> {
  if (isDatabricksSource(text)) return { cells: readDatabricksCells(text) };
  if (/\.ipynb$/i.test(fileName) || /^\s*\{\s*"/.test(text)) return readJupyter(text);
  if (/\.(py|scala)$/i.test(fileName)) throw new Error('It does not start as a Databricks source notebook does.');
  return { cells: readPlainSqlCells(text) };
}

function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  if (bytes.includes(0)) throw new Error('It is not a text file.');
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Streaming, since Node 20 otherwise reads it as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

export function writeNotebookFile(notebook: Notebook, format: NotebookFormat): { extension: string; text: string } {
  if (format === 'ipynb') return { extension: 'ipynb', text: writeJupyter(notebook) };
  return { extension: 'sql', text: (format === 'sql' ? writePlainSql : writeDatabricksSource)(notebook.cells) };
}
