import { expect, it } from 'vitest';
import { fitDemand } from '../../../../shared/demand/demand-model.ts';
import { reportOf } from '../../../../shared/demand/describe-demand.ts';
import { formatFor } from '../../../../shared/basics/format.ts';
import {
  FORECAST_FILE,
  outcomeOf,
  reviewEdits,
} from '../../../../shared/planning/forecast/review-edits.ts';
import { fitRequestOf } from '../../../../shared/planning/item/decide.ts';

const calendar = { period: 'month', first: '2025-01-01', periodCount: 12 };
const context = { calendar, date: '2026-01-01', locale: 'en' };
const history = { item: 'A', start: 0, demand: new Float64Array(12).fill(100), outOfStock: [11] };
/** From September to January, without October. */
const forecast = { period: 'month', first: '2025-09-01', quantities: [130, null, 90, 500, 70] };
const customerOrders = [{ quantity: 20, dueDate: '2026-02-10' }];
const input = { settings: { item: 'A' }, history, known: { forecast, customerOrders } };

it('judges a forecast file on its past figures, without the periods out of stock', () => {
  const review = reviewEdits(context, input, []).get(FORECAST_FILE);
  expect(outcomeOf([review]).verdict).toMatchObject({
    demand: 200,
    plannerWape: 0.2,
    productWape: expect.closeTo(0, 9),
  });
});

it('gives the chart the planner’s figures, past and coming, and the booked orders', () => {
  const request = fitRequestOf(context, input, {});
  const { known } = reportOf(fitDemand(request), request, formatFor('en'), 1);
  expect(known.map(({ index, planned, booked }) => [index, planned, booked])).toEqual([
    [8, 130, undefined],
    [10, 90, undefined],
    [11, 500, undefined],
    [12, 70, undefined],
    [13, undefined, 20],
  ]);
});

it('does not credit the product with a shared drop that came after the edit', () => {
  const demand = new Float64Array(12).fill(100).fill(50, 10);
  const portfolio = { season: { factors: [] }, shifts: [{ at: 10, factor: 0.5 }] };
  const edit = { id: 1, from: '2025-11-01', to: '2025-12-31', uplift: -0.5, madeOn: '2025-10-01' };
  const reviews = reviewEdits(
    { ...context, pooled: { portfolio, groups: new Map() } },
    { settings: { item: 'A' }, history: { item: 'A', start: 0, demand } },
    [edit],
  );
  expect(outcomeOf([reviews.get(1)]).verdict).toMatchObject({ plannerError: 0, productError: 100 });
});

it('gives a file’s promotion without a figure its lift and no verdict', () => {
  const demand = new Float64Array(12).fill(100).with(5, 200).with(9, 200);
  const [june, october] = [
    { id: 1, from: '2025-06-01', to: '2025-06-30', isPromotion: true },
    { id: 2, from: '2025-10-01', to: '2025-10-31', isPromotion: true },
  ];
  function outcome(edit) {
    const adjustments = [june, edit];
    const item = {
      settings: { item: 'A' },
      history: { item: 'A', start: 0, demand },
      known: { adjustments },
    };
    return outcomeOf([reviewEdits(context, item, adjustments).get(2)]);
  }
  expect(outcome(october)).toEqual({ lifted: expect.closeTo(1, 6) });
  // One that was planned in the app did forecast, with the uplift of the one before.
  expect(outcome({ ...october, madeOn: '2025-09-01' }).verdict.productError).toBeCloseTo(100, 6);
});
