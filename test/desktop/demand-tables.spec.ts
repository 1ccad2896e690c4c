import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, temporaryFolder, test } from './harness.ts';
import { cell, keys, openTab } from './support/grid.ts';
import { importThroughDialog } from './support/scenarios.ts';
import { openWorkshop } from './support/workshop.ts';

test('customer orders are typed in, and a forecast and promotions are imported', async ({
  app,
}) => {
  const { page } = app;
  const scenarioId = await openWorkshop(app);
  await expect(page.getByRole('tab', { name: /Forecast|Customer orders|Promotions/ })).toHaveCount(
    0,
  );
  await openTab(app, 'Demand history');
  await page.getByRole('button', { name: 'Import' }).click();
  await page.getByRole('menuitem', { name: 'Customer orders…' }).click();
  await (await cell(app, 0, 'Item')).click();
  await keys(app, 'BOLT{Tab}300{Tab}2025-11-03{Tab}');
  await expect(page.getByRole('tab', { name: 'Customer orders' })).toContainText('1');
  await keys(app, 'yes{Enter}');
  await expect
    .poll(
      async () => (await app.call('listCustomerOrders', { scenarioId, offset: 0, limit: 9 })).rows,
    )
    .toMatchObject([{ item: 'BOLT', quantity: 300, dueDate: '2025-11-03', extra: true }]);

  const files = {
    forecast: 'item,Nov 2025,Dec 2025\nBOLT,200,260\nBLOT,1,',
    promotions: 'item,from,to,uplift\n*,2025-11-24,2025-11-30,+30%',
  };
  for (const [kind, text] of Object.entries(files)) {
    const path = join(temporaryFolder(), `${kind}.csv`);
    writeFileSync(path, text);
    await importThroughDialog(app, kind, path);
  }
  await openTab(app, 'Promotions');
  await expect(page.getByRole('tabpanel')).toContainText(/Items\s*3\s*of 3/);
  await openTab(app, 'Forecast');
  await expect(page.getByRole('tabpanel')).toContainText(/Dec 31, 2025.*not used \(1 item\): BLOT/);
  await page.getByRole('button', { name: 'Remove all' }).click();
  await expect(page.getByText('Plan from your own forecast')).toBeVisible();
});
