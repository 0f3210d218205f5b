import type { LaunchOptions } from '@playwright/test';
import { findChromium } from '../../scripts/find-chromium.mjs';

export const LAUNCH_OPTIONS: LaunchOptions = {
  executablePath: findChromium(),
  args: ['--disable-gpu', '--disable-quic'],
};
