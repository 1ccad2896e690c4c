import { read, utils } from '@e965/xlsx';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, temporaryFolder, test, type RunningApp } from './harness.ts';
import { importFile, importThroughDialog } from './support/scenarios.ts';
import { weekStart, writeWeek, type ErpOrder } from './support/weekly-files.ts';

const scenarioId = 1;

async function importWeek(app: RunningApp, files: ReturnType<typeof writeWeek>) {
  await importThroughDialog(app, 'history', files.history);
  await importThroughDialog(app, 'items', files.items);
  await importThroughDialog(app, 'open-orders', files.openOrders);
  await app.solved(scenarioId);
  await app.menu('go-orders');
}

/** Exports the workbook, and reads its order lines as an ERP would hold them. */
async function exportOrders(app: RunningApp): Promise<ErpOrder[]> {
  const path = join(temporaryFolder(), 'plan.xlsx');
  await app.answerSaveDialog(path);
  await app.page.getByRole('button', { name: 'Export…' }).click();
  await app.page.getByRole('dialog').getByRole('button', { name: 'Export', exact: true }).click();
  await expect(app.page.getByRole('dialog')).toBeHidden();
  const { Orders } = read(readFileSync(path)).Sheets;
  return utils.sheet_to_json(Orders, { raw: false }).map((row) => ({
    item: row.Item,
    source: row.Supplier,
    quantity: Number(row.Quantity),
    due_date: row['Due date'],
  }));
}

async function plannedOrders(app: RunningApp, scenarioId: number): Promise<ErpOrder[]> {
  await app.solved(scenarioId);
  const { rows } = await app.call('listOrders', { scenarioId, offset: 0, limit: 100 });
  return rows.map(({ item, supplier, quantity, dueDate }) => ({
    item,
    source: supplier,
    quantity,
    due_date: dueDate,
  }));
}

test('a weekly round, and the next, never order the same goods twice', async ({ app }) => {
  const { page } = app;
  const tab = (name: string) => page.getByRole('tab', { name });

  await test.step('import, and see the exceptions first', async () => {
    await page.getByRole('contentinfo').waitFor();
    await importWeek(app, writeWeek(0));
    await expect(page.getByRole('grid', { name: 'Exceptions' })).toContainText(/0042\s*Shortage/);
  });

  await test.step('override a quantity', async () => {
    await tab('Order lines').click();
    const line = page.getByRole('row').filter({ hasText: /C9.*Ningbo/ });
    await line.getByRole('gridcell').nth(2).click();
    await page.getByLabel('Quantity of C9 from Ningbo').fill('150');
    await page.keyboard.press('Enter');
    await expect(line).toContainText('$1,500.00');
  });

  const sent = await test.step('export', async () => {
    const orders = await exportOrders(app);
    expect(orders).toEqual(await plannedOrders(app, scenarioId));
    expect(orders).toEqual(
      expect.arrayContaining([
        { item: 'C9', source: 'Ningbo', quantity: 150, due_date: weekStart(4) },
        { item: '0042', source: 'Ningbo', quantity: expect.any(Number), due_date: weekStart(4) },
        { item: '0042', source: 'Monterrey', quantity: expect.any(Number), due_date: weekStart(2) },
      ]),
    );
    return orders;
  });

  await test.step('mark as ordered, which leaves nothing to order', async () => {
    await page.getByRole('button', { name: 'Mark as ordered…' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Mark as ordered' }).click();
    await expect(page.getByText('Everything is ordered')).toBeVisible();
    expect(await plannedOrders(app, scenarioId)).toEqual([]);
    await tab('Placed plans').click();
    const placed = page.getByRole('grid', { name: 'Placed lines' });
    await expect(placed.getByRole('row')).toHaveCount(1 + sent.length);
  });

  // The right answer, from a scenario that knows only the files and in which nothing was marked.
  const nextWeek = writeWeek(1, sent);
  const fresh = await importFile(app, 'history', nextWeek.history);
  await importFile(app, 'items', nextWeek.items, fresh);
  await importFile(app, 'open-orders', nextWeek.openOrders, fresh);
  const expected = await plannedOrders(app, fresh);
  expect(expected).toContainEqual(expect.objectContaining({ due_date: weekStart(5) }));

  await test.step("import next week's files, before the ERP has the new orders", async () => {
    await importWeek(app, writeWeek(1));
    await expect(page.getByRole('main')).toContainText('For the week of Oct 20, 2025');
    expect(await plannedOrders(app, scenarioId)).toEqual(expected);
  });

  await test.step('and again once it has them', async () => {
    await importThroughDialog(app, 'open-orders', nextWeek.openOrders);
    await app.solved(scenarioId);
    await app.menu('go-orders');
    expect(await exportOrders(app)).toEqual(expected);
  });
});
