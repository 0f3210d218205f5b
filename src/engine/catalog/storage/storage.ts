import type { FileBytes } from '../../formats/file-bytes';

export interface StoredFile {
  readonly path: string;
  readonly size: number;
  /** Milliseconds since the epoch. */
  readonly modifiedAt: number;
}

/** Ends the hidden name under which a storage may write a file before giving it its own. */
export const UNFINISHED_SUFFIX = '.kindling-unfinished';

/** A tree of files that never change. Paths are relative, with `/` between names; folders come and go with files. */
export interface Storage {
  /** The address of the root, for showing. */
  readonly uri: string;
  /** The file at this path or every file below it, by their whole paths. Nothing there gives none. */
  list(path: string): Promise<StoredFile[]>;
  /** Undefined when there is no such file. `end` is exclusive. */
  read(path: string, range?: { readonly start: number; readonly end: number }): Promise<Uint8Array | undefined>;
  /** The file appears whole or not at all. False, with nothing changed, when there is one already. */
  create(path: string, bytes: FileBytes): Promise<boolean>;
  /** Does nothing when there is no such file. */
  remove(path: string): Promise<void>;
  /** Runs the work while no other thread, tab or process does. The death of the holder frees the lock. */
  exclusively<Result>(work: () => Promise<Result>, signal?: AbortSignal): Promise<Result>;
}
