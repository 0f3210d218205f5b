import { chromium } from '@playwright/test';
import { LAUNCH_OPTIONS } from './support/browser';
import { expect, test } from './support/fixtures';
import { NotebookPage } from './support/notebook-page';

test('tables, views and the notebook outlive a restart of the browser', async ({ site }, testInfo) => {
  async function inBrowser(work: (notebook: NotebookPage) => Promise<void>): Promise<void> {
    const options = { ...LAUNCH_OPTIONS, serviceWorkers: 'block' } as const;
    const context = await chromium.launchPersistentContext(testInfo.outputPath('profile'), options);
    try {
      await work(new NotebookPage(context.pages()[0], site.url));
    } finally {
      await context.close();
    }
  }

  await inBrowser(async (notebook) => {
    await notebook.open(
      `CREATE TABLE plain USING parquet AS SELECT 9007199254740993L AS n;
       CREATE TABLE changed USING delta AS SELECT 1 AS n;
       UPDATE changed SET n = 2;
       CREATE VIEW everything AS SELECT n FROM plain UNION ALL SELECT n FROM changed`,
      'SELECT * FROM everything ORDER BY n',
    );
    await notebook.run(1);
    await notebook.expectSaved();
  });
  await inBrowser(async (notebook) => {
    await notebook.visit();
    await expect(notebook.sidePanel.getByRole('region', { name: 'Tables' }).getByRole('listitem')).toHaveCount(2);
    await expect(notebook.sidePanel).toContainText('Tables are kept in this browser');
    await notebook.run(2);
    await notebook.expectRows(2, [['2'], ['9007199254740993']]);
  });
});
