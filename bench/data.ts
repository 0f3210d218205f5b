import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const DATA_FOLDER = join(import.meta.dirname, 'data');
const ENVIRONMENT = join(DATA_FOLDER, 'venv');
const PYTHON = join(ENVIRONMENT, process.platform === 'win32' ? 'Scripts/python' : 'bin/python');

export const SUITES = ['tpch', 'tpcds'];

export interface Query {
  readonly name: string;
  readonly sql: string;
}

export interface Dataset {
  /** Its folder within the data folder. */
  readonly folder: string;
  readonly tables: readonly { readonly name: string; readonly files: readonly string[] }[];
  readonly queries: readonly Query[];
}

const run = (command: string, ...args: string[]): unknown => execFileSync(command, args, { stdio: 'inherit' });

/** Generated on first use, which takes Python 3. */
export function dataset(suite: string, scale: number, format: 'arrow' | 'parquet' = 'arrow'): Dataset {
  const folder = `${suite}-${scale}${format === 'arrow' ? '' : `-${format}`}`;
  const manifest = join(DATA_FOLDER, folder, 'manifest.json');
  if (!existsSync(manifest)) {
    console.error(`Generating ${folder}…`);
    if (!existsSync(ENVIRONMENT)) run('python3', '-m', 'venv', ENVIRONMENT);
    run(PYTHON, '-m', 'pip', 'install', '--quiet', '-r', join(import.meta.dirname, 'requirements.txt'));
    run(PYTHON, join(import.meta.dirname, 'generate.py'), suite, `${scale}`, format, join(DATA_FOLDER, folder));
  }
  return { folder, ...(JSON.parse(readFileSync(manifest, 'utf8')) as Omit<Dataset, 'folder'>) };
}
