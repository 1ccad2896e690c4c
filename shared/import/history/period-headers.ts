import { quoted } from '../cells/cell.ts';
import type { DateText } from '../dates/date-column.ts';
import { isCalendarLabel, readDateLabel } from '../dates/date-label.ts';
import type { Column } from '../sheet/columns.ts';
import { FORECAST_NAMES, HAS_TOTAL, NOT_DEMAND, QUANTITY_NAMES } from '../sheet/header-names.ts';
import { rankOf, wordsOf } from '../sheet/header-words.ts';
import { givenKey } from '../sheet/item-key.ts';
import { listed } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';

export interface PeriodHeader extends DateText {
  column: Column;
  /** What its figures are, such as "sales" or "forecast". Often empty. */
  measure: string;
}

const YEAR = /^\D{0,8}((?:19|20)\d\d)(?:\.0)?$/;
const FORECAST = /\b(forecast|budget|plan|target)\b/;
const SUMMARY = /\b(ytd|avg|average|mean|cumulative)\b/;

/** The columns whose headers name periods: all on the calendar, or all numbered. */
export function periodHeaders({ columns, headerRow }: Table): PeriodHeader[] {
  const headers = withYears(columns.flatMap((column) => headerOf(column, headerRow) ?? []));
  const dated = headers.filter(({ label }) => isCalendarLabel(label));
  if (2 * dated.length >= headers.length || dated.length > 2) return dated;
  const quarters = headers.filter(({ label }) => label?.isQuarter);
  const numbered = headers.filter(({ label }) => label?.numbered);
  if (quarters.length > numbered.length) return quarters;
  // Year and quarter columns among monthly ones hold totals.
  const named = numbered.filter(({ label }) => label?.numbered?.period);
  return 2 * named.length >= numbered.length ? named : numbered;
}

/** Where no header names a period, the columns of figures after the item's are numbered in turn. */
export function countedHeaders(table: Table): PeriodHeader[] {
  const { reading, columns, headerRow } = table;
  const key = givenKey(table) ?? [columns[0]];
  const figures = columns.filter(
    (column) => !key.includes(column) && column.shareOf('number') >= 0.5,
  );
  if (figures.length === 0) reading.ask(`${reading.place()} has no column of figures.`, 'layout');
  return figures.map((column, at) => {
    const text = String(at + 1);
    return { column, text, label: readDateLabel(text), row: headerRow, measure: '' };
  });
}

function headerOf(column: Column, row: number): PeriodHeader | undefined {
  if (column.matches(HAS_TOTAL) && /^\W*(\d{4}\W+)?\p{L}+(\W+\d{4})?$/u.test(column.header)) {
    return undefined;
  }
  const texts = column.labels.filter(Boolean);
  const labels = texts.map(readDateLabel);
  const dated = labels.findLastIndex(isCalendarLabel);
  const at = dated >= 0 ? dated : labels.findLastIndex((label, i) => label && !YEAR.test(texts[i]));
  const chosen = at >= 0 ? at : labels.findIndex(Boolean);
  const label = labels[chosen];
  if (!label || SUMMARY.test(label.otherWords)) return undefined;
  // "Address 1" holds no figures, and "Due week +1" lies ahead.
  const holdsWords = column.shareOf('text') + column.shareOf('date') > 0.5;
  if (label.numbered && (holdsWords || texts[chosen].includes('+'))) return undefined;
  const beside = [column.group, ...texts].filter((text) => text !== '' && !readDateLabel(text));
  const measures = beside.map(wordsOf).filter((words) => isMeasure(words));
  const measure = [label.otherWords, ...measures].join(' ').trim();
  return { column, text: texts[chosen], label, row, measure };
}

function isMeasure(words: string): boolean {
  return (
    NOT_DEMAND.test(words) ||
    rankOf(FORECAST_NAMES, words) > 2 ||
    (rankOf(QUANTITY_NAMES, words) > 0 && !words.includes(' '))
  );
}

