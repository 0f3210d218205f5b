import { defineConfig } from '@playwright/test';
import { LAUNCH_OPTIONS, PATIENCE_MILLISECONDS } from './support/browser';

export default defineConfig({
  outputDir: '../test-results',
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  timeout: 5 * PATIENCE_MILLISECONDS,
  reporter: 'list',
  use: {
    launchOptions: LAUNCH_OPTIONS,
    viewport: { width: 1280, height: 900 },
    actionTimeout: PATIENCE_MILLISECONDS,
    serviceWorkers: 'block',
    permissions: ['clipboard-read', 'clipboard-write'],
    screenshot: 'only-on-failure',
  },
});
