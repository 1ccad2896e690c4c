import { InputError } from '../../basics/input-error.ts';
import { tidy } from '../../basics/numbers.ts';
import type { ItemInput, PlanContext } from '../../inputs/item-input.ts';
import { NO_SUPPLIER, type ItemFields, type ItemSettings } from '../../inputs/item-settings.ts';
import { buysFrom, supplierName } from '../../inputs/suppliers.ts';
import type { PolicyName } from '../../policy/policies/policies.ts';
import type { ServiceTarget } from '../../policy/service-target.ts';
import type { Shortage } from '../../simulation/costs.ts';
import { scaledCapacity } from '../../supply/lots.ts';
import {
  intervalOf,
  scheduleOf,
  wholeLeadTime,
  type Clock,
  type Timing,
} from '../../supply/schedule.ts';
import {
  LONGEST_ORDER_INTERVAL,
  SOURCES,
  type Source,
  type Supply,
} from '../../supply/suppliers.ts';
import { PERIODS_PER_YEAR, type Period } from '../../time/calendar.ts';
import { wholePeriods } from '../../time/duration.ts';
import { unitValue, type SupplierTerms } from '../item-plan.ts';

/** An item's suppliers and costs in the model's units: money a unit a period, and whole periods. */
export interface Terms {
  regular?: Supply;
  express?: Supply;
  /** The same suppliers' lead times and calendars in real dates. Left out: whole periods, from today. */
  timings?: Partial<Record<Source, Timing>>;
  /** Their real terms. Under a calendar that is not whole periods, a capacity differs from the model's. */
  suppliers?: Partial<Record<Source, SupplierTerms>>;
  holdingCost: number;
  /** A cost, or a target whose cost takes a search. A service level for demand that waits needs none. */
  shortage: Shortage | (ServiceTarget & { isLost: boolean });
  /** Left out: divisible if the history so far has fractions. */
  divisible?: boolean;
  /** Left out: the recommendation. */
  policy?: PolicyName;
  /** Leaves out the lower bound and the cost of the limits, on which no order depends. */
  ordersOnly?: boolean;
}

export interface ItemTerms extends Terms {
  suppliers: Partial<Record<Source, SupplierTerms>>;
}

interface Dated {
  suppliers: ItemInput['suppliers'];
  clock: Clock;
}

const LONGEST_LEAD_TIME = 1000;
// Refusals name a field as the app labels it, and then in brackets as a file does.
const WHERE = 'for this item, or in the defaults (the * row)';
const FILL_IN = `Fill it in ${WHERE}.`;

/** An item's terms with what the supplier tables add, on the plan's date. Throws as `termsOf` does. */
export function termsFor(context: PlanContext, { settings, suppliers }: ItemInput): ItemTerms {
  return termsOf(settings, context.calendar.period, { suppliers, clock: clockOf(context) });
}

export function clockOf({ date, calendar, weekdaysOnly }: PlanContext): Clock {
  return { date, period: calendar.period, weekdaysOnly };
}

/** What the planner typed, in the model's units. Throws an InputError where any is unreadable or missing. */
export function termsOf(
  settings: Omit<ItemSettings, 'item'>,
  period: Period,
  dated?: Dated,
): ItemTerms {
  const faults = Object.values(settings.faults ?? {});
  if (faults.length > 0) throw new InputError(faults.join(' '));

  const suppliers: ItemTerms['suppliers'] = {};
  const timings: Partial<Record<Source, Timing>> = {};
  for (const source of SOURCES) {
    if (!buysFrom(settings, source)) continue;
    [suppliers[source], timings[source]] = supplierTerms(settings, source, period, dated);
  }
  const usual = suppliers.regular ?? suppliers.express;
  if (!usual) {
    throw new InputError(
      `It has no supplier. Give a regular unit cost and lead time (regular_unit_cost, regular_lead_time) ${WHERE}.`,
    );
  }
  const holdingCost = holdingCostOf(settings, usual.unitPrice, period);
  return {
    suppliers,
    regular: suppliers.regular && supplyOf(suppliers.regular),
    express: suppliers.express && supplyOf(suppliers.express),
    timings,
    holdingCost,
    shortage: shortageOf(settings, holdingCost, unitValue({ suppliers })),
    divisible: settings.divisible,
    policy: settings.policy,
  };
}

