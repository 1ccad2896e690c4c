import { expect, it } from 'vitest';
import { formatFor } from '../../../shared/basics/format.ts';
import { itemSettingsSchema } from '../../../shared/inputs/item-settings.ts';
import { joinInputs } from '../../../shared/inputs/join-inputs.ts';
import { openOrderSchema } from '../../../shared/inputs/open-order.ts';
import { receiptSchema } from '../../../shared/inputs/receipt.ts';
import { supplierRowSchema } from '../../../shared/inputs/supplier-columns.ts';
import { planItem } from '../../../shared/planning/plan-item.ts';
import { sampleCatalogue } from '../../../shared/sample/sample.ts';
import { addPeriods } from '../../../shared/time/calendar.ts';

it('is the same all week, and says that it is made up', () => {
  const sample = sampleCatalogue('2026-03-09');
  expect(sampleCatalogue('2026-03-15')).toEqual(sample);
  expect(sample.notes).toContain('made up');
});

it.each(['2026-03-09', '2027-08-02'])('plans whole, with variety, in the week of %s', (date) => {
  const { history, items, openOrders, suppliers, receipts } = sampleCatalogue(date);
  suppliers.forEach((row) => supplierRowSchema.parse(row));
  receipts.forEach((receipt) => receiptSchema.parse(receipt));
  items.forEach((item) => itemSettingsSchema.parse(item));
  openOrders.forEach((order) => openOrderSchema.parse(order));
  const tables = { histories: history.items, items, openOrders, orderFaults: [], fileNames: {} };
  const { inputs } = joinInputs(
    { ...tables, supply: { suppliers, receipts, date, period: 'week' } },
    formatFor('en'),
  );
  const plans = inputs.map((input) =>
    planItem({ calendar: history.calendar, date, weekdaysOnly: true, locale: 'en' }, input),
  );

  expect(plans.filter(({ skipped }) => skipped)).toEqual([]);
  expect(plans).toHaveLength(40);
  expect(new Set(plans.map(({ policy }) => policy)).size).toBeGreaterThanOrEqual(3);
  const kinds = plans.flatMap(({ exceptions }) => exceptions.map(({ kind }) => kind));
  expect(kinds).toEqual(expect.arrayContaining(['shortage', 'overdue', 'excess-stock']));
  expect(kinds).not.toContain('stale-history');

  const lines = plans.flatMap(({ orders }) => orders);
  expect(new Set(lines.map(({ source }) => source))).toEqual(new Set(['regular', 'express']));
  expect(lines.find(({ supplier }) => supplier === 'Ningbo').reason).toMatch(/closed/);
  expect(lines.map(({ supplier }) => supplier)).not.toContain('Busan');
  const shipped = plans.filter(({ suppliers }) => suppliers.regular.name === 'Busan');
  expect(shipped.map(({ nextOrders }) => nextOrders.length)).toEqual([1, 1, 1, 1]);
  expect(shipped[0].suppliers.regular.delayPmf[0]).toBeLessThan(0.7);

  // Its open orders are those of the calendar that no receipt has closed.
  const datesOf = (orders) => [...new Set(orders.map(({ orderDate }) => orderDate))].sort();
  function monthsAgo(months) {
    const day = addPeriods(suppliers[1].nextOrderDate, 'month', -months);
    const toMonday = [1, 0, 0, 0, 0, 0, 2][new Date(day).getUTCDay()];
    return addPeriods(day, 'day', toMonday);
  }
  expect(datesOf(openOrders.filter(({ source }) => source === 'Busan'))).toEqual([
    monthsAgo(2),
    monthsAgo(1),
  ]);
  expect(datesOf(receipts.filter(({ supplier }) => supplier === 'Busan')).at(-1)).toBe(
    monthsAgo(3),
  );
  expect(receipts.filter(({ receivedDate }) => receivedDate > date)).toEqual([]);
});
