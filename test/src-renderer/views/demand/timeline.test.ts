import { expect, it } from 'vitest';
import { leftOutSpans, timelineOf } from '../../../../src-renderer/views/demand/timeline.ts';

const uses = ['outside-window', 'outside-window', 'excluded', 'fitted', 'excluded', 'excluded'];
const past = uses.map((use, k) => ({ index: 10 + k, demand: 1, expected: 1, use }));
const forecast = [{ index: 18, mean: 1, low: 0, high: 2 }];

it('keeps the periods between the history’s end and the plan on the axis', () => {
  const timeline = timelineOf({ past, forecast }, 2);
  expect(timeline.map(({ index }) => index)).toEqual([14, 15, 16, 17, 18]);
  expect(timeline[2]).toEqual({ index: 16 });
});

it('is the forecast alone for an item without a history', () => {
  expect(timelineOf({ past: [], forecast }, Infinity)).toEqual([
    { index: 18, forecast: forecast[0] },
  ]);
});

it('joins neighbouring periods that are left out for the same reason', () => {
  expect(leftOutSpans(timelineOf({ past, forecast }, Infinity))).toEqual([
    { use: 'outside-window', first: 0, last: 1 },
    { use: 'excluded', first: 2, last: 2 },
    { use: 'excluded', first: 4, last: 5 },
  ]);
});
