import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, temporaryFolder, test } from './harness.ts';
import { openSample, tileFigure } from './support/screens.ts';

test('a supplier’s page gives its calendar, its record and what they cost', async ({ app }) => {
  const { page } = app;
  await openSample(app);
  const supplier = page.getByRole('region', { name: 'The supplier’s page' });
  const open = (name: string) =>
    page.getByRole('grid', { name: 'Suppliers' }).getByText(name).click();

  await test.step('reached from the tile of an order that must wait', async () => {
    await app.menu('go-orders');
    await page.getByRole('button', { name: /Busan.*next order/ }).click();
    await expect(supplier.getByRole('heading', { level: 2 })).toHaveText('Busan');
    await expect(supplier).toContainText('It takes one order every month');
    await expect(supplier).toContainText('17 of 30 deliveries came on time.');
    await expect(supplier.getByRole('img', { name: /^Promised and actual/ })).toBeVisible();
    await expect(supplier.getByRole('grid').getByRole('row')).toHaveCount(5);
    expect(await tileFigure(supplier, 'On time')).toBe(57);
    expect(await tileFigure(supplier, 'Cost of lateness')).toBeGreaterThan(0);
    expect(await tileFigure(supplier, 'Cost of its calendar')).toBeGreaterThan(0);
  });

  await test.step('saved as a PDF', async () => {
    const path = join(temporaryFolder(), 'busan.pdf');
    await app.answerSaveDialog(path);
    await page.getByRole('button', { name: 'Save as PDF…' }).click();
    await page.getByText('Saved busan.pdf').waitFor();
    expect(String(readFileSync(path))).toMatch(/^%PDF-/);
  });

  await test.step('a closure holds up production', async () => {
    await open('Ningbo');
    await expect(supplier.getByRole('table', { name: 'Next orders' })).toContainText(
      'Last before closing, held up 21 days',
    );
  });

  await test.step('an interval is adopted in one click, and undone', async () => {
    await open('Porto');
    await expect(supplier).toContainText('It takes an order in any week.');
    const adopt = page.getByRole('button', { name: /^Order every/ });
    const interval = (await adopt.innerText()).replace('Order ', '').trim();
    await adopt.click();
    await expect(supplier).toContainText(`It takes one order ${interval}.`);
    await expect(supplier).toContainText('Keep the present interval');
    await app.menu('undo');
    await expect(supplier).toContainText('It takes an order in any week.');
  });

  await page.getByRole('button', { name: 'Edit terms' }).click();
  await expect(page.getByRole('tab', { name: /^Suppliers/ })).toHaveAttribute(
    'aria-selected',
    'true',
  );
});
