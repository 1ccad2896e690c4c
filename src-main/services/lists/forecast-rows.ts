import type { ForecastLine, ForecastGridRow, Request } from '../../../shared/api/contract.ts';
import { remarksOf } from '../../../shared/demand/known-periods.ts';
import { groupKey } from '../../../shared/inputs/known-demand-rows.ts';
import { accuracyOf } from '../../../shared/planning/forecast/accuracy.ts';
import { groupsOf, totalForecast } from '../../../shared/planning/forecast/forecast-totals.ts';
import {
  forecastPeriodsOf,
  type ItemForecast,
} from '../../../shared/planning/forecast/item-forecast.ts';
import type { CatalogueItem } from '../scenarios/catalogue.ts';
import type { OpenScenario } from '../scenarios/open-scenario.ts';
import { sorted, type SortKey } from './paging.ts';

/** A line of the grid with its figures, before it is made into a row of a page. */
interface GridLine {
  line: ForecastLine;
  itemCount: number;
  forecast: ItemForecast;
}

/** The total, and then each group's total above its items. */
export function gridLines(
  items: ItemForecast[],
  { sort, totalsOnly }: Request<'listForecastGrid'>,
  locale: string,
): GridLine[] {
  const totalLine = (line: ForecastLine, parts: ItemForecast[]): GridLine => ({
    line,
    itemCount: parts.length,
    forecast: totalForecast(parts),
  });
  const itemLines = (parts: ItemForecast[]): GridLine[] =>
    sorted(totalsOnly ? [] : parts, sort, sortKeyOf, locale).map((forecast) => ({
      line: { item: forecast.item },
      itemCount: 1,
      forecast,
    }));
  if (items.length === 0) return [];
  const groups = groupsOf(items, locale).map(({ name, items: parts }) => ({
    parts,
    total: totalLine({ group: name }, parts),
  }));
  if (groups.length === 0) return [totalLine({}, items), ...itemLines(items)];
  const inOrder = sorted(groups, sort, ({ total }, by) => sortKeyOf(total.forecast, by), locale);
  const lines = inOrder.flatMap(({ parts, total }) => [total, ...itemLines(parts)]);
  return groups.length === 1 ? lines : [totalLine({}, items), ...lines];
}

export function forecastRowOf(
  scenario: OpenScenario,
  { line, itemCount, forecast }: GridLine,
): ForecastGridRow {
  const { context } = scenario.basis();
  const { past, coming } = forecastPeriodsOf(context);
  const entry = line.item === undefined ? undefined : scenario.entryOf(line.item);
  const remarks = remarksOf(entry?.adjustments ?? [], context.calendar, [
    past[0] ?? 0,
    coming[coming.length - 1],
  ]);
  const { description, skippedReason, actual, baseline, planned, errors } = forecast;
  return {
    line,
    itemCount,
    description,
    skippedReason,
    isDiscontinued: entry?.settings.discontinued,
    ...accuracyOf(errors),
    past: actual.map((demand, k) => ({ demand, ...remarks.get(past[k]) })),
    coming: baseline.map((mean, k) => ({
      baseline: mean,
      planned: planned[k],
      ...remarks.get(coming[k]),
    })),
  };
}

/** Gives the items that a line stands for. A total stands only for those among `shown`. */
export function lineFinder(shown: CatalogueItem[]): (line: ForecastLine) => string[] {
  const groups = new Map<string, string[]>();
  for (const { item, settings } of shown) {
    const key = groupKey(settings.group ?? '');
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return ({ item, group }) => {
    if (item !== undefined) return [item];
    if (group !== undefined) return groups.get(groupKey(group)) ?? [];
    return shown.map((entry) => entry.item);
  };
}

function sortKeyOf(forecast: ItemForecast, by: 'item' | 'wape' | 'bias'): SortKey {
  return by === 'item' ? forecast.item : accuracyOf(forecast.errors)[by];
}
