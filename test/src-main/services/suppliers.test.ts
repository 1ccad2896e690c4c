import { join } from 'node:path';
import { expect, it } from 'vitest';
import { templateOf } from '../../../shared/inputs/tables.ts';
import { basesurge, folderWith, jsonOf, refusalOf } from '../cli/run-cli.ts';
import { DEMAND, ITEMS_CSV, historyCsv, week } from './small-files.ts';
import { openApp } from './test-app.ts';

const weeks = (amount) => ({ amount, unit: 'week' });
const ownRows = async (scenario) => (await scenario.rows('listSupplierRows')).map(({ own }) => own);
const edit = (scenario, supplier, set, clear = []) =>
  scenario.ask('editSupplierRows', { edits: [{ supplier, set, clear }], remove: [] });

/** From Porto, whose lead time is 3 weeks. Every other one is a week late. */
const receiptsCsv = (from, to) =>
  [
    'supplier,order_date,received_date',
    ...Array.from({ length: to - from }, (_, k) => from + k).map(
      (k) => `Porto,${week(k)},${week(k + 3 + (k % 2))}`,
    ),
  ].join('\n');

it('lists the names in use, and plans again only the items of a supplier that changed', async () => {
  const app = openApp();
  const scenario = await app.smallScenario();
  const blank = [{ supplier: 'Ningbo' }, { supplier: 'Monterrey' }, { supplier: 'Porto' }];
  expect(await ownRows(scenario)).toEqual(blank);

  await edit(scenario, 'PORTO', { orderEvery: weeks(2) });
  expect((await scenario.settled()).supplierWarnings).toEqual([
    expect.stringMatching(/^Porto has an order interval but no/),
  ]);
  expect(app.solvedItems).toEqual(['washer']);
  await expect(edit(scenario, 'Porto', { orderDay: 3 })).rejects.toThrow('whole months');

  await edit(scenario, 'Porto', {}, ['orderEvery']);
  expect((await app.store.scenarios.read(scenario.id)).suppliers.size).toBe(0);
  await app.call('undo');
  expect((await ownRows(scenario))[2]).toEqual({ supplier: 'Porto', orderEvery: weeks(2) });
});

it('updates or replaces suppliers, and stores nothing of a file with a fault', async () => {
  const scenario = await openApp().smallScenario();
  await scenario.importText('suppliers', 'supplier,order_cost,order_day\nNingbo,300,5\nPorto,40,');
  await scenario.importText('suppliers', 'supplier,order_every\nningbo,2 weeks', 'extend');
  const before = await ownRows(scenario);
  expect(before[0]).toEqual({ supplier: 'Ningbo', orderCost: 300, orderEvery: weeks(2) });

  await expect(
    scenario.importText('suppliers', 'supplier,order_every\nPorto,2\nNingbo,0'),
  ).rejects.toThrow('row 3');
  expect(await ownRows(scenario)).toEqual(before);
  expect(await scenario.importText('suppliers', 'supplier,order_cost\nNingbo,1')).toEqual([
    'Not in this file, so their terms were removed (1 row): Porto.',
  ]);
});

it('adds overlapping receipts once, and carries them and the suppliers in a scenario file', async () => {
  const app = openApp();
  const scenario = await app.smallScenario();
  await scenario.importText('receipts', receiptsCsv(0, 6));
  expect(await scenario.importText('receipts', receiptsCsv(4, 8), 'extend')).toEqual([
    'Already here, so not added again: 2 receipts.',
  ]);
  await edit(scenario, 'Porto', { closed: [{ from: '2026-08-03', to: '2026-08-23' }] });
  await scenario.ask('updateScenario', { workingDays: 'weekdays' });

  app.dialogs.path = join(app.folder, 'plan.basesurge');
  await scenario.ask('exportScenario');
  const copy = app.scenario((await app.call('importScenario')).scenarioId);
  expect(await ownRows(copy)).toEqual(await ownRows(scenario));
  expect(await copy.rows('listReceiptTotals')).toMatchObject([
    { supplier: 'Porto', receiptCount: 8, onTimeShare: 0.5, meanDaysLate: 7 },
  ]);
  await copy.edit('washer', { onHand: 5 });
  await copy.edit('washer', { regularLeadTime: weeks(4) });
  expect(await copy.rows('listReceiptTotals')).toMatchObject([{ onTimeShare: 1 }]);
  await copy.ask('clearReceipts');
  expect(await copy.ask('scenario')).toMatchObject({ receiptCount: 0, workingDays: 'weekdays' });
  const { otherDifferences } = await app.call('compareScenarios', {
    scenarioIds: [scenario.id, copy.id],
  });
  expect(otherDifferences).toEqual([{ label: 'Receipts', values: ['8 lines', '0 lines'] }]);
});

