import { describe, expect, it } from 'vitest';
import { summariseBacktest } from '../../../../shared/backtest/summarise-backtest.ts';
import type { PlanDocument } from '../../../../shared/export/plan-document.ts';
import { reportHtml } from '../../../../shared/export/report/report-html.ts';
import { replayedItem, shortBy } from '../../backtest/replayed-item.ts';
import {
  overCapacityPlan,
  AWKWARD_NAMES,
  examplePlan,
  itemPlan,
  orderLine,
  planNamed,
  planOf,
} from '../example-plan.ts';

const textOf = (document: PlanDocument) =>
  reportHtml({ document })
    .replace(/<style>.*<\/style>|<[^>]*>/gs, ' ')
    .replace(/\s+/g, ' ');

describe('the report', () => {
  it('leads with the cost, the saving and the certificate of the whole plan', () => {
    expect(textOf(examplePlan())).toContain(
      'Across 2 items, express premiums, holding and backorders come to €3,744 a year: €666 less than buying each item from its best single supplier. Within 4.0%',
    );
  });

  it('sets the replayed figures beside the promised ones, or says that there are none', () => {
    expect(textOf(examplePlan())).toContain('have not been replayed');
    const item = replayedItem(shortBy([1, 2, 3, 7, 9], 20));
    const backtest = summariseBacktest(0, [item, item]);
    const text = textOf({ ...examplePlan(), backtest });
    expect(text).toContain('Cost a year €3,744 €3,000 replayed');
    expect(text).toContain('The replay of 2 items cost €3,000 a year, against €2,000 quoted');
    expect(text).toContain('Service level 95.0% 75.0% replayed Fill rate 98.0% 89.0% replayed');
    expect(text).toContain('Missed: service level 75.0%');
    expect(text).toContain('Holding 14 more units');

    const sample = { ...summariseBacktest(0, [item]), sampledFrom: 2 };
    const sampled = textOf({ ...examplePlan(), backtest: sample });
    expect(sampled).toContain('Cost a year €3,744 Saving');
    expect(sampled).toContain(
      'The replay of a sample of 1 of the 2 items cost €1,500 a year, against €1,000 quoted',
    );
  });

  it('rounds the certificate up', () => {
    const yearly = { ...itemPlan('a').yearly, cost: 1800 * 1.0412 };
    expect(textOf(planOf([itemPlan('a', { yearly })]))).toContain('Within 4.2%');
  });

  it('says so when a pinned policy costs more than one supplier', () => {
    const yearly = { ...itemPlan('a').yearly, saving: -500 };
    const text = textOf(planOf([itemPlan('a', { yearly })]));
    expect(text).toContain('€500 more than');
    expect(text).not.toContain('save the most');
  });

  it('takes the slight price of a simpler rule for no saving', () => {
    const yearly = { ...itemPlan('a').yearly, saving: -3 };
    const text = textOf(planOf([itemPlan('a', { yearly })]));
    expect(text).toContain('about the same as buying');
    expect(text).toContain('Saving a year None');
  });

  it('names the shortages for what they are', () => {
    const lost = itemPlan('a', { shortage: { lostSaleCost: 3 } });
    const [allLost, mixed] = [[lost], [lost, itemPlan('b')]].map((plans) => textOf(planOf(plans)));
    expect(allLost).toContain('holding and lost sales come to');
    expect(allLost).not.toMatch(/backorder|wait/i);
    expect(mixed).toContain('holding and shortages come to');
    expect(mixed).not.toMatch(/backorder/i);
  });

  it('draws no bound where none is known, and says what a capacity leaves out', () => {
    expect(textOf(examplePlan())).toContain('No policy can cost less');
    const text = textOf(planOf([overCapacityPlan('a')]));
    expect(text).not.toContain('No policy can cost less');
    expect(text).toContain('cannot keep up with demand for 1 item.');
  });

  it("splits a year's purchases by supplier, and draws them to scale", () => {
    // 2 items × 150 units × 52 weeks: 80% at 4.25 and 20% at 5.75.
    expect(textOf(examplePlan())).toContain('Ningbo €53,040 Monterrey €17,940');
    expect(reportHtml({ document: examplePlan() })).toContain('width="33.82%"');
  });

  it('totals the orders, and counts exceptions and skipped items', () => {
    const text = textOf(examplePlan());
    expect(text).toContain('Total 3 12 Jan 2026 16 Feb 2026 €1,096');
    expect(text).toContain('Shortage ahead 1 €50.00 Excess stock 1 €9,000');
    expect(text).toContain('1 item could not be planned');
  });

  it('stays short with many suppliers', () => {
    const { name, context } = examplePlan();
    const lines = Array.from({ length: 30 }, (_, index) => ({
      ...orderLine('regular', 100, { supplier: `Supplier ${index}` }),
      item: 'a',
    }));
    expect(textOf({ name, context, lines })).toMatch(
      /23 other suppliers 23 .* Total 30 .* €12,750/,
    );
  });

  it('warns of placeholders', () => {
    expect(textOf({ ...examplePlan(), placeholders: ['regularUnitCost'] })).toContain(
      'placeholder defaults: regular unit cost.',
    );
  });

  it('claims nothing when no item is planned', () => {
    const text = textOf(planOf([], { results: [{ item: 'a', reason: '', skipped: true }] }));
    expect(text).toMatch(/1 item could not be planned.* says why\. $/);
  });

  it.each(AWKWARD_NAMES)('keeps %j as text', (name) => {
    const tagsOf = (document: PlanDocument) => reportHtml({ document }).match(/<[^>]*>/g);
    expect(tagsOf(planNamed(name))).toEqual(tagsOf(planNamed('Plain')));
    const shown = textOf(planNamed(name)).replace(/&#(\d+);/g, (_, code) =>
      String.fromCharCode(code),
    );
    expect(shown.split(name)).toHaveLength(1 + 7);
  });
});
