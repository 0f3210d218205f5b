// Makes sure that the browser tests have a Chromium: the one in CHROMIUM_PATH or on PATH, else one that it installs.
import { execSync } from 'node:child_process';
import { findChromium } from './find-chromium.mjs';

/** @param {string} command */
function succeeds(command) {
  try {
    execSync(command, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
    return findChromium() !== undefined;
  } catch {
    return false;
  }
}

// Playwright's download lacks the system libraries that a bare container needs, and the system package brings them.
const installers = [
  ...(process.getuid?.() === 0 ? ['apt-get update -q && apt-get install -qy --no-install-recommends chromium'] : []),
  'npx playwright install chromium',
];

if (!findChromium() && !installers.some(succeeds)) {
  console.error('No Chromium was found, and none could be installed. Install one, or set CHROMIUM_PATH to it.');
  process.exit(1);
}