/**
 * Gives "Jan" or "week 5" the year written above it. A year in a merged cell holds until the
 * count starts again, and counts back over any columns before it. The newest may come first.
 */
function withYears(headers: PeriodHeader[]): PeriodHeader[] {
  const counted = headers.filter(({ label }) => label?.numbered && label.numbered.number <= 53);
  const written = counted.map(({ column }) =>
    column.labels.map((text) => YEAR.exec(text)?.[1]).find(Boolean),
  );
  const anchor = written.findIndex(Boolean);
  if (anchor < 0) return headers;

  const numbers = counted.map(({ label }) => label?.numbered?.number ?? 0);
  const stepsOf = (step: number): number =>
    numbers.filter((number, at) => number === numbers[at - 1] + step).length;
  const direction = stepsOf(-1) > stepsOf(1) ? -1 : 1;
  const startsAgain = (at: number): number =>
    direction * (numbers[at] - numbers[at - 1]) < 0 ? direction : 0;
  const years = written.map(Number);
  for (let at = anchor - 1; at >= 0; at--) years[at] = years[at + 1] - startsAgain(at + 1);
  for (let at = anchor + 1; at < years.length; at++) years[at] ||= years[at - 1] + startsAgain(at);

  const dated = counted.map((header, at) => {
    const text = `${years[at]} ${header.text}`;
    return { ...header, text, label: readDateLabel(text) };
  });
  const datedOf = new Map(dated.map((header) => [header.column, header]));
  return headers.map((header) => datedOf.get(header.column) ?? header);
}

/** Where each period has several columns, those of the forecast. */
export function forecastHeaders(table: Table, headers: PeriodHeader[]): PeriodHeader[] {
  const ranks = headers.map(({ measure }) => rankOf(FORECAST_NAMES, measure));
  const top = ranks.reduce((best, rank) => Math.max(best, rank), 0);
  const best = headers.filter((_, at) => ranks[at] === top);
  const isOneMeasure = best.every(({ measure }) => measure === best[0].measure);
  if (table.reading.given.quantity) return demandHeaders(table, headers);
  return isOneMeasure ? best : demandHeaders(table, best);
}

/** Where each period has several columns (sales and forecast, say), those of demand. */
export function demandHeaders({ reading }: Table, headers: PeriodHeader[]): PeriodHeader[] {
  const measures = [...new Set(headers.map(({ measure }) => measure))];
  const of = (measure: string): PeriodHeader[] => headers.filter((h) => h.measure === measure);
  const given = reading.given.quantity;
  if (given !== undefined && given !== null && measures.includes(wordsOf(String(given)))) {
    return of(wordsOf(String(reading.choose('quantity', given))));
  }
  if (measures.length === 1) {
    if (FORECAST.test(measures[0])) {
      reading.note(`Columns such as ${headers[0].column.shortTitle} are read as past demand.`);
    }
    return headers;
  }

  const [largest] = measures.toSorted((a, b) => of(b).length - of(a).length);
  const possible = measures.filter(
    (measure) => !NOT_DEMAND.test(measure) && (measure === largest || of(measure).length > 1),
  );
  const ranks = possible.map((measure) => rankOf(QUANTITY_NAMES, measure));
  const best = possible.filter((_, at) => ranks[at] === Math.max(...ranks));
  const shared = possible.flatMap(of);
  // "Actual Jan" and "Actuals Feb" are one series: no period has two columns.
  const periodOf = ({ label }: PeriodHeader): string =>
    JSON.stringify({ ...label, otherWords: '' });
  const isOneSeries = shared.length > 0 && new Set(shared.map(periodOf)).size === shared.length;
  if (!isOneSeries && best.length !== 1) {
    reading.ask(
      `${reading.place()} has several kinds of figure for its periods: ${listed(measures.map(quoted))}.`,
      'quantity',
      measures.map((quantity) => ({ label: of(quantity)[0].column.header, mapping: { quantity } })),
    );
  }
  if (isOneSeries) return headers.filter(({ measure }) => possible.includes(measure));
  return of(String(reading.choose('quantity', best[0])));
}
