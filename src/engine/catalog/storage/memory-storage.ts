import type { FileBytes } from '../../formats/file-bytes';
import { isWithin } from './paths';
import type { Storage, StoredFile } from './storage';
import { Turns } from './turns';

/** A file made from another is not copied: it is read from there when it is asked for. */
export class MemoryStorage implements Storage {
  readonly uri = 'memory:';
  private readonly files = new Map<string, { bytes: FileBytes; modifiedAt: number }>();
  private readonly turns = new Turns();

  async list(folder: string): Promise<StoredFile[]> {
    return [...this.files]
      .filter(([path]) => isWithin(path, folder))
      .map(([path, { bytes, modifiedAt }]) => ({
        path,
        size: 'read' in bytes ? bytes.size : bytes.length,
        modifiedAt,
      }));
  }

  async read(path: string, range?: { start: number; end: number }): Promise<Uint8Array | undefined> {
    const bytes = this.files.get(path)?.bytes;
    if (bytes && 'read' in bytes) return bytes.read(range?.start ?? 0, Math.min(range?.end ?? Infinity, bytes.size));
    return bytes?.slice(range?.start, range?.end);
  }

  async create(path: string, bytes: FileBytes): Promise<boolean> {
    if (this.files.has(path)) return false;
    this.files.set(path, { bytes, modifiedAt: Date.now() });
    return true;
  }

  async remove(path: string): Promise<void> {
    this.files.delete(path);
  }

  exclusively<Result>(work: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    return this.turns.take(work, signal);
  }
}
