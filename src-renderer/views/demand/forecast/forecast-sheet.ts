import type { ForecastGridRow, Request } from '../../../../shared/api/contract.ts';
import { formatFor } from '../../../../shared/basics/format.ts';
import { InputError } from '../../../../shared/basics/input-error.ts';
import { tidy } from '../../../../shared/basics/numbers.ts';
import { countOf } from '../../../../shared/basics/wording.ts';
import type { HistoryCalendar } from '../../../../shared/demand/history.ts';
import { quoted } from '../../../../shared/import/cells/cell.ts';
import { decimalMarkOf, readNumber, writeNumber } from '../../../../shared/import/cells/numbers.ts';
import { ACCURACY_PERIODS } from '../../../../shared/planning/forecast/accuracy.ts';
import { forecastPeriodsOf } from '../../../../shared/planning/forecast/item-forecast.ts';
import { periodDays, type IsoDate } from '../../../../shared/time/calendar.ts';
import { periodLabeller } from '../../../charts/period-label.ts';
import { unitsOf } from '../../../components/labels.ts';
import {
  refusalOf,
  type GridCell,
  type GridColumn,
  type Refusal,
  type Sheet,
} from '../../data/grid/sheet.ts';
import { signedPercent } from './edit-wording.ts';

type TypedCell = Request<'typeForecast'>['cells'][number];

interface SheetSetting {
  calendar: HistoryCalendar;
  date: IsoDate;
  locale: string;
  /** A search or a filter leaves some items out of the totals. */
  isFiltered: boolean;
  save(cells: TypedCell[]): Promise<unknown>;
}

export interface ForecastSheet extends Sheet<ForecastGridRow> {
  /** The calendar's index of a column's period. */
  indexOf(key: string): number | undefined;
}

interface PeriodColumn {
  /** In the calendar. */
  index: number;
  /** Among a row's past or coming periods. */
  at: number;
  isPast: boolean;
}

const NOT_A_FORECAST = 'Only the coming periods can be typed into.';
const DISCONTINUED = 'It sells what is left, and takes no share of a total that you type.';
const PAST_DEMAND = 'Past demand, corrected for any days out of stock';

