import { InputError } from '../../basics/input-error.ts';
import type { DeclaredField } from '../../inputs/field.ts';
import { ITEM_COLUMNS } from '../../inputs/item-columns.ts';
import { DEFAULTS_ITEM } from '../../inputs/item-settings.ts';
import {
  PROMOTION_LABELS,
  adjustmentRowSchema,
  groupKey,
  type AdjustmentRow,
  type PromotionField,
} from '../../inputs/known-demand-rows.ts';
import {
  addPeriods,
  periodStart,
  type DateRange,
  type IsoDate,
  type Period,
} from '../../time/calendar.ts';
import { isProse, quoted, textOf } from '../cells/cell.ts';
import { splitDateRanges } from '../cells/date-ranges.ts';
import { readNumber } from '../cells/numbers.ts';
import { isCalendarLabel, readDateLabel } from '../dates/date-label.ts';
import { parseCell } from '../field-cells.ts';
import type { ReadTable } from '../imported-table.ts';
import { LIMITS } from '../limits.ts';
import { columnList, type Column } from '../sheet/columns.ts';
import { anyOf, exactly, type Ranking } from '../sheet/header-words.ts';
import { givenKey, keyMatchingHistory, keyOf, namedItemColumn, useKey } from '../sheet/item-key.ts';
import { RowTally } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';
import { UnreadableRows } from '../sheet/unreadable-rows.ts';
import {
  askForColumn,
  fieldColumns,
  noteUnreadColumns,
  recordsOf,
  unreadColumns,
  useFields,
  type NumberedRow,
} from './field-columns.ts';
import { rankingOf } from './field-names.ts';
import { periodsOfTexts } from './order-dates.ts';

export const PROMOTION = anyOf('promotion, promo, campaign, event, offer, aktion, promocion');

function edge(words: string): RegExp {
  return exactly(
    `(?:(?:${PROMOTION}|valid|date|gultig) )?${anyOf(words)}(?: ?(?:date|datum|day|week|month))?`,
  );
}

export const PROMOTION_NAMES: Record<PromotionField, Ranking> = {
  group: [[exactly('group'), 4], ...rankingOf(ITEM_COLUMNS.group.aliases)],
  from: [
    [edge('from, starts?, begin, first, von, ab, beginn, (?:de )?debut, desde, inicio'), 3],
    [exactly(`(?:${PROMOTION} )?${anyOf('dates?, datum, fecha, period, week, month')}`), 2],
  ],
  to: [[edge('to, until, through, ends?, last, bis, ende, (?:de )?fin, hasta'), 3]],
  uplift: [
    [
      exactly(
        `(?:(?:${PROMOTION}|expected|sales|demand) )?${anyOf('uplift, lift, increase, mehrabsatz')}(?: (?:in )?(?:%|pct|percent))?`,
      ),
      3,
    ],
  ],
  note: [
    [exactly(`${PROMOTION}(?: name)?`), 4],
    [exactly(anyOf('notes?, comments?, remarks?, bemerkung')), 3],
    [exactly('name'), 2],
  ],
};

const UPLIFT: DeclaredField = {
  label: 'Uplift',
  header: 'uplift',
  type: 'rate',
  schema: adjustmentRowSchema.shape.uplift,
  hint: '',
};
/** A bare figure from here on is in percent. One from 1 up to here may be a share or a factor. */
const LEAST_PERCENT = 5;
const LONGEST_YEARS = 2;

/** Rows with the same dates, uplift and note become one promotion of all their items. */
export function readPromotions(table: Table): ReadTable<'promotions'> {
  const { reading, columns } = table;
  const records = recordsOf(table, LIMITS.promotions);
  const promotions = new Map<string, AdjustmentRow>();
  const [remarks, forAll, cutShort, unreadable] = [
    new RowTally(),
    new RowTally(),
    new RowTally(),
    new UnreadableRows(),
  ];
  const rows = columns.length > 0 ? new PromotionRows(table, records) : undefined;
  for (const record of records) {
    const { row, rowNumber } = record;
    const filled = row.map(textOf).filter(Boolean);
    if (!rows || (filled.length === 1 && isProse(filled[0]) && !readDateLabel(filled[0]))) {
      remarks.add(rowNumber);
      continue;
    }
    const read = rows.read(record, unreadable);
    if (!read) continue;
    const { items, group, ...terms } = read;
    const key = JSON.stringify([terms, items ? 1 : groupKey(group ?? '')]);
    const earlier = promotions.get(key);
    if (earlier) earlier.items?.push(...(items ?? []));
    else promotions.set(key, read);
    if (!items && !group && !filled.includes(DEFAULTS_ITEM)) forAll.add(rowNumber);
    const calendar = reading.known?.calendar;
    const endsOnFirstDay =
      calendar && calendar.period !== 'day' && periodStart(calendar, read.to) === read.to;
    if (endsOnFirstDay && periodStart(calendar, read.from) === read.from) cutShort.add(rowNumber);
  }

  unreadable.settle(reading);
  if (forAll.count > 0)
    reading.note(`Promotions with no item and no group are for all items: ${forAll.rows}.`);
  if (cutShort.count > 0) {
    const period = reading.known?.calendar.period;
    reading.note(
      `These end on the first day of a ${period}, and cover only that day of it: ${cutShort.rows}. For the whole ${period}, give its last day.`,
    );
  }
  if (remarks.count > 0) reading.note(`Rows without a promotion are left out: ${remarks.rows}.`);
  noteUnreadColumns(table);

  const all = [...promotions.values()];
  for (const promotion of all) promotion.items &&= [...new Set(promotion.items)];
  const days = all.flatMap(({ from, to }) => [from, to]).sort();
  return {
    table: { kind: 'promotions', promotions: all },
    summary: {
      itemCount: all.length,
      rowCount: records.length - remarks.count,
      total: 0,
      span: all.length > 0 ? { first: days[0], last: days[days.length - 1] } : undefined,
    },
  };
}

