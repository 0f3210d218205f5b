import type { Page } from '@playwright/test';
import { expect, test } from './support/fixtures';
import { NotebookPage } from './support/notebook-page';

/** Makes every write fail as on a full disk, until the returned function is called. */
async function fillTheDisk(page: Page): Promise<() => Promise<void>> {
  const put = await page.evaluateHandle(() => {
    const original = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('The quota has been exceeded.', 'QuotaExceededError');
    };
    return original;
  });
  return () => put.evaluate((original) => void (IDBObjectStore.prototype.put = original));
}

test('notebooks are created, renamed, duplicated, deleted and restored', async ({ notebook, page }) => {
  await notebook.open('SELECT 1');
  await page.getByRole('tab', { name: 'Notebooks' }).click();
  const kept = notebook.sidePanel.getByRole('region', { name: 'Your notebooks' }).getByRole('listitem');
  await notebook.sidePanel.getByRole('button', { name: 'New notebook' }).click();
  await expect(notebook.name).toHaveValue('Untitled');
  await notebook.name.fill('Second');
  await notebook.write(1, 'SELECT 2');
  await notebook.command('Duplicate notebook');
  await expect(kept).toHaveText(['Second', 'Second (copy)', 'Test']);
  await expect(notebook.source(1)).toHaveText('SELECT 2');

  await notebook.write(1, 'SELECT 3');
  await notebook.command('Move notebook to trash');
  await expect(kept).toHaveText(['Second', 'Test']);
  await notebook.sidePanel.getByRole('button', { name: 'Restore Second (copy)' }).click();
  await expect(notebook.source(1)).toHaveText('SELECT 3');
});

test('the last keystrokes outlive a closed tab', async ({ notebook, page, context, site }) => {
  await notebook.open('SELECT 1');
  await notebook.expectSaved();
  // With the clock held, the autosave's timer cannot be what saves them.
  await notebook.source(1).click();
  await page.evaluate(() => void (window.setTimeout = (() => 0) as never));
  await page.keyboard.insertText('23');
  await page.close({ runBeforeUnload: true });
  await expect.poll(() => page.isClosed()).toBe(true);

  const reopened = new NotebookPage(await context.newPage(), site.url);
  await reopened.visit();
  await expect(reopened.source(1)).toHaveText('SELECT 123');
});

test('an earlier version is restored, and so is what it replaced', async ({ notebook, page }) => {
  await notebook.open('SELECT 1');
  await notebook.write(1, 'SELECT 22');
  await page.keyboard.press('ControlOrMeta+S');
  await expect(notebook.notices).toContainText('Saved');
  await notebook.write(1, 'SELECT 333');
  for (const wanted of ['SELECT 22', 'SELECT 333']) {
    await notebook.command('Earlier versions');
    await expect(page.getByRole('region', { name: 'Cells of this version' })).toContainText(wanted);
    await page.getByRole('button', { name: 'Restore this version' }).click();
    await expect(notebook.source(1)).toHaveText(wanted);
  }
});

test('a second tab follows the first, and cannot overwrite it', async ({ notebook, page, context, site }) => {
  await notebook.open('SELECT 1');
  await notebook.expectSaved();
  const second = new NotebookPage(await context.newPage(), site.url);
  await second.visit();
  await page.bringToFront();
  await notebook.write(1, 'SELECT 2');
  await second.page.bringToFront();
  await expect(second.source(1)).toHaveText('SELECT 2');

  const freeTheDisk = await fillTheDisk(second.page);
  await second.write(1, 'SELECT second');
  await expect(second.page.getByRole('button', { name: 'Try again' })).toBeVisible();
  await page.bringToFront();
  await notebook.write(1, 'SELECT first');
  await notebook.expectSaved();
  await second.page.bringToFront();
  await freeTheDisk();
  await second.page.keyboard.press('ControlOrMeta+S');
  await expect(second.name).toHaveValue('Test (conflicting copy)');
  await second.expectSaved();

  for (const [tab, text] of [
    [notebook, 'SELECT first'],
    [second, 'SELECT second'],
  ] as const) {
    await tab.page.bringToFront();
    await tab.page.reload();
    await expect(tab.source(1)).toHaveText(text);
  }
});

test('a failed save is shown, offers a download, and keeps the notebook open', async ({ notebook, page }) => {
  await notebook.open('SELECT 1');
  await notebook.expectSaved();
  const freeTheDisk = await fillTheDisk(page);
  await notebook.write(1, 'SELECT precious');
  const failure = page.getByRole('alert').filter({ hasText: 'could not be saved' });
  await expect(failure).toContainText('quota');
  expect(await notebook.downloaded(() => failure.getByRole('button', { name: 'Download it' }).click())).toContain(
    'SELECT precious',
  );
  await notebook.command('New notebook');
  await expect(notebook.notices).toContainText('stays open');
  await expect(notebook.source(1)).toHaveText('SELECT precious');

  await freeTheDisk();
  await failure.getByRole('button', { name: 'Try again' }).click();
  await notebook.expectSaved();
});
