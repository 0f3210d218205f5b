import { expect as baseExpect, type LaunchOptions } from '@playwright/test';
import { findChromium } from '../../scripts/find-chromium.mjs';

/** No test waits for time to pass, so this only has to outlast a busy machine. */
export const PATIENCE_MILLISECONDS = 60_000;

export const expect = baseExpect.configure({ timeout: PATIENCE_MILLISECONDS });

export const LAUNCH_OPTIONS: LaunchOptions = {
  executablePath: findChromium(),
  args: ['--disable-gpu', '--disable-quic'],
};
