import type { Notebook } from '../../notebook/document';
import { messageOf, plural } from '../design/format';
import { dismiss, notify } from '../design/toasts';
import { previewRelation } from '../explorer/preview-relation';
import { pickFiles } from '../files/browser-files';
import { currentNotebook } from '../notebook/notebook-store';
import { engine } from '../session/engine';
import { refreshSummary, sessionIdOf } from '../session/sessions';
import { noteChanges } from '../session/staleness';

/** A name that needs no quoting: "Q1 Sales.csv" gives q1_sales. */
export function tableNameFor(fileName: string): string {
  const stem = fileName
    .replace(/(\.\w+)(\.gz)?$/i, '')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '');
  const name = stem
    .toLowerCase()
    .replace(/\W+/g, '_')
    .replace(/^_+|_+$/g, '');
  return /^\d/.test(name) ? `t_${name}` : name || 'imported';
}

/** The names that a new table in the current database cannot take, or would be hidden behind. */
export async function takenNames(notebook: Notebook): Promise<Set<string>> {
  const summary = await refreshSummary(notebook);
  const visible = summary?.relations.filter(({ database }) => !database || database === summary.currentDatabase);
  return new Set(visible?.map(({ name }) => name.toLowerCase()));
}

export async function createTableFromFile(notebook: Notebook, file: File, table: string): Promise<readonly string[]> {
  const sessionId = await sessionIdOf(notebook);
  const notes = await engine.call((host) => host.importFile(sessionId, file, table));
  const summary = await refreshSummary(notebook);
  noteChanges(sessionId, [`relation:${summary?.currentDatabase}.${table}`]);
  return notes;
}

/** Makes a new table of each file. It never replaces a table: a name that is taken gets a number. */
export async function importFiles(files: readonly File[]): Promise<void> {
  for (const file of files) {
    const progress = notify({ text: `Reading ${file.name}…`, tone: 'busy' });
    await importFile(currentNotebook(), file).catch((error: unknown) =>
      notify({ text: `${file.name} was not imported. ${messageOf(error)}`, tone: 'failed' }),
    );
    dismiss(progress);
  }
}

async function importFile(notebook: Notebook, file: File): Promise<void> {
  const taken = await takenNames(notebook);
  const stem = tableNameFor(file.name);
  let table = stem;
  for (let number = 2; taken.has(table); number++) table = `${stem}_${number}`;
  const notes = await createTableFromFile(notebook, file, table);
  const summary = await refreshSummary(notebook);
  const made = summary?.relations.find(
    ({ name, database }) => name === table && (!database || database === summary.currentDatabase),
  );
  const rows = made?.rowCount === undefined ? '' : ` with ${plural(made.rowCount, 'row')}`;
  notify({
    text: [`Created ${made?.kind === 'tempView' ? 'temporary view' : 'table'} ${table}${rows}.`, ...notes].join(' '),
    tone: notes.length > 0 ? 'lasting' : undefined,
    action: made && { label: 'Query it', run: () => previewRelation(made) },
  });
}

export const pickAndImportFiles = async (): Promise<void> => importFiles(await pickFiles({ multiple: true }));
