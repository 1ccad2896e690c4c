import type { ItemHistory } from '../../demand/history.ts';
import type { Reading } from '../sheet/reading.ts';
import { isCoarser, type Periods } from './history-calendar.ts';
import { ABSENT, checkSize, type Series } from './item-series.ts';
import type { LineCollector } from './line-collector.ts';

/** Decides what the periods without a figure mean, and gives each item's demand over its life. */
export function itemLives(
  reading: Reading,
  { items, layout }: LineCollector,
  allSeries: Series[],
  { calendar, grain }: Periods,
  doubtful: number[],
): ItemHistory[] {
  const { period, periodCount } = calendar;
  const series = allSeries.map(withoutUnknownEnds);
  let [zeros, gaps, overReturned] = [0, 0, 0];
  for (const { sums } of series) {
    for (const sum of sums) {
      if (sum === 0) zeros++;
      else if (sum === ABSENT) gaps++;
      else if (sum < 0) overReturned++;
    }
  }
  const lived = series.filter(({ sums }) => sums.length > 0);
  const early = lived.filter(({ start, sums }) => start + sums.length < periodCount).length;
  const late = lived.filter(({ start }) => start > 0).length;
  const writesZeros =
    zeros > gaps || (gaps === 0 && layout.layout !== 'long' && !isCoarser(period, grain));

  const gapsAreZero = (gaps > 0 ? reading.choose('gaps', 'zero') : 'zero') === 'zero';
  const runsOn =
    early > 0 && reading.choose('afterLast', writesZeros ? 'ended' : 'zero') === 'zero';
  if (gaps > 0) {
    const meaning = gapsAreZero ? 'zero demand' : 'unknown, and left out of the fit';
    reading.note(
      `Blank or absent ${period}s inside an item's life (${reading.format.number(gaps)} in all) are ${meaning}.`,
      'gaps',
    );
  }
  if (early > 0) {
    const meaning = runsOn
      ? `The ${period}s after it are zero demand.`
      : `The ${period}s after it are not counted as zero demand.`;
    reading.note(
      `For ${reading.count(early, 'item')} the last figure comes before the file ends. ${meaning}`,
      'afterLast',
    );
  }
  if (late > 0) {
    reading.note(
      `For ${reading.count(late, 'item')} the first figure comes after the file starts. The ${period}s before it are not counted as zero demand.`,
    );
  }
  if (overReturned > 0) {
    reading.note(
      `Where returns exceed sales (${reading.count(overReturned, period)} in all), demand is zero.`,
      'returns',
    );
  }

  if (runsOn)
    checkSize(
      reading,
      lived.reduce((sum, { start }) => sum + periodCount - start, 0),
    );
  return series.map(({ start, sums, total }, item): ItemHistory => {
    const length = runsOn && sums.length > 0 ? periodCount - start : sums.length;
    const demand = length === sums.length ? sums : new Float64Array(length);
    for (let at = 0; at < sums.length; at++) {
      demand[at] = sums[at] === ABSENT && !gapsAreZero ? NaN : Math.max(0, withoutNoise(sums[at]));
    }
    for (const index of doubtful)
      if (index >= start && index < start + length) demand[index - start] = NaN;
    const description = items.descriptions[item];
    return {
      item: items.codes[item],
      ...(description && { description }),
      start,
      demand,
      total: withoutNoise(total),
    };
  });
}

/** 0.1 + 0.9 must come out whole, or the item would count as divisible. */
export function withoutNoise(sum: number): number {
  if (Number.isInteger(sum)) return sum;
  return Math.abs(sum) > 1e5 ? Number(sum.toPrecision(15)) : Math.round(sum * 1e9) / 1e9;
}

/** NA before an item's start or after its end is a blank. */
function withoutUnknownEnds(series: Series): Series {
  const { start, sums, total } = series;
  const [first, last] = [sums.findIndex(Number.isFinite), sums.findLastIndex(Number.isFinite)];
  if (first < 0) return { start: 0, sums: new Float64Array(0), total };
  return last - first + 1 === sums.length
    ? series
    : { start: start + first, sums: sums.slice(first, last + 1), total };
}
