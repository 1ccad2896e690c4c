import { expect, test, type RunningApp } from './harness.ts';
import { cell, keys, openTab } from './support/grid.ts';
import { importCatalogue } from './support/scenarios.ts';
import { openWorkshop, ownSettings, WORKSHOP_ITEMS } from './support/workshop.ts';

const weeks = (amount) => ({ amount, unit: 'week' });

async function paste(app: RunningApp, text: string) {
  await app.electron.evaluate(({ clipboard }, text) => clipboard.writeText(text), text);
  await keys(app, '{ControlOrMeta+v}');
}

const clipboardText = (app: RunningApp) =>
  app.electron.evaluate(({ clipboard }) => clipboard.readText());

test('typing suppliers over the placeholders clears the warning', async ({ app }) => {
  const { page } = app;
  const scenarioId = await openWorkshop(app, null);
  await page.getByRole('button', { name: 'Type in your own' }).click();
  await expect(page.getByText('7 placeholders left')).toBeVisible();

  const enter = async (name: string, text: string) => {
    await page.getByRole('textbox', { name }).fill(text);
    await keys(app, '{Tab}');
  };
  await enter('Regular unit cost', '-4');
  await expect(page.getByRole('alert')).toContainText('cannot be negative');
  await enter('Regular unit cost', '4.50');
  await enter('Regular lead time', '45 d');
  await enter('Express unit cost', '5');
  await enter('Express lead time', '2');
  await page.getByLabel('Kind of service target').selectOption('Fill rate');
  await enter('Fill rate', '98');
  await expect(page.getByText('$0.50 more a unit')).toContainText('5 weeks sooner');
  await expect(page.getByText('2 placeholders left')).toBeVisible();
  await page.getByRole('button', { name: 'Keep these figures' }).click();
  await expect(page.getByText('placeholder')).toHaveCount(0);

  expect((await app.call('scenario', { scenarioId })).defaults).toEqual({
    onHand: 0,
    regularUnitCost: 4.5,
    regularLeadTime: { amount: 45, unit: 'day' },
    expressUnitCost: 5,
    expressLeadTime: weeks(2),
    holdingRate: 0.25,
    fillRate: 0.98,
  });
});

test('items are typed, pasted, copied, added and removed as in a spreadsheet', async ({ app }) => {
  const { page } = app;
  const scenarioId = await openWorkshop(app, WORKSHOP_ITEMS.replace('NUT,90', 'NUT,plenty'));
  const stored = () => ownSettings(app, scenarioId);
  await openTab(app, 'Items');

  await test.step('an unreadable cell shows why, until it is typed over', async () => {
    await (await cell(app, 2, 'On hand')).click();
    await expect(page.locator('.note')).toContainText('plenty');
    await keys(app, '90{Enter}');
    await expect.poll(async () => (await stored()).NUT).toEqual({ onHand: 90 });
  });

  await test.step('Enter after Tabs returns to where they began', async () => {
    await (await cell(app, 0, 'Regular unit cost')).click();
    await keys(app, '7.5{Tab}9 w{Enter}11{ArrowDown}99{Escape}');
    await expect.poll(stored).toEqual({
      '0042': { onHand: 500, regularUnitCost: 7.5, regularLeadTime: weeks(9) },
      BOLT: { onHand: 200, regularSupplier: 'Porto', regularUnitCost: 11 },
      NUT: { onHand: 90 },
    });
  });

  await test.step('a bad entry stays in its cell, with the reason', async () => {
    await keys(app, '12x{Enter}');
    await expect(page.getByRole('alert')).toContainText('is not a number');
    await (await cell(app, 0, 'On hand')).click();
    await expect(page.getByRole('textbox', { name: 'Regular unit cost' })).toHaveValue('12x');
    await keys(app, '{Backspace}{Enter}');
    await expect(await cell(app, 2, 'Regular unit cost')).toHaveText('$12.00');
  });

  await test.step('Delete goes back to the default', async () => {
    await (await cell(app, 1, 'Regular unit cost')).click();
    await keys(app, '{Shift+ArrowDown}{Delete}');
    await expect(await cell(app, 2, 'Regular unit cost')).toHaveText('$10.00');
    await expect.poll(async () => (await stored()).BOLT.regularUnitCost).toBeUndefined();
  });

  await test.step('a paste with a bad cell changes nothing until the planner says so', async () => {
    const before = await stored();
    await (await cell(app, 0, 'Item')).click();
    await paste(app, 'NUT\t1,200\r\n007\t5\r\nBOLT\tsome\r\n');
    await expect(page.getByRole('alert')).toContainText('Row 3, On hand');
    expect(await stored()).toEqual(before);
    await page.getByRole('button', { name: 'Paste the rest' }).click();
    await expect.poll(stored).toEqual({ ...before, NUT: { onHand: 1200 }, '007': { onHand: 5 } });
  });

  await test.step('a new row is typed at the foot, copied, removed and brought back', async () => {
    await page.getByRole('button', { name: 'Add', exact: true }).click();
    await expect(page.getByRole('textbox', { name: 'Item' })).toBeFocused();
    await keys(app, 'BOLT{Enter}');
    await expect(page.getByText('BOLT is already among the items')).toBeVisible();
    await keys(app, 'WASHER{Tab}30{Tab}');
    await expect.poll(async () => (await stored()).WASHER).toEqual({ onHand: 30 });
    await (await cell(app, 3, 'Item')).click();
    await keys(app, '{Shift+ArrowDown}{Shift+ArrowRight}{ControlOrMeta+c}');
    await expect.poll(() => clipboardText(app)).toMatch(/^007\t5\r?\nWASHER\t30\r?\n$/);
    await page.getByRole('button', { name: 'Remove', exact: true }).click();
    await expect(page.getByRole('tab', { name: 'Items 3' })).toBeVisible();
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect(page.getByRole('tab', { name: 'Items 5' })).toBeVisible();
  });

  await test.step('editing a sorted column does not move the row from under the keys', async () => {
    await page.getByRole('button', { name: 'On hand' }).click();
    await expect(await cell(app, 0, 'Item')).toHaveText('NUT');
    await (await cell(app, 0, 'On hand')).click();
    await keys(app, '1{Tab}');
    await expect.poll(async () => (await stored()).NUT).toEqual({ onHand: 1 });
    await app.solved(scenarioId);
    await keys(app, 'Taichung{Enter}');
    await expect
      .poll(async () => (await stored()).NUT)
      .toEqual({ onHand: 1, regularSupplier: 'Taichung' });
  });
});

