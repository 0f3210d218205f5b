import { test as base } from '@playwright/test';
import { expect } from './browser';
import { NotebookPage } from './notebook-page';
import { serveSite, type Site } from './site-server';

/** Keeps notices from fading, so that a slow machine cannot miss one. */
function holdNotices(): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('.toast { animation: none !important }');
  document.adoptedStyleSheets = [sheet];
}

/** Every test also checks that the page threw nothing, broke no policy and asked no other origin for anything. */
export const test = base.extend<{ notebook: NotebookPage }, { site: Site }>({
  site: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const site = await serveSite();
      await provide(site);
      await site.close();
    },
    { scope: 'worker' },
  ],
  notebook: async ({ context, page, site }, provide) => {
    const faults: string[] = [];
    context.on('weberror', (error) => faults.push(error.error().stack ?? error.error().message));
    context.on(
      'console',
      (message) => message.text().includes('Content Security Policy') && faults.push(message.text()),
    );
    context.on('request', (request) => {
      if (request.url().startsWith('http') && !request.url().startsWith(site.url))
        faults.push(`Requested ${request.url()}`);
    });
    await context.addInitScript(holdNotices);
    await provide(new NotebookPage(page, site.url));
    site.files.clear();
    site.setReachable(true);
    expect(faults).toEqual([]);
  },
});

export { expect };
