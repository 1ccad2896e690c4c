import { expect, it } from 'vitest';
import { DEMAND, historyCsv } from './small-files.ts';
import { openApp } from './test-app.ts';

/** On the placeholders, with lost sales, and a selling price for the bolt alone. */
async function shop() {
  const app = openApp();
  const scenario = app.scenario((await app.importText('history', historyCsv(DEMAND))).scenarioId);
  await scenario.edit('*', { unmetDemand: 'lost' });
  await scenario.importText('items', 'item,Sales price\nbolt,19\nnut,0');
  const levelOf = async (item) =>
    (await scenario.ask('itemSettings', { item })).withDefaults.serviceLevel;
  return { ...scenario, levels: () => Promise.all(['bolt', 'nut', 'washer'].map(levelOf)) };
}

it('lets the made-up service level give way to a selling price, even once it is confirmed', async () => {
  const { ask, levels } = await shop();
  expect(await levels()).toEqual([undefined, 0.95, 0.95]);
  expect((await ask('scenario')).placeholders).toContain('serviceLevel');
  await ask('confirmDefaults');
  expect(await levels()).toEqual([undefined, 0.95, 0.95]);
  expect(await ask('scenario')).toMatchObject({ placeholders: [], itemsCostedByPrice: 1 });
});

it.each([false, true])('puts a typed service level first (confirmed: %s)', async (isConfirmed) => {
  const { ask, edit, levels } = await shop();
  if (isConfirmed) await ask('confirmDefaults');
  await edit('*', { serviceLevel: 0.95 });
  expect(await levels()).toEqual([0.95, 0.95, 0.95]);
});

it('gives an item the level that a bulk change sets, though the placeholder is the same', async () => {
  const { ask, levels } = await shop();
  const change = { what: 'serviceLevel', how: 'set', amount: 0.95 };
  await ask('bulkChange', { filter: { search: 'bolt' }, change });
  expect(await levels()).toEqual([0.95, 0.95, 0.95]);
});

it('warns of the made-up service level only while an item uses it', async () => {
  const { ask, edit, levels } = await shop();
  await edit('*', { sellingPrice: 15 });
  await edit('nut', {}, ['sellingPrice']);
  expect((await ask('scenario')).placeholders).not.toContain('serviceLevel');
  await edit('*', {}, ['unmetDemand']);
  expect(await levels()).toEqual([0.95, 0.95, 0.95]);
  expect((await ask('scenario')).placeholders).toContain('serviceLevel');
});
