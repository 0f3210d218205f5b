import * as v from 'valibot';
import { notebookSchema } from '../document';
import { conflictCopyOf } from './autosave';
import type { NotebookDatabase, SaveRequest } from './notebook-database';

// A closing tab may not live to finish an IndexedDB write. Web Storage is synchronous, so the last edits wait there.
const PREFIX = 'kindling.draft.v1.';

const draftSchema = v.object({ notebook: notebookSchema, baseRevision: v.number(), writer: v.string() });

export function leaveDraft(storage: Storage, request: SaveRequest): void {
  storage.setItem(PREFIX + request.writer, JSON.stringify(request));
}

/** For a tab that lived on after all and has saved, so that its draft cannot later undo newer edits. */
export function dropDraft(storage: Storage, writer: string): void {
  storage.removeItem(PREFIX + writer);
}

/** Saves what closed tabs left behind. A draft is removed only once it is saved. */
export async function recoverDrafts(storage: Storage, database: NotebookDatabase): Promise<void> {
  const keys = Array.from({ length: storage.length }, (_, at) => storage.key(at) ?? '');
  for (const key of keys.filter((candidate) => candidate.startsWith(PREFIX))) {
    const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), draftSchema), storage.getItem(key));
    if (!parsed.success) continue;
    const draft = parsed.output;
    if ((await database.save(draft)) === 'conflict') {
      await database.save({ ...draft, notebook: { ...draft.notebook, ...conflictCopyOf(draft.notebook) } });
    }
    storage.removeItem(key);
  }
}