it("puts a supplier's lead time in place of the placeholder, also in a bulk change", async () => {
  const app = openApp();
  const scenario = app.scenario((await app.importText('history', historyCsv(DEMAND))).scenarioId);
  await edit(scenario, 'Regular supplier', { leadTime: weeks(5) });
  const { placeholders } = await scenario.ask('scenario');
  expect(placeholders.filter((field) => field.endsWith('LeadTime'))).toEqual(['expressLeadTime']);
  expect((await scenario.rows('listItems'))[0].fromSuppliers).toEqual({
    regular: { leadTime: weeks(5) },
  });

  const change = {
    what: 'leadTime',
    supplier: { source: 'regular' },
    how: 'set',
    amount: 30,
    unit: 'working-day',
  };
  await scenario.ask('bulkChange', { filter: {}, change });
  const { withDefaults } = await scenario.ask('itemSettings', { item: 'nut' });
  expect(withDefaults.regularLeadTime).toEqual({ amount: 30, unit: 'working-day' });
});

it('plans the same on the command line, where the suppliers may give the only lead times', async () => {
  const files = {
    history: historyCsv(DEMAND),
    items:
      'item,on_hand,regular_supplier,regular_unit_cost,holding_rate,service_level\n*,0,Porto,5,0.3,0.95',
    suppliers: `supplier,lead_time,order_every,next_order_date\nPorto,3,2,${week(0)}`,
    receipts: receiptsCsv(0, 12),
  };
  const path = folderWith(files);
  const flags = Object.keys(files).flatMap((kind) => [`--${kind}`, path(kind)]);
  const run = jsonOf(['plan', ...flags, '--json']);

  const app = openApp();
  const scenario = app.scenario((await app.call('createScenario', { name: 'Plan' })).scenarioId);
  for (const kind of Object.keys(files).toReversed()) await scenario.importText(kind, files[kind]);
  await scenario.settled();
  const { plan } = await scenario.ask('policyReport', { item: 'bolt' });
  expect(plan.suppliers.regular).toMatchObject({
    leadTime: 3,
    orderEvery: 2,
    delayPmf: [9 / 15, 6 / 15],
  });
  const { items, warnings } = await run;
  expect(items[0].orders[0].quantity).toBe(plan.orders[0].quantity);
  expect(warnings.join()).toContain('12 receipts from 1 supplier');
});

it('plans the templates together, and refuses a misspelt supplier on the command line', async () => {
  const kinds = ['history', 'items', 'open-orders', 'suppliers', 'receipts'];
  const path = folderWith({
    ...Object.fromEntries(kinds.map((kind) => [kind, templateOf(kind).text])),
    small: ITEMS_CSV,
    misspelt: 'supplier,order_every\nNingpo,4',
  });
  const { status, stderr } = await basesurge([
    'plan',
    ...kinds.flatMap((kind) => [`--${kind}`, path(kind)]),
  ]);
  expect([status, stderr.trim()]).toEqual([
    0,
    expect.stringMatching(/^[^\n]*3 receipts from 2 suppliers[^\n]*$/),
  ]);
  const flags = [
    '--history',
    path('history'),
    '--items',
    path('small'),
    '--suppliers',
    path('misspelt'),
  ];
  expect(await refusalOf(['backtest', ...flags])).toContain('Did you mean "Ningbo"?');
});
