import type { History } from '../../demand/history.ts';
import { showsWeekdaysOnly } from '../../inputs/working-days.ts';
import { dateOfDayNumber } from '../../time/calendar.ts';
import { roundedSum } from '../cells/numbers.ts';
import type { ImportSummary, ReadTable } from '../imported-table.ts';
import type { Table } from '../sheet/table.ts';
import { collectLines } from './collect-lines.ts';
import { withoutFutureLines } from './future-lines.ts';
import { periodsOf, type Periods } from './history-calendar.ts';
import { noteCodes, noteLines } from './history-notes.ts';
import { itemLives } from './item-lives.ts';
import { isDailySeries, sumSeries } from './item-series.ts';
import type { LineCollector } from './line-collector.ts';
import { dateLines } from './line-dates.ts';
import type { Lines } from './lines.ts';
import { noteSubtotals } from './subtotals.ts';
import { unknownPeriods } from './unknown-periods.ts';

export function readHistory(table: Table): ReadTable<'history'> {
  const { reading } = table;
  const collected = collectLines(table, 'demand');
  const dates = withoutFutureLines(reading, collected, dateLines(reading, collected));
  const byItem = collected.lines.byItem(collected.items.codes.length);
  const periods = periodsOf(reading, dates, () => isDailySeries(collected, byItem, dates));
  const summed = sumSeries(reading, collected, byItem, dates, periods);
  noteLines(table, collected, summed);

  const { calendar } = periods;
  const isSummed = periods.grain === 'day' && calendar.period !== 'day' && !dates.isNumbered;
  if (isSummed && showsWeekdaysOnly(tradingDays(collected.lines, dates.days)))
    calendar.weekdaysOnly = true;
  const unknownToAll = unknownPeriods(reading, periods, dates);
  const history = {
    calendar,
    items: itemLives(reading, collected, summed.series, periods, unknownToAll),
  };
  noteCodes(reading, history);
  noteSubtotals(reading, history.items);
  collected.stockDays?.correct(reading, history.items, dates, periods);

  const summary = summaryOf(history, collected, periods);
  const { periodTotals } = summary;
  const idle = periodTotals.length - 1 - periodTotals.findLastIndex((total) => total > 0);
  if (idle > 1 && history.items.length > 2 && calendar.period !== 'day') {
    reading.note(
      `No item has any demand in the last ${reading.count(idle, calendar.period)}. If they lie in the future, take them out of the file.`,
    );
  }
  return { table: { kind: 'history', history }, summary };
}

export function summaryOf(
  history: History,
  { rowCount }: LineCollector,
  { firstDay, lastDay }: Periods,
): ImportSummary & { periodTotals: number[] } {
  return {
    itemCount: history.items.length,
    rowCount,
    total: roundedSum(history.items.reduce((sum, { total }) => sum + total, 0)),
    span: { first: dateOfDayNumber(firstDay), last: dateOfDayNumber(lastDay) },
    calendar: history.calendar,
    periodTotals: periodTotalsOf(history),
  };
}

function tradingDays(lines: Lines, dayOfDate: ArrayLike<number>): number[] {
  const traded = new Uint8Array(dayOfDate.length);
  for (let line = 0; line < lines.count; line++)
    if (lines.value(line)) traded[lines.date(line)] = 1;
  return Array.from(dayOfDate).filter((day, date) => traded[date] && Number.isFinite(day));
}

function periodTotalsOf({ calendar, items }: History): number[] {
  const totals = new Float64Array(calendar.periodCount);
  for (const { start, demand } of items) {
    for (let at = 0; at < demand.length; at++) totals[start + at] += demand[at] || 0;
  }
  return [...totals];
}