test('paste and cut reach rows that were never on screen', async ({ app }) => {
  const scenarioId = await importCatalogue(app, 230);
  await openTab(app, 'Items');
  await (await cell(app, 0, 'On hand')).click();
  const stock = Array.from({ length: 230 }, (_, row) => row + 1);
  await paste(app, stock.join('\n'));
  const onHand = async () =>
    Object.values(await ownSettings(app, scenarioId)).map((own) => own.onHand);
  await expect.poll(onHand).toEqual(stock);
  await app.electron.evaluate(({ clipboard }) => clipboard.writeText('emptied'));
  await keys(app, '{Control+Space}{ControlOrMeta+x}');
  await expect.poll(onHand).toEqual(stock.map(() => undefined));
  expect((await clipboardText(app)).trim().split(/\r?\n/).map(Number)).toEqual(stock);
});

test('an open order is saved once it is complete', async ({ app }) => {
  const { page } = app;
  const scenarioId = await openWorkshop(app);
  const orders = async () =>
    (await app.call('listOpenOrders', { scenarioId, offset: 0, limit: 10 })).rows;
  await openTab(app, 'Open orders');
  await (await cell(app, 0, 'Item')).click();
  await keys(app, '0042{Tab}ningbo{Tab}300{Tab}');
  await expect(await cell(app, 0, 'Quantity')).toHaveText('300');
  await expect(await cell(app, 0, 'Due date')).toContainText('Needed');
  expect(await orders()).toEqual([]);
  await keys(app, '11/3/2025{Tab}{Tab}PO-7{Enter}');
  await expect(page.getByRole('tab', { name: 'Open orders 1' })).toBeVisible();

  await (await cell(app, 1, 'Item')).click();
  await paste(app, 'BOLT\texpress\t25\t2025-10-20\nNUT\tregular\t60\t2025-09-01\n');
  await page.getByRole('button', { name: 'Close 1 overdue order as received' }).click();
  await expect.poll(orders).toMatchObject([
    { item: '0042', source: 'Ningbo', quantity: 300, dueDate: '2025-11-03', reference: 'PO-7' },
    { item: 'BOLT', source: 'express', quantity: 25, dueDate: '2025-10-20' },
  ]);
});

test('lost sales take one choice, and their fields stay hidden until then', async ({ app }) => {
  const { page } = app;
  const scenarioId = await openWorkshop(app, null);
  const defaults = async () => (await app.call('scenario', { scenarioId })).defaults;
  const outcome = page.getByLabel('When out of stock');
  const target = page.getByLabel('Kind of service target');
  await openTab(app, 'Items');
  await cell(app, 0, 'On hand');
  await expect(page.getByRole('columnheader', { name: /Selling|Lost|Unmet/ })).toHaveCount(0);

  await openTab(app, 'Defaults');
  await expect(target).not.toContainText(/Selling|Lost/);
  await outcome.selectOption('the sale is lost');
  await expect(target).toContainText('Selling price');
  await openTab(app, 'Items');
  await (await cell(app, 0, 'Selling price')).click();
  await keys(app, '19{Enter}');
  await openTab(app, 'Defaults');
  await expect(page.getByText('lost margin instead: 1 of')).toBeVisible();

  await target.selectOption('Selling price');
  await expect(page.getByText('The others need a price')).toBeVisible();
  expect(await defaults()).not.toHaveProperty('serviceLevel');

  await target.selectOption('Lost-sale cost');
  await page.getByRole('textbox', { name: 'Lost-sale cost' }).fill('7');
  await keys(app, '{Tab}');
  await expect.poll(defaults).toMatchObject({ lostSaleCost: 7, unmetDemand: 'lost' });

  await outcome.selectOption('customers wait');
  await expect(page.getByText('each item needs its own')).toBeVisible();
  expect(Object.keys(await defaults()).join()).not.toMatch(/lost|unmet/);
});
