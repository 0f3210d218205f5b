import type { Notebook } from '../../notebook/document';
import { notify } from '../design/toasts';
import { fetchSiteFile } from '../files/browser-files';
import { sessionIdOf } from '../session/sessions';
import { createTableFromFile, tableNameFor, takenNames } from './import-files';

const preparedSessions = new Set<string>();

/** Makes tables of a notebook's data files, once for each session. A table that already has the name is left as it is. */
export async function loadSiteData(notebook: Notebook): Promise<void> {
  const sessionId = await sessionIdOf(notebook);
  if (notebook.dataFiles.length === 0 || preparedSessions.has(sessionId)) return;
  const taken = await takenNames(notebook);
  for (const path of notebook.dataFiles) {
    const table = tableNameFor(path.replace(/^.*\//, ''));
    if (taken.has(table)) continue;
    await createTableFromFile(notebook, await fetchSiteFile(path), table);
    notify({ text: `Created table ${table} from ${path}.` });
  }
  preparedSessions.add(sessionId);
}