/** Where a table of promotions keeps what, and how it writes dates and uplifts. */
class PromotionRows {
  readonly #table: Table;
  readonly #fields: Map<PromotionField, Column>;
  readonly #key: Column[];
  readonly #periods: Map<string, { first: IsoDate; period: Period }>;
  readonly #inPercent: boolean;

  constructor(table: Table, records: NumberedRow[]) {
    const labelOf = (field: PromotionField): string => PROMOTION_LABELS[field];
    this.#table = table;
    this.#fields = fieldColumns(table, {
      fields: Object.keys(PROMOTION_LABELS) as PromotionField[],
      labelOf,
      rankOf: (column, field) => column.rank(PROMOTION_NAMES[field]),
      takesFirst: ['note'],
    });
    useFields(table, this.#fields, labelOf);
    const free = unreadColumns(table);
    if (!this.#fields.has('from')) {
      const dated = free.filter((column) => column.shareOf('date') > 0.5);
      askForColumn(
        table,
        'from',
        dated,
        `has no column from. Add it, or rename the column that holds it. ${columnList(table.columns)}`,
      );
    }
    const named = namedItemColumn(free, 2);
    const codes = named ? free : free.filter((column) => column.shareOf('number') < 0.5);
    this.#key = useKey(
      table,
      givenKey(table) ?? keyMatchingHistory(table, codes) ?? (named ? [named] : []),
    );
    const countsWeeks = this.#fields.get('from')?.matches(/week/);
    this.#periods = periodsOfTexts(
      table.reading,
      records,
      (record) => this.#endsOf(record),
      countsWeeks ? 'week' : undefined,
    );
    this.#inPercent =
      this.#fields.get('uplift')?.matches(/%|pct|percent/) ||
      records.some(
        (record) =>
          Math.abs(readNumber(this.#text(record, 'uplift'), 'point') ?? 0) >= LEAST_PERCENT,
      );
  }

  read(record: NumberedRow, unreadable: UnreadableRows): AdjustmentRow | undefined {
    const attempt = <Value>(field: PromotionField, parse: () => Value): Value | null => {
      try {
        return parse();
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        unreadable.add(record.rowNumber, this.#fields.get(field), error.message);
        return null;
      }
    };
    const overflow = this.#table.overflowOf(record.row);
    if (overflow) return void unreadable.add(record.rowNumber, undefined, overflow);
    const [start, end] = this.#endsOf(record);
    const first = attempt('from', () => this.#daysOf(start, end === ''));
    const days = first && (end === '' ? first : attempt('to', () => this.#upTo(first.from, end)));
    const uplift = attempt('uplift', () => this.#upliftOf(this.#text(record, 'uplift')));
    if (!days || uplift === null) return undefined;

    const [item, group, note] = [
      keyOf(record.row, this.#key).slice(0, LIMITS.codeLength),
      this.#text(record, 'group'),
      this.#text(record, 'note'),
    ];
    const isNamed = (text: string): boolean => !/^[*|]*$/.test(text);
    return {
      ...(isNamed(item) ? { items: [item] } : isNamed(group) && { group }),
      ...days,
      ...(uplift !== undefined && { uplift }),
      isPromotion: true,
      ...(note && { note }),
    };
  }

  #text({ row }: NumberedRow, field: PromotionField): string {
    return textOf(row[this.#fields.get(field)?.index ?? -1]).slice(0, LIMITS.codeLength);
  }

  /** The first and the last day as written: in two cells, or as a range in one. The last may be empty. */
  #endsOf(record: NumberedRow): string[] {
    const [from, to] = [this.#text(record, 'from'), this.#text(record, 'to')];
    const ranges = to === '' ? splitDateRanges(from) : [];
    const isRange =
      ranges.length === 1 &&
      ranges[0][0] !== ranges[0][1] &&
      ranges[0].every((end) => isCalendarLabel(readDateLabel(end)));
    return isRange ? ranges[0] : [from, to];
  }

  /** A day that stands alone means the plan's period that holds it. */
  #daysOf(text: string, isAlone: boolean): DateRange {
    const named = this.#periods.get(text);
    if (!named) {
      const cause = text === '' ? 'The promotion has no date.' : `${quoted(text)} is not a date.`;
      throw new InputError(`${cause} Write it as 2026-03-31.`);
    }
    const calendar = this.#table.reading.known?.calendar;
    const periods = isAlone && named.period === 'day' && calendar ? calendar : named;
    const from = periodStart(periods, named.first);
    return { from, to: addPeriods(addPeriods(from, periods.period, 1), 'day', -1) };
  }

  #upTo(from: IsoDate, end: string): DateRange {
    const { to } = this.#daysOf(end, false);
    if (to < from) {
      throw new InputError(
        `The promotion from ${from} to ${to} ends before it starts. Put its first day first.`,
      );
    }
    if (to > addPeriods(from, 'month', 12 * LONGEST_YEARS)) {
      throw new InputError(
        `The promotion from ${from} to ${to} lasts over ${LONGEST_YEARS} years. Check its dates.`,
      );
    }
    return { from, to };
  }

  #upliftOf(text: string): number | undefined {
    const bare = readNumber(text, 'point') ?? 0;
    if (bare >= 1 && !this.#inPercent) {
      throw new InputError(
        `${quoted(text)} may be a percentage, a share or a factor. Write what it adds with a % sign, as +80%.`,
      );
    }
    const inPercent = this.#inPercent && Math.abs(bare) >= 1;
    return parseCell(UPLIFT, text, { decimal: 'point', inPercent }) as number | undefined;
  }
}
