import type { Random } from '../basics/random.ts';
import { quantileOf } from '../demand/distributions/distribution.ts';
import { dayNumber, type IsoDate } from '../time/calendar.ts';
import type { SalesShape } from './catalogue.ts';

const DAYS_PER_YEAR = 365.25;
const PROMOTION_CHANCE = 0.03;
const PROMOTION_LIFT = 3.2;

/** Made-up sales for the weeks that begin on `weeks`, oldest first. `upliftIn` gives a planned promotion's. */
export function madeUpSales(
  shape: SalesShape,
  weeks: IsoDate[],
  random: Random,
  upliftIn: (week: IsoDate) => number,
): Float64Array {
  return Float64Array.from(weeks, (week, index) => {
    const weeksAgo = weeks.length - index;
    const lift = shape.promotions && random() < PROMOTION_CHANCE ? PROMOTION_LIFT : 1;
    const sellingWeeks = shape.sellingWeeks ?? 1;
    const mean = (levelOf(shape, week, weeksAgo) * lift * (1 + upliftIn(week))) / sellingWeeks;
    return mean > 0 && random() < sellingWeeks ? drawSales(shape, mean, random) : 0;
  });
}

function levelOf(
  { mean, trend, season, shift }: SalesShape,
  week: IsoDate,
  weeksAgo: number,
): number {
  const yearsSince1970 = dayNumber(week) / DAYS_PER_YEAR;
  const seasonal = season
    ? 1 + season[0] * Math.cos(2 * Math.PI * (yearsSince1970 - season[1] / 52))
    : 1;
  const grown = (1 + (trend ?? 0)) ** (-weeksAgo / 52);
  const shifted = shift && weeksAgo <= shift[1] ? shift[0] : 1;
  return mean * seasonal * grown * shifted;
}

function drawSales({ spread = 0, divisible }: SalesShape, mean: number, random: Random): number {
  if (divisible) {
    return Math.round(10 * quantileOf({ family: 'gamma', mean, sd: spread * mean }, random())) / 10;
  }
  if (spread === 0) return quantileOf({ family: 'poisson', mean }, random());
  const sd = Math.sqrt(mean + (spread * mean) ** 2);
  return quantileOf({ family: 'negative-binomial', mean, sd }, random());
}
