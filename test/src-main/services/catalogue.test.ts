import { expect, it } from 'vitest';
import { startingScenario } from '../../../shared/scenario/placeholders.ts';
import { collect } from '../../../shared/scenario/scenario-inputs.ts';
import { buildCatalogue, inputHashOf } from '../../../src-main/services/scenarios/catalogue.ts';

const context = { date: '2026-01-05', calendar: { period: 'week' } };
const basis = { hash: 'basis', thisPeriod: '2026-01-05', context };
const order = { id: 1, item: 'A', source: 'regular', quantity: 5, dueDate: '2026-02-02' };

function scenarioWith(items, orders = [order]) {
  const lists = { items: collect('items', items), openOrders: collect('openOrders', orders) };
  return { ...startingScenario('Test', 'EUR'), ...lists };
}

async function hashOf(inputs, addedToInput = {}) {
  const entry = (await buildCatalogue(inputs, basis)).items.get('A');
  Object.assign(entry.input, addedToInput);
  return inputHashOf(entry, basis);
}

it('hashes a field that it has never heard of, wherever in the input it is', async () => {
  const hashes = await Promise.all([
    hashOf(scenarioWith([{ item: 'A' }])),
    hashOf(scenarioWith([{ item: 'A', colour: 'red' }])),
    hashOf(scenarioWith([{ item: 'A' }], [{ ...order, carrier: 'sea' }])),
    hashOf(scenarioWith([{ item: 'A' }]), { forecast: Float64Array.of(1) }),
  ]);
  expect(new Set(hashes).size).toBe(4);
});

it('hashes alike a value of its own and the same default, and orders however tracked', async () => {
  const own = scenarioWith([{ item: 'A', onHand: 1, fillRate: 0.9 }]);
  const inherited = scenarioWith(
    [
      { item: '*', fillRate: 0.9 },
      { item: 'A', onHand: 1 },
    ],
    [{ ...order, id: 7, placed: 'in-file' }],
  );
  expect(await hashOf(inherited)).toBe(await hashOf(own));
});

it('keeps from the earlier catalogue only the items whose rows are unchanged', async () => {
  const inputs = scenarioWith([{ item: 'A' }, { item: 'B' }]);
  const earlier = await buildCatalogue(inputs, basis);
  const openOrders = collect('openOrders', [{ ...order, quantity: 6 }]);
  const { items } = await buildCatalogue({ ...inputs, openOrders }, basis, earlier);
  expect(items.get('A').input.openOrders[0].quantity).toBe(6);
  expect(items.get('B')).toBe(earlier.items.get('B'));
});
