import react from '@vitejs/plugin-react';
import { defineConfig, type ViteUserConfig } from 'vitest/config';

const site: ViteUserConfig = {
  // Relative addresses let the site work from any sub-path.
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: { outDir: 'dist/site' },
  test: { include: ['{src,scripts}/**/*.test.{ts,tsx}'], testTimeout: 120_000 },
};

const library: ViteUserConfig = {
  publicDir: false,
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/lib',
    rolldownOptions: { input: { index: 'src/library/index.ts', cli: 'src/cli/main.ts' } },
  },
};

export default defineConfig(({ mode }) => (mode === 'library' ? library : site));
