import { decodeCatalog, encodeCatalog } from './catalog-file';
import { applyCommit, CATALOG_FOLDER, JOURNAL_PATH, recover } from './commit';
import { DEFAULT_DATABASE, newDatabase, type Databases, type QualifiedName, type Relation } from './entries';
import type { FileStore } from './storage/file-store';
import { Transaction } from './transaction';

const catalogPath = (version: number): string => `${CATALOG_FOLDER}/catalog-${String(version).padStart(12, '0')}.json`;

const versionOf = (path: string): number => Number(/\/catalog-(\d+)\.json$/.exec(path)?.[1] ?? 0);

const emptyCatalog = (): Databases =>
  new Map([[DEFAULT_DATABASE, { ...newDatabase(DEFAULT_DATABASE, ''), comment: 'default database' }]]);

/** The databases of a warehouse, or of an engine's memory. Writers take turns; readers never wait for a query. */
export class Catalog {
  databases = emptyCatalog();
  /** Rises when anything but rows may have changed. */
  definitionsVersion = 0;
  /** The number of the stored catalog that `databases` was read from or written to. */
  private version = 0;

  constructor(readonly files: FileStore) {}

  relation({ database, name }: QualifiedName): Relation | undefined {
    return this.databases.get(database)?.relations.get(name);
  }

  /** Takes in what other tabs and processes have committed. */
  async refresh(signal?: AbortSignal): Promise<void> {
    if (!this.files.isPersistent) return;
    const isSettled = await this.load();
    if (!isSettled) await this.files.exclusively(() => this.recoverAndLoad(), signal);
  }

  /** Runs the work on the latest catalog with no other writer at work, and commits all of its changes or none. */
  transact<Result>(work: (transaction: Transaction) => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    return this.files.exclusively(async () => {
      if (this.files.isPersistent) await this.recoverAndLoad();
      const transaction = new Transaction(this.databases, this.files, signal);
      const result = await work(transaction);
      await this.commit(transaction);
      return result;
    }, signal);
  }

  private async recoverAndLoad(): Promise<void> {
    await recover(this.files);
    if (await this.load()) return;
    // With the lock held, this can only mean that the warehouse was cleared or put back to an earlier state.
    this.databases = emptyCatalog();
    this.version = 0;
    this.definitionsVersion++;
    await this.load();
  }

  /** False when a commit is under way or was left unfinished, or when the catalog that was read before is gone. */
  private async load(): Promise<boolean> {
    for (;;) {
      const known = this.version;
      const paths = (await this.files.list(CATALOG_FOLDER)).map(({ path }) => path);
      const latest = Math.max(0, ...paths.map(versionOf));
      if (latest <= this.version) return latest >= known && !paths.includes(JOURNAL_PATH);
      // Writers may have moved on and removed this version, so look again afterwards in any case.
      const text = await this.files.readText(catalogPath(latest));
      if (text === undefined || latest <= this.version) continue;
      this.databases = decodeCatalog(text, this.files.uri(catalogPath(latest)));
      this.version = latest;
      this.definitionsVersion++;
    }
  }

  private async commit(transaction: Transaction): Promise<void> {
    const { id, databases, deltaRecord, added, removed, signal } = transaction;
    const changesCatalog = databases !== this.databases;
    if (!changesCatalog && !deltaRecord && added.size + removed.length === 0) return;
    const version = this.version + (deltaRecord && !changesCatalog ? 0 : 1);
    let record = deltaRecord;
    if (this.files.isPersistent && version !== this.version) {
      if (deltaRecord) transaction.addFile(deltaRecord.path, deltaRecord.text);
      record = {
        path: catalogPath(version),
        // Encoded last, since an import learns the sizes of its files only as they are written.
        get text() {
          return encodeCatalog(databases, id);
        },
      };
      // The one before stays, so that a reader who is listing the folder just now is sure to find one.
      if (version > 2) removed.push(catalogPath(version - 2));
    }
    await applyCommit(this.files, { id, record, added, removed }, signal, () => {
      this.databases = databases;
      this.version = version;
      if (transaction.changesDefinitions) this.definitionsVersion++;
    });
  }
}
