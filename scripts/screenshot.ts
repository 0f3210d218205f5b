// Redoes the README's picture from the built site: npm run screenshot
import { chromium } from '@playwright/test';
import { LAUNCH_OPTIONS } from '../e2e/support/browser';
import { NotebookPage } from '../e2e/support/notebook-page';
import { serveSite } from '../e2e/support/site-server';

const site = await serveSite();
const browser = await chromium.launch(LAUNCH_OPTIONS);
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 860 }, deviceScaleFactor: 1.5 });
  const notebook = new NotebookPage(page, site.url);
  await notebook.visit();
  await notebook.source(4).waitFor();
  await notebook.runAll();
  await notebook.sidePanel.getByRole('button', { name: /^sample_sales/ }).click();
  await notebook.source(4).click();
  await page.screenshot({ path: 'docs/images/notebook.png' });
} finally {
  await browser.close();
  await site.close();
}
