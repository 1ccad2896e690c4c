import { expect, test, type RunningApp } from './harness.ts';
import { openWeeklyDemand, settled } from './support/screens.ts';

const item = 'LAMP';
const WAITING_WORDS = /backorder|backlog|\bowed\b|customers (who )?wait/i;

/** One item that sells 20 a week and has almost none, from a slow supplier and a fast one. */
async function openLamp(app: RunningApp, more = {}) {
  const weeks = Array.from({ length: 40 }, (_, week) => [20, 14, 26, 17, 23, 21, 19][week % 7]);
  const scenarioId = await openWeeklyDemand(app, { [item]: weeks });
  const set = {
    onHand: 5,
    regularSupplier: 'Ningbo',
    regularUnitCost: 10,
    regularLeadTime: { amount: 6, unit: 'week' },
    expressSupplier: 'Midland',
    expressUnitCost: 11,
    expressLeadTime: { amount: 1, unit: 'week' },
    ...more,
  };
  await app.call('editItems', { scenarioId, edits: [{ item, set }] });
  await app.call('confirmDefaults', { scenarioId });
  await app.solved(scenarioId);
  return scenarioId;
}

test('lost sales, from the defaults to an order, an override and the policy', async ({ app }) => {
  const { page } = app;
  const scenarioId = await openLamp(app);
  const pins = page.getByLabel('Policy for all items');
  await app.menu('go-policy');
  await expect(pins).toContainText('dual index');
  await expect(pins).not.toContainText('constant order');

  await test.step('say that sales are lost', async () => {
    await app.menu('go-data');
    await page.getByRole('tab', { name: 'Defaults' }).click();
    await page.getByLabel('When out of stock').selectOption('the sale is lost');
    await page.getByLabel('Kind of service target').selectOption('Lost-sale cost');
    await page.getByRole('textbox', { name: 'Lost-sale cost' }).fill('8');
    await page.keyboard.press('Tab');
    await expect
      .poll(async () => (await app.call('policyReport', { scenarioId, item })).plan.shortage)
      .toEqual({ lostSaleCost: 8 });
    await app.solved(scenarioId);
  });

  await test.step('express bridges the gap, and dropping it shows its cost', async () => {
    await app.menu('go-orders');
    await page.getByRole('tab', { name: /Order lines/ }).click();
    await page.getByRole('gridcell', { name: /from Midland covers/ }).click();
    const pane = page.getByRole('region', { name: 'Selected item' });
    await expect(pane).toContainText(/avoids about \$[\d,.]+ of shortage/);
    await expect(pane).not.toContainText(WAITING_WORDS);
    await pane.getByLabel('Units to order from Midland').fill('0');
    await page.keyboard.press('Enter');
    await expect(pane).toContainText(/The change costs about \$[\d,.]+ more/);
  });

  await test.step('every tab of the policy speaks of lost sales', async () => {
    await app.menu('go-policy');
    await expect(pins).toContainText('constant order');
    const detail = page.getByRole('region', { name: 'Policy of the item' });
    for (const [name, text] of [
      ['Recommendation', 'Lost-sale cost'],
      ['Cost curves', 'none where sales are lost'],
      ['What if', 'Lost sales'],
      ['Backtest', 'Cost over the replay'],
      ['Method', 'p(μ − s)'],
    ]) {
      await detail.getByRole('tab', { name }).click();
      await expect(detail).toContainText(text);
      await settled(app);
      await expect(detail).not.toContainText(WAITING_WORDS);
    }
  });
});

test('an item over capacity promises nothing, and says what its cost leaves out', async ({
  app,
}) => {
  const { page } = app;
  await openLamp(app, { regularCapacity: 8, expressCapacity: 4 });
  await app.menu('go-policy');
  const summary = page.getByRole('region', { name: 'All items' });
  await expect(summary).toContainText('cannot keep up with demand for 1 item');
  await expect(summary).toContainText('no bound known');

  await page.getByRole('gridcell', { name: item }).click();
  const detail = page.getByRole('region', { name: 'Policy of the item' });
  await expect(detail).toContainText('The costs are those without the capacity');
  await expect(detail).toContainText('Out of reach');
  await expect(detail).not.toContainText('No policy costs');
  await detail.getByRole('tab', { name: 'Cost curves' }).click();
  await expect(detail).toContainText('no cost is steady');
});

test('a standing order that the stock makes needless is listed with its reason', async ({
  app,
}) => {
  const { page } = app;
  await openLamp(app, { onHand: 900, demandMean: 20, demandSd: 4, expressUnitCost: 10.02 });
  await app.menu('go-orders');
  await page.getByRole('tab', { name: /Left out/ }).click();
  const row = page.getByRole('grid', { name: 'Orders left out' }).getByRole('row').nth(1);
  await expect(row).toContainText(/LAMP.*Ningbo\s*\d+\s*Waiting is cheaper/);
  await row.click();
  await app.menu('go-policy');
  await expect(page.getByRole('region', { name: 'Policy of the item' })).toContainText(
    /none from Ningbo in place of \d+/,
  );
});
