import { newId, type Notebook } from '../document';
import type { NotebookDatabase, SaveRequest } from './notebook-database';

const DELAY_MILLISECONDS = 400;

export type SaveStatus = { readonly state: 'saved' | 'saving' } | { readonly state: 'failed'; readonly reason: string };

interface AutosaveListener {
  onStatus(status: SaveStatus): void;
  /** Another tab saved first, so this tab's edits now belong to the notebook of this id and name. */
  onForked(copy: Pick<Notebook, 'id' | 'name'>): void;
}

export const conflictCopyOf = ({ name }: Notebook): Pick<Notebook, 'id' | 'name'> => ({
  id: newId(),
  name: `${name} (conflicting copy)`,
});

/** Saves one open notebook shortly after each change, one write at a time. */
export class Autosave {
  private readonly writer = newId();
  private saved: Notebook | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private writing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly database: NotebookDatabase,
    private latest: Notebook,
    private revision: number,
    private readonly listener: AutosaveListener,
  ) {
    this.saved = revision > 0 ? latest : undefined;
  }

  /** What still has to be written, if anything. */
  get pending(): SaveRequest | undefined {
    return this.latest === this.saved ? undefined : this.request();
  }

  change(notebook: Notebook): void {
    if (notebook === this.latest) return;
    this.latest = notebook;
    if (this.timer !== undefined) return;
    this.timer = setTimeout(() => void this.flush(), DELAY_MILLISECONDS);
    this.listener.onStatus({ state: 'saving' });
  }

  /** Takes up what another tab saved, unless this tab has unsaved edits. */
  follow(notebook: Notebook, revision: number): boolean {
    if (this.pending || revision <= this.revision) return false;
    this.latest = this.saved = notebook;
    this.revision = revision;
    return true;
  }

  /** Writes now, and tells whether that worked. */
  flush(options: { checkpoint?: boolean } = {}): Promise<boolean> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const written = this.writing.then(() => this.write(options.checkpoint));
    this.writing = written;
    return written;
  }

  private request(): SaveRequest {
    return { notebook: this.latest, baseRevision: this.revision, writer: this.writer };
  }

  private async write(checkpoint?: boolean): Promise<boolean> {
    if (!this.pending && !checkpoint) return true;
    const request = { ...this.request(), checkpoint };
    try {
      const revision = await this.database.save(request);
      if (revision === 'conflict') return await this.fork();
      this.revision = revision;
      this.saved = request.notebook;
      this.listener.onStatus({ state: this.pending ? 'saving' : 'saved' });
      return true;
    } catch (error) {
      const reason = error instanceof Error ? error.message || error.name : String(error);
      this.listener.onStatus({ state: 'failed', reason });
      return false;
    }
  }

  private fork(): Promise<boolean> {
    const copy = conflictCopyOf(this.latest);
    this.latest = { ...this.latest, ...copy };
    this.revision = 0;
    this.listener.onForked(copy);
    return this.write();
  }
}
