import { formatFor } from '../basics/format.ts';
import { seededRandom } from '../basics/random.ts';
import type { History, ItemHistory } from '../demand/history.ts';
import { DEFAULTS_ITEM, type ItemFields, type ItemSettings } from '../inputs/item-settings.ts';
import { joinInputs } from '../inputs/join-inputs.ts';
import type { AdjustmentRow } from '../inputs/known-demand-rows.ts';
import type { OpenOrder } from '../inputs/open-order.ts';
import type { Receipt } from '../inputs/receipt.ts';
import type { SupplierRow } from '../inputs/supplier-columns.ts';
import {
  weekdayOf,
  addPeriods,
  dateOfDayNumber,
  dayNumber,
  type IsoDate,
} from '../time/calendar.ts';
import { PROMOTIONS, ROUTES, SAMPLE_ITEMS, type SampleItem } from './catalogue.ts';
import { madeUpSales } from './sales.ts';
import { replayedStocking, withMishap } from './stocking.ts';
import { sampleReceipts, sampleSuppliers } from './suppliers.ts';

export interface Sample {
  name: string;
  notes: string;
  currency: string;
  history: History;
  /** The defaults, as the item `*`, come first. */
  items: ItemSettings[];
  openOrders: OpenOrder[];
  suppliers: SupplierRow[];
  receipts: Receipt[];
  promotions: (AdjustmentRow & { madeOn: IsoDate })[];
}

const WEEK_COUNT = 156;
const SEED = 2018;
const DEFAULTS: ItemFields = { holdingRate: 0.3, serviceLevel: 0.95 };

/** Three years of a made-up wholesaler, ending with the last full week before `today`. */
export function sampleCatalogue(today: IsoDate): Sample {
  const date = mondayOf(today);
  const weeks = Array.from({ length: WEEK_COUNT }, (_, k) =>
    addPeriods(date, 'week', k - WEEK_COUNT),
  );
  const calendar = {
    period: 'week',
    first: weeks[0],
    periodCount: WEEK_COUNT,
    weekdaysOnly: true,
  } as const;
  const context = { calendar, date, weekdaysOnly: true, locale: 'en' };

  const promotions = promotionsOf(date);
  const histories = SAMPLE_ITEMS.map((item, place) =>
    historyOf(item, weeks, promotions[0], SEED + place * 7919),
  );
  const defaults = { item: DEFAULTS_ITEM, ...DEFAULTS };
  const items = SAMPLE_ITEMS.map(settingsOf);
  const [suppliers, receipts] = [sampleSuppliers(date), sampleReceipts(date)];
  const { inputs } = joinInputs(
    {
      histories,
      items: [defaults, ...items],
      openOrders: [],
      orderFaults: [],
      supply: { suppliers, receipts, date, period: calendar.period },
      fileNames: { history: '', items: '' },
    },
    formatFor(context.locale),
  );

  const made = SAMPLE_ITEMS.map((sampleItem, place) => {
    const usual = replayedStocking(
      context,
      { ...inputs[place], history: histories[place] },
      receipts,
    );
    const { onHand, openOrders } = withMishap(usual, sampleItem, context);
    return { settings: { ...items[place], onHand }, openOrders };
  });
  return {
    name: 'Sample: bicycle parts',
    notes: 'Everything here is made up: the items, the suppliers, the prices and the demand.',
    currency: 'USD',
    history: { calendar, items: histories },
    items: [defaults, ...made.map(({ settings }) => settings)],
    openOrders: made
      .flatMap(({ openOrders }) => openOrders)
      .map((order, place) => ({ ...order, reference: `PO-${4100 + place}` })),
    suppliers,
    receipts,
    promotions,
  };
}

/** The past one first. The coming one has no figure, so each item sells as it did in that one. */
function promotionsOf(date: IsoDate): Sample['promotions'] {
  const { group, past, coming } = PROMOTIONS;
  const promotion = ({ week, note }: typeof coming): Sample['promotions'][number] => ({
    group,
    from: addPeriods(date, 'week', week),
    to: addPeriods(date, 'day', 7 * week + 13),
    isPromotion: true,
    note,
    madeOn: addPeriods(date, 'week', week - 12),
  });
  return [{ ...promotion(past), uplift: past.expected }, promotion(coming)];
}

function mondayOf(date: IsoDate): IsoDate {
  // Day 0 was a Thursday.
  return dateOfDayNumber(dayNumber(date) - weekdayOf(dayNumber(date)));
}

function historyOf(
  { item, group, sales }: SampleItem,
  weeks: IsoDate[],
  promotion: AdjustmentRow,
  seed: number,
): ItemHistory {
  const start = weeks.length - (sales.weeksOfHistory ?? weeks.length);
  const upliftIn = (week: IsoDate): number =>
    group === promotion.group && week >= promotion.from && week <= promotion.to
      ? PROMOTIONS.past.sold
      : 0;
  const demand = madeUpSales(sales, weeks.slice(start), seededRandom(seed), upliftIn);
  return { item, start, demand, total: demand.reduce((sum, units) => sum + units, 0) };
}

function settingsOf({
  item,
  description,
  group,
  price,
  premium,
  route,
  settings,
}: SampleItem): ItemSettings {
  const { regular, express } = ROUTES[route];
  return {
    item,
    description,
    group,
    regularSupplier: regular[0],
    regularUnitCost: price,
    regularLeadTime: { amount: regular[1], unit: 'week' },
    ...(express && {
      expressSupplier: express[0],
      expressUnitCost: Math.round(price * (1 + premium) * 100) / 100,
      expressLeadTime: { amount: express[1], unit: 'week' },
    }),
    ...settings,
  };
}
