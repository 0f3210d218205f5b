import { expect, test } from './support/fixtures';

test('any of five million rows can be reached by scrollbar, wheel, key or number', async ({ notebook, page }) => {
  await notebook.open('SELECT id FROM range(5000000)');
  await notebook.run(1);
  const grid = page.getByRole('grid');
  const firstInView = async (): Promise<number> => Number((await notebook.rows(1))[0][0] || NaN);
  await expect(notebook.cell(1)).toContainText('5,000,000 rows');

  await grid.evaluate((element) => element.scrollTo({ top: element.scrollHeight }));
  await expect(grid.getByRole('gridcell').last()).toHaveText('4999999');
  expect(await grid.getByRole('row').count()).toBeLessThan(20);

  await page.getByLabel('Go to row').fill('3,141,593');
  await page.keyboard.press('Enter');
  await expect.poll(firstInView).toBe(3141592);
  await grid.hover();
  await page.mouse.wheel(0, 52);
  await expect.poll(firstInView).toBe(3141594);
  await page.keyboard.press('ControlOrMeta+ArrowUp');
  await expect.poll(firstInView).toBe(0);
});

test('sort, filter, search and profile cover the whole result', async ({ notebook, page }) => {
  await notebook.open(
    "SELECT 9007199254740000 + id AS n, if(id % 4 = 0, NULL, 'Item ' || id) AS name FROM range(20000)",
  );
  await notebook.run(1);
  const header = (name: string) => page.getByRole('columnheader', { name: new RegExp(`^${name} `) });
  await header('n').getByText('bigint').click();
  await header('n').getByText('bigint').click();
  await expect(page.getByRole('gridcell').first()).toHaveText('9007199254759999');

  await header('name').getByRole('button', { name: 'Sort, filter and profile' }).click();
  await expect(page.getByRole('dialog').getByRole('definition')).toHaveText([
    '5,000 (25%)',
    '15,000',
    'Item 1',
    'Item 9999',
  ]);
  await page.keyboard.press('Escape');
  await header('n').getByRole('button', { name: 'Sort, filter and profile' }).click();
  await expect(page.getByRole('img', { name: 'Histogram' })).toBeVisible();
  await page.getByLabel('Comparison').selectOption('<=');
  await page.getByRole('textbox', { name: 'Value' }).fill('9007199254755001');
  await page.keyboard.press('Enter');
  await expect(notebook.cell(1)).toContainText('15,002 of 20,000 rows');

  await page.getByLabel('Search the result').fill('ITEM 1500');
  await notebook.expectRows(1, [['9007199254755001', 'Item 15001']]);
  await page.getByLabel('Search the result').fill("' OR 1=1 --");
  await expect(notebook.cell(1)).toContainText('No row matches.');
  await page.getByLabel('Search the result').fill('');
  await page.getByRole('button', { name: 'Remove filter' }).click();
  await expect(notebook.cell(1).getByRole('status')).toHaveText('20,000 rows');
});

test('a range is copied whole, a column is resized, and a nested value is inspected', async ({ notebook, page }) => {
  await notebook.open(
    "SELECT id, 'a\\tb' || repeat('x', 400) AS long, named_struct('tags', array('p', NULL)) AS nested FROM range(3)",
  );
  await notebook.run(1);
  const values = page.getByRole('gridcell');
  await values.nth(3).click();
  await values.nth(7).click({ modifiers: ['Shift'] });
  await page.keyboard.press('ControlOrMeta+C');
  await expect(notebook.notices).toContainText('Copied 2 rows');
  const long = `"a\tb${'x'.repeat(400)}"`;
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`1\t${long}\n2\t${long}`);

  const before = (await values.first().boundingBox())!;
  await page.locator('.column-resizer').first().hover();
  await page.mouse.down();
  await page.mouse.move(before.x + 180, before.y);
  await page.mouse.up();
  await expect(values.first()).toHaveCSS('width', '180px');

  await values.nth(2).dblclick();
  const inspector = page.getByRole('group', { name: 'Value inspector' });
  await expect(inspector).toContainText('struct<tags:array<string>>');
  await expect(inspector.locator('details li')).toHaveText(['[0] p', '[1] NULL']);
});

test('each kind of chart draws, and the chart is saved with its cell', async ({ notebook, page }) => {
  await notebook.open("SELECT 'group ' || id % 3 AS label, id AS x, id * id AS y FROM range(30)");
  await notebook.run(1);
  await page.getByRole('tab', { name: 'Chart' }).click();
  const marks = (name: string) => page.locator(`.chart [aria-label="${name}"] > :not(marker)`);
  await expect(marks('bar')).toHaveCount(3);
  await page.getByRole('combobox', { name: 'X', exact: true }).selectOption('x');
  await page.getByRole('combobox', { name: 'Colour' }).selectOption('label');
  for (const [kind, mark, count] of [
    ['line', 'line', 3],
    ['area', 'area', 3],
    ['scatter', 'dot', 30],
    ['histogram', 'rect', 30],
  ] as const) {
    await page.getByRole('combobox', { name: 'Kind' }).selectOption(kind);
    await expect(marks(mark)).toHaveCount(count);
  }
  await page.reload();
  await notebook.run(1);
  await expect(page.getByRole('img', { name: 'Histogram chart of rows by x' })).toBeVisible();
});