/** The forecast grid: each line's accuracy, its last demand, and the coming periods. */
export function forecastSheet(setting: SheetSetting): ForecastSheet {
  const { calendar, locale } = setting;
  const format = formatFor(locale);
  const decimalMark = decimalMarkOf(locale);
  const { past, coming } = forecastPeriodsOf(setting);
  // Keys count from the plan, so that a column keeps its width from week to week.
  const periods = new Map<string, PeriodColumn>([
    ...past.map((index, at) => [`past${past.length - at}`, { index, at, isPast: true }] as const),
    ...coming.map((index, at) => [`ahead${at}`, { index, at, isPast: false }] as const),
  ]);

  const figureCell = (units: number): GridCell => ({
    text: writeNumber(Number(units.toFixed(4)), decimalMark),
    shown: format.number(units, units >= 10 ? 0 : units >= 1 ? 1 : 2),
  });

  function nameCell(row: ForecastGridRow): GridCell {
    const { line, description, itemCount, skippedReason, isDiscontinued } = row;
    if (line.item !== undefined) {
      const name = { text: line.item, shown: line.item, aside: description };
      if (skippedReason) return { ...name, tag: 'no forecast', hint: skippedReason };
      return isDiscontinued ? { ...name, tag: 'discontinued', hint: DISCONTINUED } : name;
    }
    const total = setting.isFiltered ? 'All that match' : 'All items';
    const name = line.group === undefined ? total : line.group || 'No group';
    return { text: name, shown: name, aside: countOf(itemCount, 'item', format) };
  }

  function pastCell({
    demand,
    isPromotion,
    notes = [],
  }: ForecastGridRow['past'][number]): GridCell {
    if (demand === null) return { text: '', shown: '' };
    const remarks = [...(isPromotion ? ['Promotion'] : []), ...notes].join(' · ');
    const note = remarks ? `${PAST_DEMAND} · ${remarks}` : undefined;
    return { ...figureCell(demand), faint: true, marked: isPromotion ? 'corner' : undefined, note };
  }

  function comingCell(cell: ForecastGridRow['coming'][number], isTotal: boolean): GridCell {
    const { baseline, planned, isPromotion, notes = [] } = cell;
    const remarks = [...(isPromotion ? ['Promotion'] : []), ...notes];
    if (planned === undefined) {
      const hint = isTotal ? 'A total that you type is shared out in proportion.' : undefined;
      const note = isPromotion ? [...remarks, 'It has no figure yet'].join(' · ') : undefined;
      return { ...figureCell(baseline), hint, note, marked: isPromotion ? 'corner' : undefined };
    }
    const change =
      baseline > 0 ? `, so this is ${signedPercent(planned / baseline - 1, format)}` : '';
    return {
      ...figureCell(planned),
      marked: remarks.length > 0 ? 'both' : 'tint',
      note: [`Basesurge forecasts ${unitsOf(baseline, format)}${change}`, ...remarks].join(' · '),
    };
  }

  function plainCell(row: ForecastGridRow, key: string): GridCell {
    const period = periods.get(key);
    const blank = { text: '', shown: '', locked: row.skippedReason ?? NOT_A_FORECAST };
    if (key === 'item') return { ...blank, ...nameCell(row) };
    if (row.skippedReason) return blank;
    if (period?.isPast)
      return { ...blank, ...(row.past[period.at] && pastCell(row.past[period.at])) };
    if (period) {
      const cell = row.coming.at(period.at);
      return cell ? comingCell(cell, row.line.item === undefined) : blank;
    }
    const share = key === 'wape' ? row.wape : row.bias;
    if (share === undefined) return blank;
    const text = format.percent(share, 0);
    return { ...blank, text, shown: key === 'bias' ? signedPercent(share, format) : text };
  }

  /** Units. With a sign, units or a percentage change the present figure. Empty is null. */
  function unitsTyped(
    text: string,
    { baseline, planned }: ForecastGridRow['coming'][number],
  ): number | null {
    if (text === '') return null;
    const [, sign, size = text, percent] = /^([+\-−])\s*(.+?)\s*(%?)$/.exec(text) ?? [];
    const number = /^[+\-−]|%/.test(size) ? undefined : readNumber(size, decimalMark);
    if (number === undefined) {
      throw new InputError(`${quoted(text)} is not a quantity. Write it as 120, +20 or +20%.`);
    }
    const present = planned ?? baseline;
    const change = (sign === '+' ? number : -number) * (percent ? present / 100 : 1);
    const units = sign ? tidy(present + change) : number;
    if (units < 0) throw new InputError('A forecast cannot be below 0.');
    return units;
  }

  return {
    noun: 'row',
    columns: columnsOf(setting, periods),
    indexOf: (key) => periods.get(key)?.index,
    cellOf: (row, key) =>
      row
        ? { ...plainCell(row, key), strong: row.line.item === undefined }
        : { text: '', shown: '', locked: NOT_A_FORECAST },
    changeOf(entries) {
      const refusals: Refusal[] = [];
      const cells: TypedCell[] = [];
      const typed = new Map<string, Map<number, number | null>>();
      const isBlock = entries.length > 1 || entries[0].texts.size > 1;
      for (const [entry, { row, texts }] of entries.entries()) {
        // Figures that come with another line's name are not this line's.
        if (row && (texts.get('item') ?? nameCell(row).text) !== nameCell(row).text) {
          const message = `This row is ${quoted(nameCell(row).text)}. Paste the rows in the grid’s order.`;
          refusals.push({ entry, key: 'item', message });
          continue;
        }
        for (const [key, text] of texts) {
          const message = refusalOf(() => {
            if (!row) throw new InputError('There is no row here. Start further up.');
            const [cell, period] = [plainCell(row, key), periods.get(key)];
            // Rows that come back from a spreadsheet change only where they were changed.
            if (isBlock && text === cell.text) return;
            if (cell.locked || !period) throw new InputError(cell.locked ?? NOT_A_FORECAST);
            const units = unitsTyped(text, row.coming[period.at]);
            cells.push({ line: row.line, period: periodDays(calendar, period.index).from, units });
            const line = JSON.stringify(row.line);
            typed.set(line, (typed.get(line) ?? new Map()).set(period.at, units));
          });
          if (message) refusals.push({ entry, key, message });
        }
      }
      return {
        refusals,
        applyTo(row) {
          const figures = typed.get(JSON.stringify(row.line));
          if (!figures) return row;
          const changed = row.coming.map((cell, at) =>
            figures.has(at) ? { ...cell, planned: figures.get(at) ?? undefined } : cell,
          );
          return { ...row, coming: changed };
        },
        save: () => setting.save(cells),
      };
    },
  };
}

function columnsOf(
  { calendar, locale }: SheetSetting,
  periods: Map<string, PeriodColumn>,
): GridColumn[] {
  const { period, firstNumber } = calendar;
  const format = formatFor(locale);
  const isDated = period !== 'month' && firstNumber === undefined;
  const labelOf = isDated
    ? (index: number) => format.dayAndMonth(periodDays(calendar, index).from)
    : periodLabeller(calendar, locale);
  const measured = `forecasts made one ${period} ahead, over the last ${format.periods(ACCURACY_PERIODS[period], period)}`;
  const accuracy = { width: 68, numeric: true, sortable: true };
  return [
    { key: 'item', label: 'Item', width: 236, sortable: true },
    {
      ...accuracy,
      key: 'wape',
      label: 'Error',
      unit: 'WAPE',
      hint: `The absolute errors as a share of demand, of Basesurge’s ${measured}.`,
    },
    {
      ...accuracy,
      key: 'bias',
      label: 'Bias',
      hint: `Above 0 is too high. Of Basesurge’s ${measured}.`,
    },
    ...[...periods].map(([key, { index, isPast }]) => ({
      key,
      label: labelOf(index),
      unit: isPast ? 'past' : 'units',
      width: isDated ? 72 : 88,
      numeric: true,
      hint: isPast
        ? `${PAST_DEMAND}.`
        : 'Type units, or a change such as +20, -20 or +20%. Delete goes back to Basesurge’s forecast.',
    })),
  ];
}
