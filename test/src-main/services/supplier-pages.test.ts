import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CancelledError } from '../../../src-main/jobs/job-errors.ts';
import { DEMAND, historyCsv, ITEMS_CSV, toOrder, week } from './small-files.ts';
import { openApp } from './test-app.ts';

/** Week 20 is being planned. */
async function scenarioWith(suppliers?: string, items = ITEMS_CSV, history = historyCsv(DEMAND)) {
  const app = openApp();
  const scenario = app.scenario((await app.importText('history', history)).scenarioId);
  await scenario.importText('items', items);
  if (suppliers) await scenario.importText('suppliers', suppliers);
  await scenario.settled();
  return { app, ...scenario, scenario };
}

/** 100 a week for certain, held at 1 a week. Ordering every k weeks then holds 50(k − 1) on average. */
const STEADY = `item,on_hand,demand_mean,demand_sd,regular_supplier,regular_unit_cost,regular_lead_time,express_supplier,holding_cost,backorder_cost
bolt,300,100,0,Porto,10,3,none,1,50`;
const steadyWith = (suppliers: string) =>
  scenarioWith(suppliers, STEADY, historyCsv({ bolt: 100 }));
const PORTO = { supplier: 'porto ', source: 'regular' };

it('lists every supplier in use, without a row of its own', async () => {
  const { rows, ask } = await scenarioWith();
  const suppliers = await rows('listSupplierPages', { sort: { by: 'name', descending: false } });
  expect(suppliers).toMatchObject([
    { name: 'Monterrey', sources: ['express'], itemCount: 2 },
    { name: 'Ningbo', sources: ['regular'], itemCount: 2 },
    { name: 'Porto', sources: ['regular'], itemCount: 1 },
  ]);
  // One washer a week, at 5.
  expect(suppliers[2].yearlySpend / 260).toBeCloseTo(1, 1);
  expect(await ask('supplierCosts', PORTO)).toEqual({
    itemCount: 1,
    sampledCount: 0,
    uncostedCount: 0,
  });
  await expect(ask('supplierPage', { supplier: 'Lyon' })).rejects.toThrow('no supplier Lyon');
});

it('says when the next order is due and what it will be, and orders nothing before', async () => {
  const { ask, rows, scenario } = await steadyWith(
    `supplier,order_every,next_order_date\nPorto,4 weeks,${week(22)}`,
  );
  expect(await toOrder(scenario)).toEqual([]);
  const [next] = (await ask('orderSummary')).nextOrders;
  expect(next).toMatchObject({ supplier: 'Porto', orderDate: week(22), lineCount: 1 });
  // Weeks 20 to 28 sell 900, and 300 are in stock.
  expect(next.value).toBe(6000);
  expect(await rows('listSupplierItems', PORTO)).toEqual([
    { item: 'bolt', unitPrice: 10, yearlyUnits: 5200, yearlySpend: 52_000, nextQuantity: 600 },
  ]);
  const { calendar, orderInterval } = await ask('supplierCosts', PORTO);
  expect(calendar.amount).toBeCloseTo(150 * 52, -1);
  expect(orderInterval).toMatchObject({ present: 4, recommended: undefined });
});

it('recommends the economic interval, and follows it only once it is adopted', async () => {
  const { app, ask, settled } = await steadyWith('supplier,order_cost\nPorto,800');
  const { orderInterval } = await ask('supplierCosts', PORTO);
  expect(orderInterval.recommended).toBe(4);
  for (const { orderEvery, yearlyCost } of orderInterval.choices) {
    expect(yearlyCost / (52 * (50 * (orderEvery - 1) + 800 / orderEvery))).toBeCloseTo(1, 2);
  }
  const planned = async () => {
    await settled();
    const { cost, purchaseOrderCost } = (await ask('portfolio')).yearly;
    const [{ timeline }] = (await ask('supplierPage', { supplier: 'Porto' })).roles;
    return [
      Math.round(cost / 100) * 100,
      purchaseOrderCost,
      timeline.orders[0].orderDate,
      timeline.orders[1].orderDate,
    ];
  };
  const weekly = [0, 52 * 800, week(20), week(21)];
  expect(await planned()).toEqual(weekly);
  await ask('adoptOrderInterval', { ...PORTO, orderEvery: 4 });
  expect(await planned()).toEqual([7800, 13 * 800, week(20), week(24)]);
  await app.call('undo', {});
  expect(await planned()).toEqual(weekly);
});

it('scales capacities with an interval that is adopted, as the advice did', async () => {
  const items = STEADY.replace('\n', ',regular_capacity\n').concat(',150');
  const suppliers = 'supplier,order_cost\nPorto,800';
  const { ask, settled } = await scenarioWith(suppliers, items, historyCsv({ bolt: 100 }));
  await ask('adoptOrderInterval', { ...PORTO, orderEvery: 4 });
  await settled();
  const { yearly, overCapacityCount } = await ask('portfolio');
  expect([Math.round(yearly.cost / 100) * 100, overCapacityCount]).toEqual([7800, 0]);
});

