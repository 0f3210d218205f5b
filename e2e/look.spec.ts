import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './support/fixtures';

async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(
    serious.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`)),
  ).toEqual([]);
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ notebook, page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width: 1280, height: 1700 });
    await notebook.open(
      { kind: 'markdown', source: '# Title\nSome `text`.' },
      "DECLARE v = 1; CREATE TEMP VIEW w AS SELECT id, nullif(:p, '') AS s FROM range(3); SELECT * FROM w -- all",
      { source: 'SELECT id FROM w', chart: { kind: 'histogram', x: 'id', aggregate: 'count' } },
      'BEGIN DECLARE i = 0; SELECT 1 / i; END',
      'BEGIN DECLARE i = 0; SELECT i; END',
    );
    await page.getByRole('button', { name: 'Run all' }).click();
    await notebook.expectStatus(4, 'failed');
    await notebook.cell(4).getByText('Trace').click();
    await notebook.cell(5).getByRole('button', { name: 'Debug script' }).click();
    await expect(page.getByRole('textbox', { name: 'Console' })).toBeVisible();
    await expect(page.getByRole('img', { name: 'chart' })).toBeVisible();
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await expectAccessible(page);
    await page.keyboard.press('ControlOrMeta+K');
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectAccessible(page);
  });
}

test('at tablet width the keyboard alone writes, runs and reads a query', async ({ notebook, page }) => {
  await page.setViewportSize({ width: 768, height: 1024 });
  await notebook.open('');
  await page.keyboard.press('Enter');
  await page.keyboard.insertText('SELECT id FROM range(3)');
  await page.keyboard.press('ControlOrMeta+Enter');
  await notebook.expectStatus(1, 'succeeded');
  await page.keyboard.press('Escape');
  await page.keyboard.press('G');
  await expect(page.getByRole('grid')).toBeFocused();
  await page.keyboard.press('Alt+ArrowDown');
  await expect(page.getByRole('button', { name: 'Ascending' })).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await notebook.expectRows(1, [['2'], ['1'], ['0']]);
  await expect(page.getByRole('grid')).toBeFocused();
  await expect(page.getByRole('button', { name: 'Run all' })).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(768);
});