function supplierTerms(
  settings: ItemFields,
  source: Source,
  period: Period,
  dated?: Dated,
): [SupplierTerms, Timing] {
  const missing = (what: string, column: string): InputError =>
    new InputError(
      `The ${source} ${what} (${source}_${column}) is missing. ${FILL_IN} ` +
        `If it has no ${source} supplier, write “${NO_SUPPLIER}” as that supplier's name.`,
    );
  const unitPrice = settings[`${source}UnitCost`];
  const duration = settings[`${source}LeadTime`];
  if (unitPrice === undefined) throw missing('unit cost', 'unit_cost');
  if (duration === undefined) throw missing('lead time', 'lead_time');

  const { delayPmf, ...calendar } = dated?.suppliers?.[source] ?? {};
  const timing: Timing = { receivingTime: settings.receivingTime, ...calendar, leadTime: duration };
  const interval = intervalOf(timing, period);
  if (interval > LONGEST_ORDER_INTERVAL) {
    throw new InputError(
      `Its ${source} supplier's order interval (order_every) is longer than ${LONGEST_ORDER_INTERVAL} ${period}s. Shorten it.`,
    );
  }
  // A backtest must keep to one cycle as its date moves on.
  if (interval > 1) timing.nextOrderDate ??= dated?.clock.date;
  const leadTime = wholeLeadTime(timing, period);
  if (leadTime > LONGEST_LEAD_TIME) {
    throw new InputError(
      `The ${source} lead time (${source}_lead_time) is ${leadTime} ${period}s, and the longest that can be ` +
        `planned is ${LONGEST_LEAD_TIME}. Check the figure and its unit, as in "45 d" or "6 weeks".`,
    );
  }
  const inTransit =
    ((settings.transitRate ?? 0) * wholePeriods(duration, period)) / PERIODS_PER_YEAR[period];
  const perUnit = (settings[`${source}Freight`] ?? 0) + (settings[`${source}Duty`] ?? 0);
  const schedule = dated && timing.orderEvery && scheduleOf(timing, dated.clock);
  const periodsOfCapacity = settings[`${source}CapacityPer`] === 'period' ? interval : 1;
  const terms: SupplierTerms = {
    name: supplierName(settings, source),
    unitPrice,
    landedCost: unitPrice * (1 + (settings[`${source}DutyRate`] ?? 0) + inTransit) + perUnit,
    leadTime: schedule ? schedule.leadTime : leadTime,
    // ERPs write 0 for a limit that is not set.
    minOrder: settings[`${source}MinOrder`] || undefined,
    multiple: settings[`${source}Multiple`] || undefined,
    capacity: (settings[`${source}Capacity`] ?? 0) * periodsOfCapacity || undefined,
    orderEvery: schedule && schedule.orderEvery > 1 ? schedule.orderEvery : undefined,
    interval: schedule && interval !== schedule.orderEvery ? interval : undefined,
    orderCost: settings[`${source}OrderCost`] || undefined,
    delayPmf,
  };
  return [terms, timing];
}

function supplyOf(terms: SupplierTerms): Supply {
  const { landedCost, leadTime, minOrder, multiple, orderEvery, interval, orderCost, delayPmf } =
    terms;
  // Where the interval is rounded, the supplier must still deliver as much a period as it really can.
  const capacity = interval ? scaledCapacity(terms, (orderEvery ?? 1) / interval) : terms.capacity;
  return {
    unitCost: landedCost,
    leadTime,
    minOrder,
    multiple,
    capacity,
    orderEvery,
    orderCost,
    delayPmf,
  };
}

function holdingCostOf(settings: ItemFields, unitPrice: number, period: Period): number {
  const { holdingCost, holdingRate } = settings;
  if (holdingCost !== undefined && holdingRate !== undefined) {
    throw new InputError(
      'It has both a holding cost and a holding rate (holding_cost, holding_rate). Empty one of them.',
    );
  }
  if (holdingCost !== undefined) return holdingCost;
  if (holdingRate === undefined) {
    throw new InputError(
      `The holding cost or rate (holding_cost or holding_rate) is missing. ${FILL_IN}`,
    );
  }
  if (unitPrice === 0) {
    throw new InputError(
      'Its unit cost is 0, so a holding rate makes stock free to hold. Give a unit cost, or a holding cost (holding_cost).',
    );
  }
  return (holdingRate * unitPrice) / PERIODS_PER_YEAR[period];
}

function shortageOf(
  settings: ItemFields,
  holdingCost: number,
  landedCost: number,
): Terms['shortage'] {
  const { backorderCost, lostSaleCost, serviceLevel, fillRate, unmetDemand } = settings;
  if (
    [backorderCost, lostSaleCost, serviceLevel, fillRate].filter((x) => x !== undefined).length > 1
  ) {
    throw new InputError(
      'It has more than one of backorder cost, lost-sale cost, service level and fill rate ' +
        '(backorder_cost, lost_sale_cost, service_level, fill_rate). Keep one: the others follow from it.',
    );
  }
  if (backorderCost !== undefined && unmetDemand !== 'lost') return { backorderCost };
  if (lostSaleCost !== undefined && unmetDemand !== 'waits') return { lostSaleCost };
  if ((backorderCost ?? lostSaleCost) !== undefined) {
    const cost =
      unmetDemand === 'lost'
        ? 'backorder cost (backorder_cost)'
        : 'lost-sale cost (lost_sale_cost)';
    throw new InputError(
      `Its unmet demand ${unmetDemand === 'lost' ? 'is lost' : 'waits'} (unmet_demand), but it has a ${cost}. ` +
        'Change one of the two: a backorder cost is for demand that waits, and a lost-sale cost for demand that is lost.',
    );
  }

  const isLost = unmetDemand === 'lost';
  if (fillRate !== undefined) return { fillRate, isLost };
  if (serviceLevel === undefined) {
    if (isLost) return { lostSaleCost: marginOf(settings, landedCost) };
    throw new InputError(
      `A backorder cost, service level or fill rate (backorder_cost, service_level or fill_rate) is missing. ${FILL_IN}`,
    );
  }
  if (isLost) return { serviceLevel, isLost };
  // The backorder cost at which that service level is the cheapest one.
  return { backorderCost: (holdingCost * serviceLevel) / (1 - serviceLevel) };
}

function marginOf({ sellingPrice }: ItemFields, landedCost: number): number {
  if (sellingPrice === undefined) {
    throw new InputError(
      'Its unmet demand is lost, but a lost-sale cost, selling price, service level or fill rate ' +
        `(lost_sale_cost, selling_price, service_level or fill_rate) is missing. ${FILL_IN}`,
    );
  }
  if (sellingPrice > landedCost) return tidy(sellingPrice - landedCost);
  throw new InputError(
    `Its selling price (selling_price) of ${sellingPrice} is not above its landed cost of ${tidy(landedCost)}, so a lost sale ` +
      'would cost nothing. Check both figures, or give a lost-sale cost or a service level (lost_sale_cost, service_level).',
  );
}
