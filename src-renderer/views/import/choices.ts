import { DATE_ORDER_LABELS } from '../../../shared/import/dates/date-column.ts';
import type { ImportPreview } from '../../../shared/import/imported-table.ts';
import { WEEKDAYS, type Choice, type Mapping } from '../../../shared/import/mapping.ts';

export interface ChoiceControl {
  choice: Choice;
  label: string;
  options: { value: string; label: string }[];
}

function control<Name extends Choice>(
  choice: Name,
  label: string,
  labels: Record<Extract<Mapping[Name], string>, string>,
): ChoiceControl {
  return {
    choice,
    label,
    options: Object.entries<string>(labels).map(([value, text]) => ({ value, label: text })),
  };
}

const WEEKDAY_OPTIONS = WEEKDAYS.map((day) => ({
  value: day,
  label: day[0].toUpperCase() + day.slice(1),
}));

const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1257': 'Baltic',
  macintosh: 'Mac Roman',
  gb18030: 'Chinese, simplified',
  big5: 'Chinese, traditional',
  shift_jis: 'Japanese',
  'euc-kr': 'Korean',
};

/** How the figures are laid out and dated. */
export const LAYOUT_CONTROLS: ChoiceControl[] = [
  control('layout', 'Layout', {
    long: 'One figure a row',
    'periods-across': 'A column for each period',
    'items-across': 'A column for each item',
  }),
  control('period', 'Plan by', { day: 'Day', week: 'Week', month: 'Month' }),
  { choice: 'weekStart', label: 'Weeks start on', options: WEEKDAY_OPTIONS },
  control('dateOrder', 'Dates', DATE_ORDER_LABELS),
  control('decimal', 'Numbers', {
    point: 'Decimal point: 1,234.5',
    comma: 'Decimal comma: 1.234,5',
  }),
];

/** Each is shown only when the file has such a case. */
export const CASE_CONTROLS = [
  control('yesMeans', 'A yes means', { 'in-stock': 'In stock', 'out-of-stock': 'Out of stock' }),
  control('demandSign', 'Demand is written', { positive: 'Positive', negative: 'Negative' }),
  control('returns', 'Returns', { net: 'Take off the demand', ignore: 'Ignore' }),
  control('cancelled', 'Cancelled lines', { keep: 'Count as demand', omit: 'Leave out' }),
  control('duplicates', 'Repeated lines', { sum: 'Sum', last: 'Keep the last' }),
  control('gaps', 'Gaps', { zero: 'Zero demand', unknown: 'Unknown' }),
  control('afterLast', 'After the last figure', {
    zero: 'Zero demand',
    ended: 'The item has ended',
  }),
  control('partialPeriods', 'Part-covered periods', { omit: 'Leave out of the fit', keep: 'Keep' }),
  control('futureLines', 'Lines far ahead', { omit: 'Leave out', keep: 'Count as demand' }),
  control('letterCase', 'Upper and lower case', {
    distinct: 'Separate items',
    merge: 'The same item',
  }),
  control('blankItems', 'No item or date', {
    skip: 'Leave the line out',
    above: 'As in the row above',
  }),
  control('leadTimeUnit', 'Times with no unit', {
    period: 'Periods of the plan',
    day: 'Days',
    'working-day': 'Working days',
    week: 'Weeks',
    month: 'Months',
  }),
  control('unreadable', 'Unreadable rows', { refuse: 'Stop and ask', skip: 'Leave out' }),
];

export function fileControls({ sheets, reading: { encoding } }: ImportPreview): ChoiceControl[] {
  const ownEncoding = encoding && !(encoding in ENCODINGS) ? { [encoding]: encoding } : {};
  const sheetOptions = sheets.map((sheet) => ({ value: sheet, label: sheet }));
  return [
    ...(sheets.length > 1
      ? [{ choice: 'sheet' as const, label: 'Sheet', options: sheetOptions }]
      : []),
    control('separator', 'Separator', {
      comma: 'Comma',
      semicolon: 'Semicolon',
      tab: 'Tab',
      pipe: 'Vertical bar',
      space: 'Space',
    }),
    control('encoding', 'Encoding', { ...ENCODINGS, ...ownEncoding }),
  ];
}

const COLUMN_CHOICES: Choice[] = [
  'item',
  'date',
  'quantity',
  'only',
  'columns',
  'dateOrder',
  'decimal',
];
/** Choices that mean nothing once another has changed, and are guessed again. */
const OUTDATED_BY: Partial<Record<Choice, Choice[]>> = {
  sheet: ['headerRow', 'firstRow', 'layout', 'period', 'weekStart', ...COLUMN_CHOICES],
  separator: ['layout', ...COLUMN_CHOICES],
  encoding: COLUMN_CHOICES,
  headerRow: ['firstRow', 'layout', ...COLUMN_CHOICES],
  firstRow: COLUMN_CHOICES,
  layout: COLUMN_CHOICES,
  date: ['dateOrder'],
  quantity: ['decimal'],
};

export function withChange(mapping: Mapping, change: Mapping): Mapping {
  const outdated: string[] = Object.keys(change).flatMap(
    (choice) => OUTDATED_BY[choice as Choice] ?? [],
  );
  const kept = Object.entries(mapping).filter(([choice]) => !outdated.includes(choice));
  return { ...Object.fromEntries(kept), ...change };
}
