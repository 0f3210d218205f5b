import { isWithin } from './paths';
import type { Storage, StoredFile } from './storage';
import { Turns } from './turns';

export class MemoryStorage implements Storage {
  readonly uri = 'memory:';
  private readonly files = new Map<string, { bytes: Uint8Array; modifiedAt: number }>();
  private readonly turns = new Turns();

  async list(folder: string): Promise<StoredFile[]> {
    return [...this.files]
      .filter(([path]) => isWithin(path, folder))
      .map(([path, { bytes, modifiedAt }]) => ({ path, size: bytes.length, modifiedAt }));
  }

  async read(path: string, range?: { start: number; end: number }): Promise<Uint8Array | undefined> {
    return this.files.get(path)?.bytes.slice(range?.start, range?.end);
  }

  async create(path: string, bytes: Uint8Array): Promise<boolean> {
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
