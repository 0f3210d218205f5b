import * as v from 'valibot';
import { throwIfCanceled } from '../values/cancel';
import { SparkError } from '../values/errors';
import type { FileContent, FileStore } from './storage/file-store';
import { parentFolder } from './storage/paths';
import { UNFINISHED_SUFFIX } from './storage/storage';

/** No table can have this name. */
export const CATALOG_FOLDER = '.kindling';
export const JOURNAL_PATH = `${CATALOG_FOLDER}/journal.json`;

/** Changes to files that take effect together, at the moment when one file, the record, is created. */
export interface Commit {
  readonly id: string;
  /** Its text holds the id. There is none when the catalog lives in memory. */
  readonly record?: { readonly path: string; readonly text: string };
  readonly added: ReadonlyMap<string, () => Promise<FileContent | string>>;
  readonly removed: readonly string[];
}

const journalSchema = v.object({
  formatVersion: v.literal(1),
  id: v.string(),
  record: v.optional(v.string()),
  added: v.array(v.string()),
  removed: v.array(v.string()),
});

type Journal = v.InferOutput<typeof journalSchema>;

async function createNew(files: FileStore, path: string, content: FileContent | string): Promise<void> {
  if (await files.create(path, content)) return;
  throw new SparkError(
    'DELTA_CONCURRENT_WRITE',
    `Another program wrote ${files.uri(path)} first, so this statement changed nothing. Run it again.`,
  );
}

const isRecorded = async (files: FileStore, { id, record }: Journal): Promise<boolean> =>
  record !== undefined && ((await files.readText(record))?.includes(id) ?? false);

/** Removes what the outcome made useless, and then the journal. Safe to repeat. */
async function tidy(files: FileStore, journal: Journal, committed: boolean): Promise<void> {
  for (const path of committed ? journal.removed : journal.added) await files.remove(path);
  if (files.isPersistent) await files.remove(JOURNAL_PATH);
}

/**
 * The journal is written first, so that whoever next holds the lock can finish or undo a commit whose writer died.
 * The caller holds the lock. `onCommitted` comes before any file is removed.
 */
export async function applyCommit(
  files: FileStore,
  commit: Commit,
  signal: AbortSignal | undefined,
  onCommitted: () => void,
): Promise<void> {
  const { id, record, added, removed } = commit;
  const journal: Journal = {
    formatVersion: 1,
    id,
    record: record?.path,
    added: [...added.keys()],
    removed: [...removed],
  };
  if (files.isPersistent) await createNew(files, JOURNAL_PATH, JSON.stringify(journal));
  try {
    for (const [path, content] of added) {
      throwIfCanceled(signal);
      await createNew(files, path, await content());
    }
    throwIfCanceled(signal);
    if (record) await createNew(files, record.path, record.text);
  } catch (error) {
    if (!(await isRecorded(files, journal))) {
      await tidy(files, journal, false).catch(leaveToRecovery);
      throw error;
    }
  }
  onCommitted();
  await tidy(files, journal, true).catch(leaveToRecovery);
}

/** The outcome is already decided, and the journal that stays makes the next statement tidy up. */
function leaveToRecovery(): void {}

/** Finishes or undoes the commit of a writer that died. The caller holds the lock. */
export async function recover(files: FileStore): Promise<void> {
  const text = await files.readText(JOURNAL_PATH);
  if (text === undefined) return;
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), journalSchema), text);
  if (!parsed.success)
    throw new SparkError('STORAGE_FAILURE', `The journal ${files.uri(JOURNAL_PATH)} cannot be read.`);
  const journal = parsed.output;
  for (const folder of new Set([JOURNAL_PATH, journal.record ?? JOURNAL_PATH, ...journal.added].map(parentFolder))) {
    for (const { path } of await files.list(folder)) if (path.endsWith(UNFINISHED_SUFFIX)) await files.remove(path);
  }
  await tidy(files, journal, await isRecorded(files, journal));
}
