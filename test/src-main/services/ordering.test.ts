import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { POLICY_NAMES } from '../../../shared/policy/policies/policies.ts';
import { DEMAND, historyCsv, nextWeek, ordersCsv, toOrder, week } from './small-files.ts';
import { openApp } from './test-app.ts';

const brief = (rows) =>
  rows.map(({ item, source, quantity, dueDate }) => [item, source, quantity, dueDate]).sort();

describe('marking as ordered', () => {
  it.each(POLICY_NAMES)(
    'never orders twice or loses a line under %s, a supplier at a time',
    async (policy) => {
      const small = await openApp().smallScenario();
      await small.edit('*', { policy });
      await small.settled();
      const lines = await toOrder(small);
      const suppliers = [...new Set(lines.map(({ supplier }) => supplier))].reverse();

      for (const [place, supplier] of suppliers.entries()) {
        await small.ask('markOrdered', { supplier });
        await small.settled();
        const left = lines.filter((line) => suppliers.indexOf(line.supplier) > place);
        expect(brief(await toOrder(small))).toEqual(brief(left));
      }
      const open = await small.rows('listOpenOrders');
      expect(brief(open)).toEqual(brief(lines));
      for (const order of open)
        expect(order).toMatchObject({ placedHere: true, orderDate: week(20) });
      await expect(small.ask('markOrdered')).rejects.toThrow('nothing to order');
    },
  );

  it.each([1, 500])(
    'holds a line overridden to %i for the period, and no longer',
    async (quantity) => {
      const small = await openApp().smallScenario();
      const washers = () => toOrder(small, { search: 'washer' });
      await small.ask('overrideOrder', { item: 'washer', source: 'regular', quantity });
      expect(await washers()).toMatchObject([{ quantity, stale: false }]);

      await small.ask('markOrdered');
      await small.settled();
      expect(await washers()).toEqual([]);

      await nextWeek(small);
      await small.settled();
      expect((await small.ask('orderSummary')).overrideCount).toBe(0);
      expect(await washers()).toHaveLength(quantity === 1 ? 1 : 0);
    },
  );

  it('keeps the plan, and hands its policies to the next period only', async () => {
    const app = openApp();
    const small = await app.smallScenario();
    const lines = await toOrder(small);
    const { plan } = await small.ask('policyReport', { item: 'bolt' });
    let previous;
    app.hooks.onJob = (name, { inputs }) => name === 'reportItems' && ({ previous } = inputs[0]);

    const placed = await small.ask('markOrdered');
    await small.settled();
    expect(previous).toBeUndefined();
    await nextWeek(small);
    await small.settled();
    expect(previous).toEqual({ date: week(20), policy: plan.policy, parameters: plan.parameters });

    expect(await small.ask('listPlacedPlans')).toEqual([placed]);
    expect(placed).toMatchObject({ planDate: week(20), lineCount: lines.length });
    expect(brief(await small.rows('listPlacedLines', { planId: placed.id }))).toEqual(brief(lines));
  });
});

it('keeps an override to its plan date', async () => {
  const small = await openApp().smallScenario();
  await small.ask('overrideOrder', { item: 'washer', source: 'regular', quantity: 99 });
  for (const [planDate, count] of [
    [week(21), 0],
    [null, 1],
  ]) {
    await small.ask('updateScenario', { planDate });
    await small.settled();
    expect((await small.ask('orderSummary')).overrideCount).toBe(count);
  }
});

