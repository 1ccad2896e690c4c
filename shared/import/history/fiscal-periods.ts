import { addPeriods, dateOfDayNumber, type IsoDate } from '../../time/calendar.ts';
import { quoted } from '../cells/cell.ts';
import type { DateText } from '../dates/date-column.ts';
import { firstDayOfMonth, monthNumberOf } from '../dates/moment.ts';
import type { Reading } from '../sheet/reading.ts';
import type { LineCollector } from './line-collector.ts';
import type { Count } from './numbered-periods.ts';

/** Counts the periods of fiscal years as months, since their labels are no calendar dates. */
export function fiscalCount(reading: Reading, collected: LineCollector): Count | undefined {
  const { dates } = collected.dates;
  const labelled = dates.filter(({ label }) => label);
  return labelled.length > 0 && labelled.every(({ label }) => label?.fiscal)
    ? ofFiscalPeriods(reading, dates)
    : ofFiscalMonths(reading, collected);
}

/** P1 to P12, or to P13, with or without their years. */
function ofFiscalPeriods(reading: Reading, dates: DateText[]): Count | undefined {
  const periods = dates.map(({ label }) => label?.fiscal);
  const years = [...new Set(periods.flatMap((period) => period?.year ?? []))];
  const last = Math.max(...periods.map((period) => period?.number ?? 0));
  const perYear = Math.max(last, 12);
  const example = quoted(dates[periods.findIndex(Boolean)].text);
  if (!reading.given.period && (last === 13 || (last === 12 && years.length === 0))) {
    const kind = perYear === 13 ? 'fiscal periods of four weeks' : 'fiscal months';
    const mayBeWeeks = years.length < 2;
    reading.ask(
      `${reading.place()}: labels such as ${example} ${mayBeWeeks ? `may be weeks, or ${kind}` : `are ${kind}`}. ` +
        'Orders are planned by day, week or month.',
      'period',
      [
        { label: 'Plan each as a month', mapping: { period: 'month' } },
        ...(mayBeWeeks ? [{ label: 'They are weeks', mapping: { period: 'week' as const } }] : []),
      ],
    );
  }
  const period = reading.given.period ?? reading.known?.calendar.period;
  if (period && period !== 'month' && years.length < 2) return undefined;
  if (perYear === 13) {
    reading.note(
      'Periods of four weeks are planned as months, which are 9% longer. Give lead times as bare ' +
        'numbers of periods, or export the demand by week.',
      'period',
    );
  }
  if (years.length === 0) return undefined;

  const firstYear = Math.min(...years);
  const numbers = periods.map((each) =>
    each?.year ? (each.year - firstYear) * perYear + each.number : NaN,
  );
  if (perYear === 13 || reading.given.firstDate) return { numbers, unit: 'month' };
  reading.note(
    `Labels such as ${example} are read as months, and period 1 as January.`,
    'firstDate',
  );
  const firstDate = addPeriods(`${firstYear}-01-01`, 'month', least(numbers) - 1);
  return { numbers, unit: 'month', firstDate };
}

/** If January follows December under the year 2024, that year is a fiscal one. */
function ofFiscalMonths(reading: Reading, collected: LineCollector): Count | undefined {
  const { layout } = collected;
  if (layout.dates.length !== (layout.periods ? 1 : 2) || collected.lines.count === 0)
    return undefined;
  const months = collected.dates.dates.map(({ label }) =>
    label?.certain?.unit === 'month' ? monthNumberOf(label.certain.day) : NaN,
  );
  const opening = openingMonth(collected, months);
  if (opening === undefined) return undefined;

  const numbers = months.map((month) => (month % 12 < opening ? month + 12 : month));
  if (!reading.given.firstDate) {
    const starts = [0, 12].map((back): IsoDate =>
      dateOfDayNumber(firstDayOfMonth(least(numbers) - back)),
    );
    const labels = starts.map(reading.format.date);
    reading.ask(
      `${reading.place()} has January after December in one year, as a fiscal year does (if it is none, sort the file by date). ` +
        `Its first month may begin on ${labels.join(' or ')}.`,
      'firstDate',
      starts.map((firstDate, at) => ({ label: labels[at], mapping: { firstDate } })),
    );
  }
  return { numbers, unit: 'month' };
}

/** From 0 for January. Undefined unless each item's months run in order, through such a January. */
function openingMonth({ lines }: LineCollector, months: number[]): number | undefined {
  const steps = { all: 0, inOrder: 0, backToJanuary: 0 };
  const reachedInTurn = new Set<number>();
  let opening = months[lines.date(0)] % 12;
  lines.forEachStep((from, to) => {
    const [step, month] = [months[to] - months[from], months[to] % 12];
    if (!step) return;
    steps.all++;
    if ([1, -11, 13].includes(step)) steps.inOrder++;
    if (step === 1) reachedInTurn.add(month);
    if (step === 13) opening = month;
    if (step === -11 && month === 0) steps.backToJanuary++;
  });
  // Each site or customer of an item may run through the calendar year in its turn.
  const isCalendar = opening === 0 || reachedInTurn.has(opening) || reachedInTurn.has(0);
  return !isCalendar && steps.backToJanuary > 0 && steps.inOrder >= 0.7 * steps.all
    ? opening
    : undefined;
}

function least(numbers: number[]): number {
  return Math.min(...numbers.filter(Number.isFinite));
}
