import { expect, it } from 'vitest';
import { formatFor } from '../../../shared/basics/format.ts';
import { itemSettingsSchema } from '../../../shared/inputs/item-settings.ts';
import { joinInputs } from '../../../shared/inputs/join-inputs.ts';
import { openOrderSchema } from '../../../shared/inputs/open-order.ts';
import { planItem } from '../../../shared/planning/plan-item.ts';
import { sampleCatalogue } from '../../../shared/sample/sample.ts';

it('is the same all week, and says that it is made up', () => {
  const sample = sampleCatalogue('2026-03-09');
  expect(sampleCatalogue('2026-03-15')).toEqual(sample);
  expect(sample.notes).toContain('made up');
});

it.each(['2026-03-09', '2027-08-02'])('plans whole, with variety, in the week of %s', (date) => {
  const { history, items, openOrders } = sampleCatalogue(date);
  items.forEach((item) => itemSettingsSchema.parse(item));
  openOrders.forEach((order) => openOrderSchema.parse(order));
  const tables = { histories: history.items, items, openOrders, orderFaults: [], fileNames: {} };
  const { inputs } = joinInputs(tables, formatFor('en'));
  const plans = inputs.map((input) =>
    planItem({ calendar: history.calendar, date, locale: 'en' }, input),
  );

  expect(plans.filter(({ skipped }) => skipped)).toEqual([]);
  expect(plans).toHaveLength(40);
  expect(new Set(plans.map(({ policy }) => policy)).size).toBeGreaterThanOrEqual(3);
  const kinds = plans.flatMap(({ exceptions }) => exceptions.map(({ kind }) => kind));
  expect(kinds).toEqual(expect.arrayContaining(['shortage', 'overdue', 'excess-stock']));
  expect(kinds).not.toContain('stale-history');
});
