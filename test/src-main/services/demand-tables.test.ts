import { join } from 'node:path';
import { expect, it } from 'vitest';
import { mergePromotions } from '../../../src-main/services/imports/merge-known-demand.ts';
import { DEMAND, historyCsv, week } from './small-files.ts';
import { openApp } from './test-app.ts';

/** A small scenario, and the last input of each item that was sent to be planned. */
async function watched() {
  const app = openApp();
  const sent = {};
  app.hooks.onJob = (name, { inputs }) => {
    if (name === 'reportItems') for (const input of inputs) sent[input.settings.item] = input;
  };
  return { app, sent, small: await app.smallScenario() };
}

it('lays a forecast over the last one, plans only its items again, and keeps it in a file', async () => {
  const { app, sent, small } = await watched();
  const messages = await small.importText(
    'forecast',
    `item,date,forecast\nbolt,${week(21)},9\nbolt,${week(22)},8\nblot,${week(21)},1`,
  );
  expect(messages).toEqual(['In neither the history nor the items, so not used (1 item): blot.']);
  await small.importText(
    'forecast',
    `item,date,forecast\nbolt,${week(19)},3\nbolt,${week(22)},0`,
    'extend',
  );
  await small.settled();
  expect(new Set(app.solvedItems)).toEqual(new Set(['bolt']));
  expect(sent.bolt.known.forecast).toMatchObject({ first: week(19), quantities: [3, null, 9, 0] });

  app.dialogs.path = join(app.folder, 'small.basesurge');
  await small.ask('exportScenario');
  const copy = app.scenario((await app.call('importScenario')).scenarioId);
  expect(await copy.ask('importedSummary', { kind: 'forecast' })).toEqual({
    itemCount: 1,
    warnings: messages,
    span: { from: week(19), to: '2026-01-25' },
  });
  await small.ask('clearImported', { kind: 'forecast' });
  const { otherDifferences } = await app.call('compareScenarios', {
    scenarioIds: [small.id, copy.id],
  });
  expect(otherDifferences).toEqual([{ label: 'Own forecast', values: ['0 items', '2 items'] }]);
});

it('takes customer orders from files and from the grid, and leaves the backtest as it is', async () => {
  const { sent, small } = await watched();
  await small.ask('runBacktest');
  const file = `item,quantity,due_date\nnut,30,${week(22)}`;
  await small.importText('customer-orders', file);
  expect(await small.importText('customer-orders', file, 'extend')).toEqual([
    'Already here, so not added again: 1 customer order.',
  ]);
  const typed = { item: 'nut', quantity: 5, dueDate: week(24), extra: true };
  await small.ask('editCustomerOrders', { save: [typed], remove: [] });
  await small.settled();

  expect(sent.nut.known.customerOrders).toEqual([
    { quantity: 30, dueDate: week(22) },
    { quantity: 5, dueDate: week(24), extra: true },
  ]);
  expect((await small.ask('lastBacktest')).stale).toBe(false);
  await small.ask('editCustomerOrders', { save: [], remove: [1] });
  expect(await small.rows('listCustomerOrders')).toEqual([{ ...typed, id: 2, isUnknown: false }]);
});

it("gives a group's promotion to its items, and names a group that has none", async () => {
  const { sent, small } = await watched();
  await small.edit('nut', { group: 'Small parts' });
  const messages = await small.importText(
    'promotions',
    `group,date,uplift\nsmall parts,${week(22)},50%\nTools,${week(22)},50%`,
  );
  await small.settled();
  expect(messages).toEqual([expect.stringMatching(/^No item is in these groups.*: Tools\.$/)]);
  expect(sent.nut.known.adjustments).toEqual([
    { from: week(22), to: '2026-01-25', uplift: 0.5, isPromotion: true },
  ]);
  expect(await small.ask('importedSummary', { kind: 'promotions' })).toMatchObject({
    itemCount: 1,
  });
});

it.each([
  ['replace', []],
  ['extend', [{ items: ['B'], uplift: 0.1 }]],
])('keeps the edits made in the app, and last, when promotions %s', (mode, kept) => {
  const days = { from: week(1), to: week(2) };
  const edit = { ...days, id: 1, items: ['A'], quantity: 7, madeOn: week(0) };
  const imported = { ...days, id: 2, items: ['A', 'B'], uplift: 0.1 };
  const adjustments = new Map([edit, imported].map((row) => [String(row.id), row]));
  const fresh = { ...days, items: ['A'], uplift: 0.2 };
  const { inputs } = mergePromotions({ inputs: { adjustments }, mode }, [fresh]);
  expect([...inputs.adjustments.values()]).toMatchObject([
    ...kept,
    fresh,
    { ...edit, id: kept.length + 2 },
  ]);
});

it("plans a successor again when its predecessor's history or stock changes", async () => {
  const { app, sent, small } = await watched();
  await small.importText(
    'items',
    'item,replaces,on_hand,regular_unit_cost,regular_lead_time\nscrew,bolt,2,100,4',
    'extend',
  );
  await small.edit('bolt', { onHand: 11 });
  expect(await small.settled()).toMatchObject({ itemsWithoutHistory: 0 });
  expect(sent.screw).toMatchObject({
    settings: { onHand: 13 },
    history: { item: 'screw', total: 80 },
  });
  expect(sent.bolt).toMatchObject({ replacedBy: 'screw', settings: { onHand: 0 } });

  app.solvedItems.length = 0;
  await small.importText('history', historyCsv({ ...DEMAND, bolt: 6 }));
  await small.settled();
  expect(app.solvedItems).toContain('screw');
  expect(sent.screw.history.total).toBe(120);
});

it('stores what days out of stock have corrected', async () => {
  const { sent, small } = await watched();
  const rows = ['7,0', '4,3', '0,7', '7,0'].map((row, at) => `bolt,${week(at)},${row}`);
  await small.importText('history', `item,date,quantity,days out of stock\n${rows.join('\n')}`);
  await small.settled();
  expect(sent.bolt.history).toMatchObject({
    demand: Float64Array.of(7, 7, 0, 7),
    outOfStock: [2],
    total: 18,
  });
});
