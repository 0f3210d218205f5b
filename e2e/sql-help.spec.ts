import { expect, test } from './support/fixtures';

const BIRDS = "CREATE TEMP VIEW birds AS SELECT 'wren' AS species, named_struct('wingspan', 15) AS body";

test('the editor knows a view that has not been made yet', async ({ notebook, page }) => {
  await notebook.open(BIRDS, 'SELECT species, specie FROM birds');
  await expect(notebook.cell(2).locator('.squiggly-error')).toHaveCount(1);

  await notebook.write(2, 'FROM birds b SELECT');
  await page.keyboard.type(' b.body.');
  await expect(page.locator('.suggest-widget')).toContainText('wingspan');
  await page.keyboard.press('Tab');
  await expect(notebook.source(2)).toHaveText('FROM birds b SELECT b.body.wingspan');

  await page.keyboard.type(', round(');
  await expect(page.locator('.parameter-hints-widget')).toContainText('round(');
  await expect(notebook.sidePanel).not.toContainText('birds');
});

test('hovering shows a type, and Format lays the query out', async ({ notebook, page }) => {
  await notebook.open(BIRDS, 'SELECT upper(species) FROM birds');
  await notebook.source(2).getByText('upper').hover();
  await expect(page.locator('.monaco-hover').filter({ hasText: 'upper(species): STRING' })).toBeVisible();

  await notebook.source(2).click();
  await page.keyboard.press('ControlOrMeta+Shift+F');
  await expect(notebook.source(2).locator('.view-line')).toHaveCount(4);
});

test('the ANSI check shows the failing row, and its fix clears the finding', async ({ notebook, page }) => {
  await notebook.open(
    "CREATE TABLE counts AS SELECT * FROM VALUES ('3'), ('many') t(seen)",
    'SELECT CAST(seen AS INT) AS n FROM counts',
  );
  await page.getByRole('button', { name: 'Check notebook for ANSI mode' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('listitem')).toContainText(
    /New error.*Cell 2, line 1.*CAST_INVALID_INPUT.*seen = '?many/s,
  );

  await dialog.getByRole('button', { name: 'Apply fix' }).click();
  await expect(dialog).toContainText('No difference between the modes.');
  await page.keyboard.press('Escape');
  await expect(notebook.source(2)).toHaveText('SELECT TRY_CAST(seen AS INT) AS n FROM counts');
  await expect(notebook.sidePanel).not.toContainText('counts');
});
