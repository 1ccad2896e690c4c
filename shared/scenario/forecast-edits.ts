import { InputError } from '../basics/input-error.ts';
import { sum, tidy } from '../basics/numbers.ts';
import type { HistoryCalendar } from '../demand/history.ts';
import { plannedMean } from '../demand/known-demand.ts';
import { periodsOf } from '../demand/known-periods.ts';
import { adjustmentFinder, groupKey } from '../inputs/known-demand-rows.ts';
import { unitsAt, type ItemForecast } from '../planning/forecast/item-forecast.ts';
import { periodDays, periodIndex, type IsoDate } from '../time/calendar.ts';
import { collect, type ScenarioInputs, type StoredAdjustment } from './scenario-inputs.ts';

/** Of the edits made in the app. A typed total or a pasted column is one edit. */
const MOST_EDITS = 5000;

type NewAdjustment = Omit<StoredAdjustment, 'id'>;

/** A cell of the forecast grid, as it was typed into. */
export interface TypedFigure {
  /** One item, or those of a total. */
  items: ItemForecast[];
  /** Set for a group's total. */
  group?: string;
  /** The calendar's index of a coming period. */
  index: number;
  /** null goes back to the product's forecast. */
  units: number | null;
}

interface Grid {
  calendar: HistoryCalendar;
  /** The plan's date. */
  date: IsoDate;
  /** All of the scenario's. */
  items: { item: string; group?: string; discontinued?: boolean }[];
}

/** One period's figures by item. */
type Column = Map<string, number | null>;

/**
 * Each period's figures become one edit. An earlier edit of which nothing is left is dropped, and
 * hands on its note. An emptied cell that a wider edit or a file still changes is excepted from it.
 */
export function withTypedFigures(
  inputs: ScenarioInputs,
  grid: Grid,
  figures: TypedFigure[],
): ScenarioInputs {
  const { calendar, date } = grid;
  const now = periodIndex(calendar.first, calendar.period, date);
  const columns = new Map<number, Column>();
  const ended = new Set(grid.items.flatMap(({ item, discontinued }) => (discontinued ? item : [])));
  // Items come before their totals, which then share out only what is left.
  for (const figure of figures.toSorted((a, b) => a.items.length - b.items.length)) {
    const column = columns.get(figure.index) ?? new Map();
    columns.set(figure.index, column);
    enter(column, figure, figure.index - now, ended);
  }

  const all = [...inputs.adjustments.values()];
  const replaced = new Set(all.filter((edit) => isReplaced(edit, columns, grid)));
  const kept = all.filter((edit) => !replaced.has(edit));
  const editsOf = adjustmentFinder(kept);
  const groups = new Map(grid.items.map(({ item, group }) => [item, group]));

  const added = [...columns].flatMap(([index, column]) => {
    const days = periodDays(calendar, index);
    const overlaps = ({ from, to }: NewAdjustment): boolean => from <= days.to && to >= days.from;
    const typed = [...column].flatMap(([item, units]) => (units === null ? [] : { item, units }));
    const emptied = [...column.keys()].filter((item) => {
      if (column.get(item) !== null) return false;
      const adjustments = editsOf(item, groups.get(item)).filter(overlaps);
      const known = { forecast: inputs.forecasts.get(item), adjustments };
      return plannedMean(known, calendar, index, { mean: 1, promotionUplift: 1 }) !== undefined;
    });
    const edits: NewAdjustment[] = [];
    if (emptied.length > 0) edits.push({ items: emptied, ...days, madeOn: date });
    if (typed.length === 0) return edits;
    const items = typed.map(({ item }) => item);
    const quantities = typed.map(({ units }) => units);
    const group = figures.find(
      (figure) =>
        figure.index === index &&
        figure.group &&
        figure.items.filter(({ item }) => column.has(item)).length === items.length,
    )?.group;
    const note = [...replaced].findLast(
      (edit) => edit.note && overlaps(edit) && edit.items?.length === items.length,
    )?.note;
    const units = items.length > 1 ? { quantities } : { quantity: quantities[0] };
    const labels = { ...(group && { group }), ...(note && { note }) };
    return [...edits, { items, ...days, ...units, ...labels, madeOn: date }];
  });
  return withAdjustments(inputs, kept, added);
}

/** The `added` ones come last, so they apply on top of those that are `kept`. */
export function withAdjustments(
  inputs: ScenarioInputs,
  kept: StoredAdjustment[],
  added: NewAdjustment[] = [],
): ScenarioInputs {
  if (added.length > 0 && kept.filter(({ madeOn }) => madeOn).length + added.length > MOST_EDITS) {
    throw new InputError(
      'A scenario holds at most 5,000 forecast edits. Delete old ones, or import your forecast as a file.',
    );
  }
  const lastId = [...inputs.adjustments.values()].reduce((last, { id }) => Math.max(last, id), 0);
  const stored = added.map((edit, place) => ({ ...edit, id: lastId + place + 1 }));
  return { ...inputs, adjustments: collect('adjustments', [...kept, ...stored]) };
}

/** `total` in proportion to `weights`, or evenly where they are all 0. */
export function shareOut(total: number, weights: number[]): number[] {
  const weight = sum(weights);
  return weights.map((part) => tidy(weight > 0 ? (total * part) / weight : total / weights.length));
}

function enter(
  column: Column,
  { items, units }: TypedFigure,
  ahead: number,
  ended: Set<string>,
): void {
  const open = items.filter(({ item }) => !column.has(item));
  if (units === null) return open.forEach(({ item }) => column.set(item, null));
  if (open.length === 0) return;
  const settled = items
    .filter(({ item }) => column.has(item))
    .map(({ item, baseline }) => column.get(item) ?? baseline[ahead]);
  const rest = tidy(units - sum(settled));
  if (rest < 0) {
    throw new InputError('A total is less than the figures given for its items. Leave one out.');
  }
  // A discontinued item is not bought again, so it keeps its figure unless the total is below that.
  const active = open.filter(({ item }) => !ended.has(item));
  const ending = open.filter(({ item }) => ended.has(item));
  const left = tidy(rest - sum(ending.map((item) => unitsAt(item, ahead) ?? 0)));
  if (active.length > 0) enterShares(column, active, Math.max(0, left), ahead);
  if (active.length === 0 || left < 0) enterShares(column, ending, rest, ahead);
}

function enterShares(column: Column, items: ItemForecast[], total: number, ahead: number): void {
  // A total that was set to 0 has lost its proportions, so the product's stand in.
  const present = items.map((item) => unitsAt(item, ahead) ?? 0);
  const weights = sum(present) > 0 ? present : items.map(({ baseline }) => baseline[ahead]);
  shareOut(total, weights).forEach((share, place) => column.set(items[place].item, share));
}

/** A promotion that is typed over is still a promotion, and a file's rows are the file's. */
function isReplaced(edit: StoredAdjustment, columns: Map<number, Column>, grid: Grid): boolean {
  const [first, last] = periodsOf(grid.calendar, edit);
  if (!edit.madeOn || !columns.has(first)) return false;
  const items =
    edit.items ??
    grid.items
      .filter(({ group = '' }) => !edit.group || groupKey(group) === groupKey(edit.group))
      .map(({ item }) => item);
  for (let index = first; index <= last; index++) {
    const column = columns.get(index);
    const isGone = (item: string): boolean | undefined =>
      edit.isPromotion ? column?.get(item) === null : column?.has(item);
    if (!items.every(isGone)) return false;
  }
  return items.length > 0;
}
