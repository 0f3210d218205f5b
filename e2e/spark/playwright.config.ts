import { defineConfig } from '@playwright/test';
import base from '../playwright.config';

/** These need the Spark that `npm run test:spark` starts, and take turns on its two cores. */
export default defineConfig(base, { testMatch: '*.spark.ts', outputDir: '../../test-results/spark', workers: 1 });
