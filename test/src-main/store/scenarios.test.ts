import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withDetails } from '../../../shared/scenario/scenario-inputs.ts';
import { prepareHistory } from '../../../src-main/packed/packed-history.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { countRows, inspect, openForTest, save, scenarioOf } from './test-store.ts';

const never = new AbortController().signal;

/** Reports itself aborted once it has been asked so many times. */
const abortedAfter = (checks) => ({
  get aborted() {
    return checks-- <= 0;
  },
});

function historyOf(itemCount) {
  const items = Array.from({ length: itemCount }, (_, k) => ({
    item: `item ${k}`,
    start: 1,
    demand: Float64Array.of(k, NaN, 0.1),
    total: k + 0.1,
    ...(k === 0 && { description: "Robert'); DROP TABLE items;--", outOfStock: [1] }),
  }));
  return { calendar: { period: 'week', first: '2026-01-05', periodCount: 4 }, items };
}

const prepared = (history) => prepareHistory(history, { fileName: 'sales.csv', warnings: [] });

describe('revisions', () => {
  it('give back what was saved, in order, through any run of changes, undos and redos', async () => {
    const store = openForTest(temporaryFolder());
    const item = fc.constantFrom('a', 'B', '0042', '__proto__', "'; --", '日本');
    const edit = fc.array(fc.tuple(item, fc.option(fc.nat(3))), { minLength: 1 });
    const steps = fc.array(fc.oneof(edit, fc.constantFrom('undo', 'redo')), {
      size: 'medium',
      maxLength: 20,
    });

    const property = fc.asyncProperty(steps, async (actions) => {
      const id = store.scenarios.reserveId();
      let line = [await save(store, id, scenarioOf('Start', 0))];
      let at = 0;
      for (const [number, action] of actions.entries()) {
        if (typeof action === 'string') {
          const by = action === 'undo' ? -1 : 1;
          if (!line[at + by]) continue;
          store.scenarios.step(id, by);
          at += by;
        } else {
          const items = new Map(line[at].items);
          for (const [code, onHand] of action) {
            if (onHand === null) items.delete(code);
            else items.set(code, { item: code, onHand });
          }
          const wanted = withDetails({ ...line[at], items }, { name: `Step ${number}` });
          const saved = await save(store, id, wanted);
          expect(saved).toEqual(wanted);
          line = [...line.slice(0, ++at), saved];
        }
        const read = await store.scenarios.read(id);
        expect(read).toEqual(line[at]);
        expect([...read.items.keys()]).toEqual([...line[at].items.keys()]);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  it('write only the records that changed', async () => {
    const folder = temporaryFolder();
    const store = openForTest(folder);
    const id = store.scenarios.reserveId();
    await save(store, id, scenarioOf('Base', 600));
    const next = scenarioOf('Base', 600);
    next.items.set('7', { item: '7', onHand: 1 });
    await save(store, id, next);

    expect(countRows(folder, 'records')).toBe(601);
    expect(await store.scenarios.difference(await store.scenarios.read(id), next)).toBeUndefined();
  });

  it('change nothing when stopped halfway, and leave nothing behind in the next one', async () => {
    const folder = temporaryFolder();
    const store = openForTest(folder);
    const id = store.scenarios.reserveId();
    const before = await save(store, id, scenarioOf('Base', 1000, 1));
    const difference = await store.scenarios.difference(before, scenarioOf('Other', 1000, 2));

    await expect(store.scenarios.stage(id, difference, abortedAfter(1))).rejects.toThrow(
      'Cancelled',
    );
    expect(countRows(folder, 'records')).toBe(1500);
    expect(await store.scenarios.read(id)).toEqual(before);

    const renamed = await save(store, id, withDetails(before, { name: 'Renamed' }));
    expect(await store.scenarios.read(id)).toEqual(renamed);
    expect(countRows(folder, 'records')).toBe(1000);
  });
});

describe('histories', () => {
  it('come back exactly, and the same file is stored once', async () => {
    const folder = temporaryFolder();
    const { histories } = openForTest(folder);
    const history = historyOf(300);
    const id = await histories.add(await prepared(history));
    const stored = await histories.read(id);

    const items = [...stored.items.values()].map((entry) => histories.readItem(stored, entry));
    expect(items).toEqual(history.items);
    expect(stored.summary.periodTotals).toEqual([0, (299 * 300) / 2, 0, expect.closeTo(30)]);
    expect(await histories.add(await prepared(historyOf(300)))).toBe(id);
    expect(countRows(folder, 'history_items')).toBe(300);
  });

  it('that were written in part are never taken for whole', async () => {
    const { histories } = openForTest(temporaryFolder());
    const history = await prepared(historyOf(600));
    await expect(histories.add(history, abortedAfter(0))).rejects.toThrow('Cancelled');

    expect((await histories.read(await histories.add(history))).items.size).toBe(600);
  });
});

describe('tidying', () => {
  it('removes all that no scenario in force uses, and nothing else', async () => {
    const folder = temporaryFolder();
    const store = openForTest(folder);
    const { scenarios, histories, placedLines, results } = store;
    const [shared, old] = [
      await histories.add(await prepared(historyOf(2))),
      await histories.add(await prepared(historyOf(300))),
    ];
    const dates = { orderDate: '2026-01-05', dueDate: '2026-02-02' };
    const order = { item: 'a', source: 'regular', supplier: 'Ningbo', reason: '', ...dates };
    const line = { ...order, quantity: 1, unitPrice: 2, value: 2 };
    const [keptPlan] = [await placedLines.add([line]), await placedLines.add([line, line])];
    const [kept, deleted] = [scenarios.reserveId(), scenarios.reserveId(), scenarios.reserveId()];
    await save(store, kept, { ...scenarioOf('Kept', 300, 1), historyId: old });
    const placed = { id: keptPlan, planDate: '2026-01-05', placedAt: '2026-01-05T09:00:00Z' };
    const totals = { suppliers: ['Ningbo'], lineCount: 1, value: 2, currency: 'EUR' };
    const placedPlans = new Map([
      [String(keptPlan), { ...placed, ...totals, scenarioName: 'Kept' }],
    ]);
    const inForce = await save(store, kept, {
      ...scenarioOf('Kept', 4, 2),
      historyId: shared,
      placedPlans,
    });
    await save(store, kept, scenarioOf('Undone', 300, 3));
    scenarios.step(kept, -1);
    await save(store, deleted, { ...scenarioOf('Deleted', 300), historyId: shared });
    for (const id of [kept, deleted]) {
      results.save(id, [
        { item: '0', inputHash: `of ${id}`, report: { skipped: true, reason: 'none' } },
      ]);
    }
    await scenarios.stageDeletion(deleted);
    scenarios.step(deleted, 1);

    await store.tidy(never);

    expect(await scenarios.read(kept)).toEqual(inForce);
    const tables = ['scenarios', 'revisions', 'records', 'history_items', 'placed_lines'];
    expect(tables.map((table) => countRows(folder, table))).toEqual([1, 1, 5, 2, 1]);
    const wanted = [kept, deleted].map((id) => ({ item: `of ${id}`, inputHash: `of ${id}` }));
    expect([...results.reuse(kept, wanted).keys()]).toEqual([`of ${kept}`]);
    expect(inspect(folder, (database) => database.pragma('foreign_key_check'))).toEqual([]);
  });
});
