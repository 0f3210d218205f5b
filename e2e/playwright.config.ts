import { defineConfig } from '@playwright/test';
import { LAUNCH_OPTIONS } from './support/browser';

export default defineConfig({
  outputDir: '../test-results',
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  // No test waits for time to pass. These limits only have to outlast a busy machine.
  timeout: 180_000,
  expect: { timeout: 40_000 },
  reporter: 'list',
  use: {
    launchOptions: LAUNCH_OPTIONS,
    viewport: { width: 1280, height: 900 },
    actionTimeout: 40_000,
    serviceWorkers: 'block',
    permissions: ['clipboard-read', 'clipboard-write'],
    screenshot: 'only-on-failure',
  },
});
