import { InputError } from '../../../shared/basics/input-error.ts';
import { countOf, itemsUnder } from '../../../shared/basics/wording.ts';
import { LIMITS } from '../../../shared/import/limits.ts';
import {
  groupKey,
  type AdjustmentRow,
  type CustomerOrder,
  type ForecastRow,
} from '../../../shared/inputs/known-demand-rows.ts';
import { collect, importedPromotions } from '../../../shared/scenario/scenario-inputs.ts';
import { addPeriods, periodIndex, periodStart } from '../../../shared/time/calendar.ts';
import { forEachInSlices } from '../../slices.ts';
import { mergeLines } from './merge-lines.ts';
import type { Merged, MergeTarget } from './merged.ts';

/** To extend is to change only the periods that the file fills, so past forecasts stay to be judged. */
export async function mergeForecast(
  { inputs, mode, format, signal }: MergeTarget,
  rows: Iterable<ForecastRow>,
): Promise<Merged> {
  const forecasts = new Map(mode === 'extend' ? inputs.forecasts : []);
  const replaced: string[] = [];
  function take(row: ForecastRow): void {
    const old = forecasts.get(row.item);
    const isAligned = old?.period === row.period && periodStart(old, row.first) === row.first;
    if (old && !isAligned) replaced.push(row.item);
    forecasts.set(row.item, isAligned ? laidOver(old, row) : row);
  }
  await forEachInSlices(rows, take, signal);
  const periodCount = [...forecasts.values()].reduce(
    (sum, { quantities }) => sum + quantities.length,
    0,
  );
  if (periodCount > LIMITS.forecastPeriods) {
    throw new InputError(
      `A scenario's forecast holds at most ${countOf(LIMITS.forecastPeriods, 'period', format)} over all its items. Replace it with the latest one.`,
    );
  }
  return {
    inputs: { ...inputs, forecasts },
    messages: itemsUnder(
      'Forecast by other periods before, so only this file counts',
      replaced,
      format,
    ),
  };
}

function laidOver(old: ForecastRow, fresh: ForecastRow): ForecastRow {
  const offset = periodIndex(old.first, old.period, fresh.first);
  const start = Math.min(0, offset);
  const length = Math.max(old.quantities.length, offset + fresh.quantities.length) - start;
  return {
    ...fresh,
    first: addPeriods(old.first, old.period, start),
    quantities: Array.from(
      { length },
      (_, at) => fresh.quantities[start + at - offset] ?? old.quantities[start + at] ?? null,
    ),
  };
}

export async function mergeCustomerOrders(
  target: MergeTarget,
  lines: Iterable<CustomerOrder>,
): Promise<Merged> {
  const { inputs } = target;
  const { stored, messages } = await mergeLines(target, inputs.customerOrders, lines, {
    noun: 'customer order',
    most: LIMITS.customerOrders,
    contentOf: ({ item, dueDate, quantity, reference }) =>
      [item, dueDate, quantity, reference].join('\n'),
  });
  return { inputs: { ...inputs, customerOrders: stored }, messages };
}

/**
 * To extend is to add, the file winning for an item or a group on the same dates. What was made in
 * the app always stays, and applies after the file's.
 */
export function mergePromotions(
  { inputs, mode }: MergeTarget,
  lines: Iterable<AdjustmentRow>,
): Merged {
  const fresh = [...lines];
  const keyOf = ({ from, to, group = '' }: AdjustmentRow, item?: string): string =>
    [from, to, item === undefined ? `group ${groupKey(group)}` : `item ${item}`].join(' ');
  const taken = new Set(
    fresh.flatMap((row) => row.items?.map((item) => keyOf(row, item)) ?? keyOf(row)),
  );
  const kept = (mode === 'extend' ? importedPromotions(inputs) : []).flatMap((row) => {
    if (!row.items) return taken.has(keyOf(row)) ? [] : row;
    const items = row.items.filter((item) => !taken.has(keyOf(row, item)));
    return items.length > 0 ? { ...row, items } : [];
  });
  const madeHere = [...inputs.adjustments.values()]
    .filter(({ madeOn }) => madeOn)
    .sort((a, b) => a.id - b.id);
  const all = [...kept, ...fresh, ...madeHere].map((row, place) => ({ ...row, id: place + 1 }));
  return { inputs: { ...inputs, adjustments: collect('adjustments', all) }, messages: [] };
}
