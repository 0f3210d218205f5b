import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import writeWorkbook from 'write-excel-file/node';
import { expect, test } from './support/fixtures';
import type { NotebookPage } from './support/notebook-page';

const MESSY = 'Sales, spring\n\nzip;city;amount;day\n00123;Oslo;1.234,5;03/04/2026\n90210;=1+1;-2,25;05/04/2026\n';

const importButton = (page: Page) => page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true });

async function pick(notebook: NotebookPage, command: string, paths: string | string[]) {
  const [chooser] = await Promise.all([notebook.page.waitForEvent('filechooser'), notebook.command(command)]);
  await chooser.setFiles(paths);
}

async function saved(page: Page, item: string): Promise<string> {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: item }).click(),
  ]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

test('a messy file is previewed, its ambiguous dates are asked about, and the result exports safely', async ({
  notebook,
  page,
}) => {
  await notebook.open('SELECT * FROM sales');
  await notebook.dropFile('Sales.csv', MESSY);
  const dialog = page.getByRole('dialog', { name: 'Import Sales.csv' });
  await expect(dialog.getByRole('alert')).toContainText('"03/04/2026" on line 4 is ambiguous');
  await expect(dialog).toContainText('The text above the header on line 3 was left out');
  await expect(importButton(page)).toBeDisabled();
  expect((await new AxeBuilder({ page }).include('.dialog').analyze()).violations).toEqual([]);

  await dialog.getByLabel('Date order').selectOption('Day first');
  await dialog.getByLabel('Type of city').selectOption('int');
  await expect(dialog.getByRole('alert')).toContainText('"Oslo" on line 4 cannot be read as');
  await dialog.getByLabel('Type of city').selectOption('detect');
  await dialog.getByLabel('Type of amount').selectOption('decimal(18,2)');
  await expect(dialog.getByRole('cell')).toContainText(['00123', 'Oslo', '1234.50', '2026-04-03']);
  await importButton(page).click();
  await expect(notebook.notices).toContainText('Created table sales with 2 rows');

  await notebook.run(1);
  await page.getByRole('button', { name: 'Export the result' }).click();
  expect(await readFile(await saved(page, 'CSV'), 'utf8')).toBe(
    "\uFEFFzip,city,amount,day\r\n00123,Oslo,1234.50,2026-04-03\r\n90210,'=1+1,-2.25,2026-04-05\r\n",
  );
});

test('a table is replaced only when its name is typed', async ({ notebook, page }) => {
  await notebook.open('CREATE TABLE t AS SELECT 1 AS n', 'SELECT * FROM t');
  await notebook.run(1);
  await notebook.dropFile('t.jsonl', '{"n":2}');
  await expect(page.getByLabel('Table name')).toHaveValue('t_2');
  await page.getByLabel('Table name').fill('t');
  await page.getByRole('button', { name: 'Replace t' }).click();
  await expect(notebook.notices).toContainText('Created table t with 1 row');
  await notebook.run(2);
  await notebook.expectRows(2, [['2']]);
});

test('exports of a table, and a workbook, come back in through the picker one after another', async ({
  notebook,
  page,
}) => {
  await notebook.open(
    "CREATE TABLE d USING delta PARTITIONED BY (p) AS SELECT 12345678901234567890.5 AS n, 'x' AS p",
    'SELECT * FROM d_2 UNION ALL SELECT * FROM d_3 UNION ALL SELECT * FROM d_4 VERSION AS OF 0 UNION ALL SELECT n, p FROM book',
  );
  await notebook.run(1);
  const paths: string[] = [];
  for (const item of ['Parquet', 'Arrow', 'as a zip']) {
    await notebook.sidePanel.getByRole('button', { name: 'd', exact: true }).hover();
    await page.getByRole('button', { name: 'Export d', exact: true }).click();
    paths.push(await saved(page, item));
  }
  paths.push(test.info().outputPath('book.xlsx'));
  await writeWorkbook([
    ['n', 'p'],
    [7, 'y'],
  ]).toFile(paths[3]);

  await pick(notebook, 'Import data file', paths);
  for (const table of ['d_2', 'd_3', 'd_4', 'book']) {
    await expect(page.getByLabel('Table name')).toHaveValue(table);
    await importButton(page).click();
  }
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.reload();
  await notebook.run(2);
  await notebook.expectRows(2, [...Array(3).fill(['12345678901234567890.5', 'x']), ['7.0', 'y']]);
});

test('a partitioned folder becomes one table', async ({ notebook, page }) => {
  const folder = test.info().outputPath('visits');
  for (const year of [2025, 2026]) {
    const path = `${folder}/year=${year}/part.csv`;
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, `n\n${year % 10}\n`);
  }
  await notebook.open('SELECT * FROM visits ORDER BY year');
  const unknownName = notebook.cell(1).locator('.squiggly-error');
  await expect(unknownName).toHaveCount(1);
  await pick(notebook, 'Import data folder', folder);
  await importButton(page).click();
  await expect(unknownName).toHaveCount(0);
  await notebook.run(1);
  await notebook.expectRows(1, [
    ['5', '2025'],
    ['6', '2026'],
  ]);
});

test('a long import shows progress, and cancelling it leaves no table', async ({ notebook, page }) => {
  const path = test.info().outputPath('long.csv');
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, `id,city,day\n${'12345,Lisbon,31 Jan 2026\n'.repeat(3_000_000)}`);
  await notebook.open('SHOW TABLES');
  await pick(notebook, 'Import data file', path);
  await expect(page.getByRole('dialog')).toContainText('judged by the first rows');
  await importButton(page).click();
  await expect
    .poll(() => page.getByRole('progressbar').evaluate((bar: HTMLProgressElement) => bar.value))
    .toBeGreaterThan(0);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(importButton(page)).toBeEnabled();
  await page.keyboard.press('Escape');
  await notebook.run(1);
  await expect(notebook.cell(1).locator('.row-count')).toHaveText('0 rows');
});
