import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, temporaryFolder, test } from './harness.ts';
import { cell, keys, openTab } from './support/grid.ts';
import { importThroughDialog } from './support/scenarios.ts';
import { openWorkshop } from './support/workshop.ts';

test("a supplier's terms are typed into its row, and reach its items", async ({ app }) => {
  const { page } = app;
  const scenarioId = await openWorkshop(app);
  await expect(page.getByRole('tab', { name: 'Receipts' })).toHaveCount(0);
  await openTab(app, 'Suppliers');
  await expect(await cell(app, 0, 'Supplier')).toHaveText(/Ningbo\s*2 items/);

  await (await cell(app, 0, 'Lead time')).click();
  await keys(app, '40 wd{Tab}0{Tab}');
  await expect(page.getByRole('alert')).toContainText('Order interval must be above 0');
  await keys(app, '{Escape}4 weeks{Tab}');
  await expect(page.getByText('Ningbo has an order interval but no next order date')).toBeVisible();
  await keys(app, '11/3/2025{Tab}{Tab}16-28 Feb 2026{Enter}');
  await expect(await cell(app, 0, 'Closed')).toHaveText('Feb 16 – Feb 28, 2026');
  await expect(page.getByText('Ningbo has an order interval')).toHaveCount(0);
  const stored = async () =>
    (await app.call('listSupplierRows', { scenarioId, offset: 0, limit: 1 })).rows[0].own;
  await expect.poll(stored).toEqual({
    supplier: 'Ningbo',
    leadTime: { amount: 40, unit: 'working-day' },
    orderEvery: { amount: 4, unit: 'week' },
    nextOrderDate: '2025-11-03',
    closed: [{ from: '2026-02-16', to: '2026-02-28' }],
  });

  await openTab(app, 'Items');
  await expect(await cell(app, 0, 'Regular lead time')).toHaveText('40 working days');
  await expect(await cell(app, 1, 'Regular lead time')).toHaveText('6 weeks');

  const path = join(temporaryFolder(), 'receipts.csv');
  writeFileSync(
    path,
    'supplier,order_date,received_date\nPorto,2025-01-06,2025-02-17\nPorto,2025-03-03,2025-04-24',
  );
  await importThroughDialog(app, 'receipts', path);
  await openTab(app, 'Receipts');
  await expect(await cell(app, 0, 'On time')).toHaveText('50.0%');
  await expect(await cell(app, 0, 'Late by')).toHaveText('10');
  await page.getByRole('button', { name: 'Remove all' }).click();
  await expect(page.getByText('Learn how late your suppliers are')).toBeVisible();
});
