import type { Table } from 'apache-arrow';

/** An engine in a worker, as the page sees it. */
export interface Contestant {
  /** Makes a table from Arrow IPC streams. */
  load(table: string, urls: readonly string[]): Promise<void>;
  /** Makes a table from CSV with a header, working out the types. */
  importCsv(table: string, bytes: Uint8Array): Promise<void>;
  query(sql: string): Promise<Pick<Table, 'schema' | 'numRows' | 'getChildAt'>>;
  stop(): Promise<void>;
}

export async function fetchBytes(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} gave status ${response.status}.`);
  return new Uint8Array(await response.arrayBuffer());
}
