import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { addPeriods } from '../../../shared/time/calendar.ts';
import { DEMAND, historyCsv, nextWeek, ordersCsv, toOrder, week } from './small-files.ts';
import { openApp } from './test-app.ts';

const WEDNESDAY = addPeriods(week(20), 'day', 2);

async function withStandingOrders(app = openApp()) {
  const small = await app.smallScenario();
  await small.edit('*', { policy: 'tailored-base-surge' });
  return small;
}

async function exported(app, scenario, request) {
  app.dialogs.path = join(app.folder, request.options.format === 'pdf' ? 'plan.pdf' : 'plan.csv');
  await scenario.ask('exportPlan', request);
  return readFileSync(app.dialogs.path, 'utf8');
}

describe('a plan date moved within its week', () => {
  it('orders nothing a second time, even from an older file of open orders', async () => {
    const small = await withStandingOrders();
    await small.ask('overrideOrder', { item: 'washer', source: 'regular', quantity: 1 });
    const lines = await toOrder(small);
    await small.ask('markOrdered');
    await small.importText('open-orders', ordersCsv(lines));

    await small.ask('updateScenario', { planDate: WEDNESDAY });
    expect(await toOrder(small)).toEqual([]);
    await small.importText('open-orders', ordersCsv(lines.slice(1)));
    expect(await toOrder(small)).toEqual([]);
  });

  it('still orders the next week’s standing order, five days later', async () => {
    const small = await withStandingOrders();
    await small.ask('updateScenario', { planDate: WEDNESDAY });
    await small.settled();
    await small.ask('markOrdered');
    await nextWeek(small);
    expect(await toOrder(small, { search: 'bolt', supplier: 'Ningbo' })).toHaveLength(1);
  });
});

describe('a typed quantity', () => {
  async function withTypedWashers(app) {
    const small = await app.smallScenario();
    await small.ask('overrideOrder', { item: 'washer', source: 'regular', quantity: 77 });
    return small;
  }

  it('is not ordered again once a file shows it as ordered this week', async () => {
    const app = openApp();
    const small = await withTypedWashers(app);
    const file = await exported(app, small, { options: { format: 'csv' } });
    const messages = await small.importText('open-orders', file);

    expect(await toOrder(small)).toEqual([]);
    expect(messages).toContainEqual(expect.stringMatching(/Typed here.*washer/));
  });

  it('stays when it comes on top of an order that the scenario had', async () => {
    const small = await openApp().smallScenario();
    const lines = await toOrder(small);
    await small.ask('markOrdered');
    await small.ask('overrideOrder', { item: 'washer', source: 'regular', quantity: 2 });
    await small.importText('open-orders', ordersCsv(lines));
    expect(await toOrder(small)).toMatchObject([{ item: 'washer', quantity: 2 }]);
  });

  it('is flagged when a file without order dates may hold it', async () => {
    const small = await withTypedWashers(openApp());
    await small.importText('open-orders', ordersCsv(await toOrder(small, { search: 'washer' })));
    expect(await toOrder(small, { search: 'washer' })).toMatchObject([
      { quantity: 77, exceptions: expect.arrayContaining(['check-order']) },
    ]);
  });
});

it.each(['history', 'open orders'])(
  'closes an order that the ERP had and then dropped, with the %s imported first',
  async (first) => {
    const small = await openApp().smallScenario();
    const lines = await toOrder(small);
    await small.ask('markOrdered');
    await small.importText('open-orders', ordersCsv(lines));

    const others = lines.filter(({ item }) => item !== 'washer');
    const steps = [() => nextWeek(small), () => small.importText('open-orders', ordersCsv(others))];
    for (const step of first === 'history' ? steps : steps.reverse()) await step();
    expect(await small.rows('listOpenOrders', { filter: { search: 'washer' } })).toEqual([]);
  },
);

it('takes due orders as received when the history catches up with a chosen date', async () => {
  const small = await openApp().smallScenario();
  const onTheWay = (await toOrder(small)).filter(({ dueDate }) => dueDate > week(21));
  await small.ask('markOrdered');
  await small.importText('open-orders', ordersCsv(onTheWay));
  await small.ask('updateScenario', { planDate: week(21) });
  await nextWeek(small);
  expect((await small.settled()).openOrderCount).toBe(onTheWay.length);
});

it('says so when a chosen date keeps a newer history from moving the plan on', async () => {
  const small = await openApp().smallScenario();
  await small.ask('updateScenario', { planDate: week(22) });
  expect(await nextWeek(small)).toContainEqual(expect.stringMatching(/still for 19 Jan/));
});

it('skips an item with an unreadable order until one is added for it', async () => {
  const small = await openApp().smallScenario();
  const bolts = { item: 'bolt', supplier: 'Ningbo', dueDate: week(22) };
  const lines = [5, 'many'].map((quantity) => ({ ...bolts, quantity }));
  await small.importText('open-orders', ordersCsv(lines));
  const [{ id }] = await small.rows('listOpenOrders');
  const order = { item: 'bolt', source: 'Ningbo', quantity: 6, dueDate: week(22) };

  await small.ask('editOpenOrders', { save: [{ ...order, id }], remove: [] });
  expect(await toOrder(small, { search: 'bolt' })).toEqual([]);
  await small.ask('editOpenOrders', { save: [order], remove: [] });
  expect(await toOrder(small, { search: 'bolt' })).not.toEqual([]);
});

it('gives a placed plan the same Odoo ids after the scenario is renamed', async () => {
  const app = openApp();
  const small = await app.smallScenario();
  const options = { format: 'odoo' };
  const sent = await exported(app, small, { options });
  const { id: planId } = await small.ask('markOrdered');
  await small.ask('updateScenario', { name: 'Renamed' });
  expect(await exported(app, small, { options, planId })).toBe(sent);
});

describe('stock on hand', () => {
  const freshStock = (small) => small.importText('items', 'item,on_hand\nbolt,3', 'extend');

  it('is called old from the week after it was ordered on, until it is imported', async () => {
    const app = openApp();
    const small = await app.smallScenario();
    await small.ask('markOrdered');
    expect((await small.settled()).oldStockDate).toBeNull();

    await nextWeek(small);
    expect((await small.settled()).oldStockDate).toBe(week(20));
    const report = await exported(app, small, { options: { format: 'pdf' } });
    expect(report).toContain('has not been updated');
    await freshStock(small);
    expect((await small.settled()).oldStockDate).toBeNull();
  });

  it('is fresh when it is imported before the history', async () => {
    const small = await openApp().smallScenario();
    await small.ask('markOrdered');
    await freshStock(small);
    await nextWeek(small);
    expect((await small.settled()).oldStockDate).toBeNull();
  });

  it('that a stock list leaves out is named, since ERPs leave out what has run out', async () => {
    const small = await openApp().smallScenario();
    await small.edit('nut', { onHand: 40 });
    expect(await freshStock(small)).toContainEqual(expect.stringMatching(/^No stock.*: nut\.$/));
  });

  it('raises no shortage while it is the placeholder', async () => {
    const app = openApp();
    const small = app.scenario((await app.importText('history', historyCsv(DEMAND))).scenarioId);
    const shortages = async () => {
      await small.settled();
      return (await small.rows('listExceptions', { kind: 'shortage' })).map(({ item }) => item);
    };
    await small.edit('nut', { onHand: 0 });
    expect(await shortages()).toEqual(['nut']);
    await small.ask('confirmDefaults');
    expect(await shortages()).toEqual(['bolt', 'nut', 'washer']);
  });
});
