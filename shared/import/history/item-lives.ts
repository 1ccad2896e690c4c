import type { ItemHistory } from '../../demand/history.ts';
import { roundedSum } from '../cells/numbers.ts';
import type { Layout } from '../mapping.ts';
import type { Reading } from '../sheet/reading.ts';
import type { Periods } from './history-calendar.ts';
import { ABSENT, checkSize, type Series } from './item-series.ts';
import type { LineCollector } from './line-collector.ts';

/** What the periods without a figure stand for. */
interface Blanks {
  gapsAreZero: boolean;
  /** Whether items live on, with zero demand, after their last figure. */
  runOn: boolean;
}

/** Each item's demand over its life. `unknownToAll` lists the periods whose demand is unknown for every item. */
export function itemLives(
  reading: Reading,
  collected: LineCollector,
  allSeries: Series[],
  periods: Periods,
  unknownToAll: number[],
): ItemHistory[] {
  const { codes, descriptions } = collected.items;
  const { periodCount } = periods.calendar;
  const series = allSeries.map(withoutUnknownEnds);
  const lived = series.filter(({ sums }) => sums.length > 0);
  const { gapsAreZero, runOn } = settleBlanks(reading, lived, periods, collected.layout.layout);
  if (runOn) {
    checkSize(
      reading,
      lived.reduce((sum, { start }) => sum + periodCount - start, 0),
    );
  }

  return series.map(({ start, sums, total }, item): ItemHistory => {
    const length = runOn && sums.length > 0 ? periodCount - start : sums.length;
    const demand = length === sums.length ? sums : new Float64Array(length);
    for (let at = 0; at < sums.length; at++) {
      demand[at] = sums[at] === ABSENT && !gapsAreZero ? NaN : Math.max(0, roundedSum(sums[at]));
    }
    for (const index of unknownToAll) {
      if (index >= start && index < start + length) demand[index - start] = NaN;
    }
    const description = descriptions[item];
    return {
      item: codes[item],
      ...(description && { description }),
      start,
      demand,
      total: roundedSum(total),
    };
  });
}

function settleBlanks(
  reading: Reading,
  series: Series[],
  { calendar, grain }: Periods,
  layout: Layout,
): Blanks {
  const { period, periodCount } = calendar;
  let [zeros, gaps, overReturned] = [0, 0, 0];
  for (const { sums } of series) {
    for (const sum of sums) {
      if (sum === 0) zeros++;
      else if (sum === ABSENT) gaps++;
      else if (sum < 0) overReturned++;
    }
  }
  const early = series.filter(({ start, sums }) => start + sums.length < periodCount).length;
  const late = series.filter(({ start }) => start > 0).length;
  // In a grid with almost no gaps, a lack of zeros only means that every item sells.
  const isFullGrid = layout !== 'long' && period === grain && gaps <= series.length / 2;
  const writesZeros = zeros > gaps || isFullGrid;

  const gapsAreZero = gaps === 0 || reading.choose('gaps', 'zero') === 'zero';
  const runOn = early > 0 && reading.choose('afterLast', writesZeros ? 'ended' : 'zero') === 'zero';
  const fate = (isZero: boolean): string => (isZero ? 'zero demand' : 'left out of the fit');
  const items = (count: number): string => reading.count(count, 'item');
  if (gaps > 0) {
    reading.note(
      `Blank or absent ${period}s inside an item's life (${reading.format.number(gaps)} in all) are ${fate(gapsAreZero)}.`,
      'gaps',
    );
  }
  if (early > 0) {
    reading.note(
      `For ${items(early)} the last figure comes before the file ends. The ${period}s after it are ${fate(runOn)}.`,
      'afterLast',
    );
  }
  if (late > 0) {
    reading.note(
      `For ${items(late)} the first figure comes after the file starts. The ${period}s before it are ${fate(false)}.`,
    );
  }
  if (overReturned > 0) {
    reading.note(
      `Where returns exceed sales (${reading.count(overReturned, period)} in all), demand is zero.`,
      'returns',
    );
  }
  return { gapsAreZero, runOn };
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
