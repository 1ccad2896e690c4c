import { formatFor } from '../basics/format.ts';
import type { PlanContext } from '../inputs/item-input.ts';
import { ACCURACY_PERIODS, accuracyOf } from '../planning/forecast/accuracy.ts';
import { groupsOf, totalForecast } from '../planning/forecast/forecast-totals.ts';
import {
  forecastPeriodsOf,
  unitsAt,
  type ItemForecast,
} from '../planning/forecast/item-forecast.ts';
import { addPeriods } from '../time/calendar.ts';
import { tableOf, type Column, type Table } from './table.ts';

/** The value of `--format`. `forecast` is the suppliers' forecast of orders. */
export const DEMAND_FORECAST = 'demand-forecast';

export interface ForecastDocument {
  context: Pick<PlanContext, 'calendar' | 'date' | 'locale'>;
  items: ItemForecast[];
}

/** One row an item and no other, so that it reads back. The groups' accuracy is in columns. */
export function demandForecastTable(document: ForecastDocument): Table {
  const { items, context } = document;
  const total = totalForecast(items);
  const groupTotals = new Map(
    groupsOf(items, context.locale).flatMap((group) => {
      const groupTotal = totalForecast(group.items);
      return group.items.map((item) => [item, groupTotal] as const);
    }),
  );
  return tableOf('Forecast', items, [
    ['item', 'text', ({ item }) => item],
    ['description', 'text', ({ description }) => description],
    ['group', 'text', ({ group }) => group],
    ...accuracyColumns(['wape', 'bias']),
    ...accuracyColumns(['group_wape', 'group_bias'], (item) => groupTotals.get(item)),
    ...accuracyColumns(['overall_wape', 'overall_bias'], () => total),
    ...periodColumns(document),
  ]);
}

export function demandForecastSheets(document: ForecastDocument): Table[] {
  const { items, context } = document;
  const figures = [...accuracyColumns(['Error (WAPE)', 'Bias']), ...periodColumns(document)];
  const totals = [
    ...groupsOf(items, context.locale).map((group) => ({
      ...totalForecast(group.items),
      group: group.name || 'No group',
    })),
    { ...totalForecast(items), group: 'All items' },
  ];
  const group: Column<ItemForecast> = ['Group', 'text', (line) => line.group];
  return [
    tableOf('Forecast', items, [
      ['Item', 'text', ({ item }) => item],
      ['Description', 'text', ({ description }) => description],
      group,
      ...figures,
    ]),
    tableOf('Groups', totals, [group, ...figures]),
    tableOf('Notes', notesOf(document), [
      ['Figure', 'text', ([figure]) => figure],
      ['Meaning', 'sentence', ([, meaning]) => meaning],
    ]),
  ];
}

function accuracyColumns(
  [wape, bias]: [string, string],
  lineOf = (item: ItemForecast): ItemForecast | undefined => item,
): Column<ItemForecast>[] {
  const figure = (item: ItemForecast, name: 'wape' | 'bias'): number | undefined => {
    const line = lineOf(item);
    return rounded(line && accuracyOf(line.errors)[name]);
  };
  return [
    [wape, 'percent', (item) => figure(item, 'wape')],
    [bias, 'percent', (item) => figure(item, 'bias')],
  ];
}

function periodColumns({ context }: ForecastDocument): Column<ItemForecast>[] {
  const { first, period, firstNumber } = context.calendar;
  return forecastPeriodsOf(context).coming.map((index, ahead) => [
    firstNumber === undefined ? addPeriods(first, period, index) : `Period ${firstNumber + index}`,
    'estimate',
    (line) => rounded(unitsAt(line, ahead)),
  ]);
}

/** Four decimals keep a slow mover's daily forecast. */
function rounded(figure: number | undefined): number | undefined {
  return figure && Number(figure.toFixed(4));
}

function notesOf({ context }: ForecastDocument): [string, string][] {
  const { period } = context.calendar;
  const format = formatFor(context.locale);
  const measured = format.periods(ACCURACY_PERIODS[period], period);
  return [
    [
      'Forecast',
      `Units a ${period}, as planned on ${format.date(context.date)}, with your own figures and promotions. Booked customer orders are not added.`,
    ],
    [
      'Error (WAPE)',
      `The absolute errors of Basesurge's forecasts, each made one ${period} ahead, as a share of demand. Over the last ${measured} of the history, without promotions, stock-outs and excluded periods. A group adds up its items' errors.`,
    ],
    ['Bias', 'Those forecasts less demand, as a share of demand. Above 0, they were too high.'],
  ];
}
