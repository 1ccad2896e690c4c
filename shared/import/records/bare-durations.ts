import type { DeclaredField } from '../../inputs/field.ts';
import { PERIODS_PER_YEAR } from '../../time/calendar.ts';
import type { Duration } from '../../time/duration.ts';
import { durationUnitInHeader, splitDuration } from '../cells/durations.ts';
import type { Column } from '../sheet/columns.ts';
import type { Reading } from '../sheet/reading.ts';

/** The unit of a column's bare figures: its header's, or else the one chosen for lead times. */
export function bareUnitOf(
  reading: Reading,
  { type, isInterval }: DeclaredField,
  column: Column,
): Duration['unit'] | undefined {
  if (type !== 'duration') return undefined;
  const unit = durationUnitInHeader(column.wordings[0] ?? '');
  if (unit || isInterval) return unit;
  const hasBare = column.examples.some((text) => splitDuration(text).word === '');
  return hasBare ? reading.choose('leadTimeUnit', 'period') : reading.given.leadTimeUnit;
}

/** An ERP keeps lead times in days, and seldom says so. */
export function noteLongLeadTime(reading: Reading, leadTimes: Duration[]): void {
  const period = reading.known?.calendar.period ?? 'week';
  const longest = leadTimes.reduce(
    (most, { amount, unit }) => (unit === 'period' ? Math.max(most, amount) : most),
    0,
  );
  if (period === 'day' || longest <= PERIODS_PER_YEAR[period] / 2) return;
  reading.note(
    `Lead times with no unit count ${period}s, up to ${reading.count(longest, period)}. If they are days, add "(days)" to their header.`,
    'leadTimeUnit',
  );
}