it('keeps the two roles of one supplier apart', async () => {
  const items = ITEMS_CSV.replaceAll('Monterrey', 'ningbo');
  const { ask, settled } = await scenarioWith('supplier,order_cost\nNingbo,50', items);
  await ask('adoptOrderInterval', { supplier: 'Ningbo', source: 'regular', orderEvery: 3 });
  await settled();
  const { itemCount, roles } = await ask('supplierPage', { supplier: 'Ningbo' });
  expect(itemCount).toBe(2);
  expect(roles.map(({ terms }) => terms.find(({ label }) => label === 'Orders').text)).toEqual([
    expect.stringMatching(/^It takes one order every 3 weeks\. Each purchase order costs .*50/),
    expect.stringMatching(/^It takes an order in any week\. Each purchase order costs .*50/),
  ]);
});

it('gives the record of a late supplier, and what that costs', async () => {
  const { ask, importText, settled } = await steadyWith('');
  const receipts = [0, 1, 2, 3, 4].map((k) => `Porto,${week(k)},${week(k + (k < 2 ? 4 : 3))}`);
  await importText('receipts', ['supplier,order_date,received_date', ...receipts].join('\n'));
  await settled();
  const [{ record, histogram }] = (await ask('supplierPage', { supplier: 'Porto' })).roles;
  expect(record).toMatchObject({ deliveryCount: 5, onTimeShare: 0.6, meanDaysLate: 7 });
  expect(histogram.promisedDays).toBe(21);
  // The plan allows for 2 orders in 8 a week late. It keeps a week's demand, unused in the other 6.
  const { lateness } = await ask('supplierCosts', PORTO);
  expect(lateness.amount / (52 * 100 * (6 / 8))).toBeCloseTo(1, 1);

  const whatIf = (lateShare) =>
    ask('policyReport', { item: 'bolt', supplierWhatIf: { regular: { lateShare } } });
  expect((await whatIf(0)).plan.yearly.cost).toBeCloseTo(0);
  expect((await whatIf(0.1)).plan.yearly.cost / (52 * 100 * 0.9)).toBeCloseTo(1, 1);
});

it('marks a line as ordered on its own order date', async () => {
  const thursday = '2026-01-08';
  const { ask, rows, scenario } = await steadyWith(
    `supplier,order_every,next_order_date\nPorto,2 weeks,${thursday}`,
  );
  expect((await ask('orderSummary')).suppliers).toMatchObject([{ orderDate: thursday }]);
  await ask('markOrdered');
  expect(await rows('listOpenOrders')).toMatchObject([
    { orderDate: thursday, dueDate: '2026-01-29' },
  ]);
  expect(await toOrder(scenario)).toEqual([]);
});

it('costs the same terms once, and again when they change', async () => {
  const { app, ask, edit } = await steadyWith('supplier,order_cost\nPorto,800');
  let jobs = 0;
  app.hooks.onJob = (name) => void (jobs += Number(name === 'steadyItems'));
  await Promise.all([ask('supplierCosts', PORTO), ask('supplierCosts', PORTO)]);
  await ask('supplierCosts', PORTO);
  expect(jobs).toBe(1);
  await edit('bolt', { holdingCost: 4 });
  expect((await ask('supplierCosts', PORTO)).orderInterval.recommended).toBe(2);
});

it('stops costing when the planner cancels, and can start again', async () => {
  const { app, ask } = await steadyWith('supplier,order_cost\nPorto,800');
  app.hooks.onJob = async () => {
    for (const { id } of (await app.call('appState')).tasks)
      await app.call('cancelTask', { taskId: id });
  };
  await expect(ask('supplierCosts', PORTO)).rejects.toBeInstanceOf(CancelledError);
  app.hooks.onJob = undefined;
  expect((await ask('supplierCosts', PORTO)).orderInterval.recommended).toBe(4);
});

it('prints a page that keeps names as text, and names no other supplier', async () => {
  const supplier = '<b>Ningbo</b>';
  const { app, ask } = await scenarioWith(undefined, ITEMS_CSV.replaceAll('Ningbo', supplier));
  app.dialogs.path = join(app.folder, 'review.pdf');
  await ask('exportSupplierPage', { supplier });
  const page = readFileSync(app.dialogs.path, 'utf8');
  expect(page).toContain('<h1>&#60;b&#62;Ningbo&#60;/b&#62;</h1>');
  expect(page).toContain('4 weeks from order to delivery.');
  expect(page).not.toMatch(/<b>|Monterrey|Porto|washer/);
});

it('dates the forecast by the supplier’s calendar', async () => {
  const { app, ask } = await steadyWith(
    'supplier,order_every,next_order_date\nPorto,2 weeks,2026-01-08',
  );
  app.dialogs.path = join(app.folder, 'forecast.csv');
  await ask('exportPlan', { options: { format: 'forecast' } });
  const rows = readFileSync(app.dialogs.path, 'utf8').trim().split(/\r?\n/);
  expect(rows.slice(1, 4).map((row) => row.split(',').slice(-3))).toEqual([
    ['2026-01-08', '2026-01-29', 'order'],
    ['2026-01-22', '2026-02-12', 'forecast'],
    ['2026-02-05', '2026-02-26', 'forecast'],
  ]);
});