describe('next week, some orders have arrived and the ERP lacks one', () => {
  it.each(['history', 'open orders'])(
    'each counts once, with the %s imported first',
    async (first) => {
      const small = await openApp().smallScenario();
      const lines = await toOrder(small);
      await small.ask('markOrdered');
      const onTheWay = lines.filter(({ dueDate }) => dueDate > week(21));
      expect(onTheWay.length).toBeLessThan(lines.length);
      const inErp = onTheWay.filter(({ item }) => item !== 'washer');

      const imports = [
        () => nextWeek(small),
        () => small.importText('open-orders', ordersCsv(inErp)),
      ];
      const messages = [];
      for (const step of first === 'history' ? imports : imports.reverse())
        messages.push(...(await step()));

      const open = await small.rows('listOpenOrders');
      const sizes = (rows) =>
        rows.map(({ item, quantity, dueDate }) => [item, quantity, dueDate]).sort();
      expect(sizes(open)).toEqual(sizes(onTheWay));
      expect(open.filter((order) => order.missingFromFile)).toMatchObject([{ item: 'washer' }]);
      expect(messages).toContainEqual(expect.stringMatching(/kept as on order.*washer/));
      expect(messages).toContainEqual(expect.stringMatching(/taken as received.*bolt/));
    },
  );

  it('without a file of open orders, the planner is told and can receive those that were due', async () => {
    const small = await openApp().smallScenario();
    const dueCount = (await toOrder(small)).filter(({ dueDate }) => dueDate < week(22)).length;
    await small.ask('markOrdered');

    const messages = await small.importText('history', historyCsv(DEMAND, 16, 22), 'extend');
    expect(messages).toContainEqual(expect.stringContaining(`on the way: ${dueCount} open orders`));
    expect(await small.ask('receiveOverdueOrders')).toEqual({ receivedCount: dueCount });
    expect((await small.ask('scenario')).overdueOrderCount).toBe(0);
  });
});

it('orders nothing more when this week’s orders come back from the ERP', async () => {
  const small = await openApp().smallScenario();
  await small.edit('*', { policy: 'tailored-base-surge' });
  await small.settled();
  const lines = await toOrder(small);
  await small.ask('markOrdered');

  for (const file of [lines, lines, lines.slice(1)]) {
    await small.importText('open-orders', ordersCsv(file));
    expect((await small.settled()).openOrderCount).toBe(lines.length);
    expect(await toOrder(small)).toEqual([]);
  }
});

describe('an export', () => {
  async function exported(app, scenario, name, request) {
    app.dialogs.path = join(app.folder, name);
    const file = await scenario.ask('exportPlan', request);
    return readFileSync(join(app.folder, file.name), 'utf8');
  }

  it('waits for solving, and is the same for the plan once it is placed', async () => {
    const app = openApp();
    const small = await app.smallScenario();
    await small.edit('washer', { regularUnitCost: 47.11 });
    const options = { format: 'odoo' };
    const today = await exported(app, small, 'today', { options });
    expect(today).toContain('47.11');

    const { id: planId } = await small.ask('markOrdered');
    expect(await exported(app, small, 'placed.csv', { options, planId })).toBe(today);
  });

  it('holds a change that was made while the dialog was open', async () => {
    const app = openApp();
    const small = await app.smallScenario();
    app.hooks.onSaveDialog = () => small.edit('washer', { regularUnitCost: 47.11 });
    expect(await exported(app, small, 'plan', { options: { format: 'csv' } })).toContain('47.11');
  });

  it('prints the report through the desktop, and can be shown in its folder', async () => {
    const app = openApp();
    const small = await app.smallScenario();
    app.dialogs.path = join(app.folder, 'report.pdf');
    const { token } = await small.ask('exportPlan', { options: { format: 'pdf' } });

    expect(readFileSync(app.dialogs.path, 'utf8')).toContain('Ningbo');
    await app.call('revealFile', { token });
    expect(app.events.at(-1)).toEqual({ type: 'revealed', path: app.dialogs.path });
    await expect(app.call('revealFile', { token: crypto.randomUUID() })).rejects.toThrow(
      'Choose it again',
    );
  });

  it('replaces no file that the dialog did not ask about', async () => {
    const app = openApp();
    const small = await app.smallScenario();
    const request = { options: { format: 'xlsx' } };
    expect(await small.ask('exportPlan', request)).toBeNull();

    writeFileSync(join(app.folder, 'plan.xlsx'), 'mine');
    await expect(exported(app, small, 'plan', request)).rejects.toThrow('plan.xlsx exists already');
    expect(await exported(app, small, 'plan.xlsx', request)).toMatch(/^PK/);
    expect(existsSync(join(app.folder, 'plan'))).toBe(false);
  });
});
