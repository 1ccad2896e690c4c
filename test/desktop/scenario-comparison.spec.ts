import { join } from 'node:path';
import { expect, temporaryFolder, test, type RunningApp } from './harness.ts';
import { resultsOf } from './support/scenarios.ts';
import { openWorkshop, ownSettings } from './support/workshop.ts';

async function changeMany({ page }: RunningApp, what: string, supplier: string, amount: string) {
  await page.getByRole('button', { name: /^Change / }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('What').selectOption(what);
  await dialog.getByLabel('Supplier').selectOption(supplier);
  await dialog.getByLabel('Amount').fill(amount);
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await expect(dialog).toBeHidden();
}

test('a bulk change touches only its supplier or its filter, and is one step to undo', async ({
  app,
}) => {
  const { page } = app;
  const scenarioId = await openWorkshop(app);
  const stored = () => ownSettings(app, scenarioId);
  const before = await stored();
  await page.getByRole('tab', { name: 'Items' }).click();

  await test.step('an amount that cannot be read does not apply the one before it', async () => {
    await page.getByRole('button', { name: 'Change many' }).click();
    const amount = page.getByLabel('Amount');
    await amount.fill('5');
    await amount.press('Tab');
    await amount.fill('5o');
    await amount.press('Tab');
    await page.getByRole('button', { name: 'Apply' }).click();
    await expect(page.getByRole('alert')).toContainText('Type a number');
    await page.getByRole('button', { name: 'Cancel' }).last().click();
    expect(await stored()).toEqual(before);
  });

  await changeMany(app, 'Duty rate', 'Ningbo', '25');
  await expect(page.getByText('Duty rate of Ningbo +25%: changed 2 items')).toBeVisible();
  const withDuty = {
    ...before,
    '0042': { ...before['0042'], regularDutyRate: 0.25 },
    NUT: { ...before.NUT, regularDutyRate: 0.25 },
  };
  expect(await stored()).toEqual(withDuty);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(stored).toEqual(before);
  await app.menu('redo');
  await expect.poll(stored).toEqual(withDuty);

  await page.getByRole('searchbox').fill('bolt');
  await changeMany(app, 'Lead time', 'Each item’s regular supplier', '3');
  await expect(page.getByRole('gridcell', { name: '9 weeks' })).toBeVisible();
  expect(await stored()).toEqual({
    ...withDuty,
    BOLT: { ...before.BOLT, regularLeadTime: { amount: 9, unit: 'week' } },
  });
});

test('a copy with a duty is compared with its original', async ({ app }) => {
  const { page } = app;
  const baseId = await openWorkshop(app);
  await app.menu('go-compare');
  await page.getByRole('button', { name: 'Duplicate this scenario' }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('Duty');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Duty costs the same as Workshop.')).toBeVisible();

  await changeMany(app, 'Duty rate', 'Ningbo', '25');
  await expect(page.getByText(/^Duty costs \$[\d,]+ a year more than Workshop/)).toBeVisible();
  const table = page.getByRole('table', { name: 'Scenarios side by side' });
  const cellsOf = (name: RegExp) => table.getByRole('row', { name }).getByRole('cell');
  await expect(cellsOf(/^Regular duty rate 2 items/)).toHaveText(['not set', '25% of unit cost']);

  // 52 weeks of 100 at $8, 40 at $10 and 20 at $10. The duty falls on the first and the last.
  const dollars = (await cellsOf(/^Purchases/).allTextContents()).join(' ').match(/[\d,]+/g);
  const [base, , added] = dollars.map((text) => Number(text.replaceAll(',', '')));
  expect(base / 72_800).toBeCloseTo(1, 1);
  expect(added / 13_000).toBeCloseTo(1, 1);
  const movers = page.getByRole('table', { name: 'Items that moved most' });
  await expect(movers.getByRole('rowheader')).toHaveText(['0042', 'NUT']);

  await page.getByLabel('Notes on Workshop').fill('Before the tariff');
  await page.getByRole('button', { name: 'Actions for Duty' }).click();
  await page.getByRole('menuitem', { name: 'Make it the base' }).click();
  await expect(page.getByText(/^Workshop costs .* less than Duty/)).toBeVisible();
  expect((await app.call('scenario', { scenarioId: baseId })).notes).toBe('Before the tariff');
});

test('a second copy stands beside its original, not beside the first copy', async ({ app }) => {
  const { page } = app;
  const scenarioId = await openWorkshop(app);
  await app.call('duplicateScenario', { scenarioId, name: 'Duty' });
  await app.menu('go-compare');
  await page.getByRole('button', { name: 'Duplicate…' }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('Slow boat');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Slow boat costs the same as Workshop.')).toBeVisible();
});

test('a scenario goes to another computer whole', async ({ app, launch }) => {
  const scenarioId = await openWorkshop(app);
  const order = { item: 'BOLT', source: 'Porto', quantity: 80, dueDate: '2025-11-03' };
  await app.call('editOpenOrders', { scenarioId, save: [order], remove: [] });
  await app.call('editItems', {
    scenarioId,
    edits: [{ item: 'NUT', set: { policy: 'dual-index' } }],
  });
  await app.call('updateScenario', {
    scenarioId,
    notes: 'For Friday',
    currency: 'EUR',
    planDate: '2025-10-20',
  });
  await app.solved(scenarioId);
  await app.call('overrideOrder', { scenarioId, item: '0042', source: 'regular', quantity: 777 });

  async function everything(of: RunningApp, scenarioId: number) {
    await of.solved(scenarioId);
    const firstPage = { scenarioId, offset: 0, limit: 100 };
    return {
      scenario: { ...(await of.call('scenario', { scenarioId })), id: undefined },
      items: await ownSettings(of, scenarioId),
      openOrders: await of.call('listOpenOrders', firstPage),
      results: await resultsOf(of, scenarioId),
      orders: await of.call('listOrders', firstPage),
    };
  }
  const sent = await everything(app, scenarioId);
  expect(sent.orders.rows).toContainEqual(expect.objectContaining({ quantity: 777 }));

  const path = join(temporaryFolder(), 'Workshop.basesurge');
  await app.answerSaveDialog(path);
  await app.menu('export-scenario');
  await expect(app.page.getByText('Saved Workshop.basesurge')).toBeVisible();

  const elsewhere = await launch();
  await expect(elsewhere.page.getByRole('main')).toBeVisible();
  await elsewhere.answerOpenDialog(path);
  await elsewhere.menu('import-scenario');
  await expect(elsewhere.page).toHaveTitle(/Workshop/);
  const [{ id }] = (await elsewhere.call('appState', {})).scenarios;
  expect(await everything(elsewhere, id)).toEqual(sent);
});
