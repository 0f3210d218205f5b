// Installs the package outside the checkout, from a tarball and from a git URL, and uses it as a newcomer would.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

const CHECKOUT = join(import.meta.dirname, '..');
const PROGRAM = `import { createSession, type Result } from 'kindling-sql';
const session = await createSession();
const result: Result = await session.sql('SELECT :n * 2', { parameters: { n: 21 } });
console.log(result.toStrings()[0][0], result.toArrow().numRows);
await session.close();
`;

const run = (folder: string, command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd: folder, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

async function checkServes(command: string): Promise<void> {
  const server = spawn(command, ['--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    for await (const line of createInterface(server.stdout)) {
      const address = /http:\/\/(127\.0\.0\.1|localhost)\S+/.exec(line)?.[0];
      if (address) return assert.match(await (await fetch(address)).text(), /<title>[^<]*Kindling/);
    }
    assert.fail('The command ended without serving the notebook.');
  } finally {
    server.kill();
  }
}

async function checkInstall(folder: string, source: string): Promise<void> {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', source);

  const command = join(folder, 'node_modules/.bin/kindling');
  assert.equal(run(folder, command, 'run', '-e', 'SELECT 7 / 2', '--format', 'tsv'), '3.5\n');
  await checkServes(command);

  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  run(
    folder,
    join(CHECKOUT, 'node_modules/.bin/tsc'),
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'program.ts',
  );
  assert.equal(run(folder, process.execPath, 'program.js'), '42 1\n');
  console.log(`Installs and works: ${source}`);
}

const scratch = mkdtempSync(join(tmpdir(), 'kindling-package-'));
try {
  run(CHECKOUT, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  await checkInstall(join(scratch, 'from-tarball'), join(scratch, readdirSync(scratch)[0]));
  await checkInstall(join(scratch, 'from-git'), `git+${pathToFileURL(CHECKOUT).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
