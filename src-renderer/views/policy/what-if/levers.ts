import type { Format } from '../../../../shared/basics/format.ts';
import type { ItemFields } from '../../../../shared/inputs/item-settings.ts';
import type { ItemPlan } from '../../../../shared/planning/item-plan.ts';
import { termsOf } from '../../../../shared/planning/item/terms.ts';
import {
  LONGEST_ORDER_INTERVAL,
  SOURCES,
  type Source,
} from '../../../../shared/supply/suppliers.ts';
import type { Period } from '../../../../shared/time/calendar.ts';
import { wholePeriods } from '../../../../shared/time/duration.ts';

/** One slider of a what-if. */
export interface Lever {
  label: string;
  /** Today's value, which is always one of the stops. */
  base: number;
  /** In rising order. */
  stops: number[];
  write(value: number): string;
  /** The settings that give that value. */
  fieldsAt(value: number): ItemFields;
  /** Set where the value is one of the supplier's own terms, and none of the item's settings. */
  ofSupplier?: { source: Source; term: 'orderEvery' | 'lateShare' };
}

const SERVICE_STOPS = [
  0.5, 0.6, 0.7, 0.75, 0.8, 0.85, 0.88, 0.9, 0.92, 0.93, 0.94, 0.95, 0.96, 0.97, 0.98, 0.985, 0.99,
  0.995, 0.999,
];

/** The sliders that make sense for an item with these settings, defaults included. */
export function leversOf(
  settings: ItemFields,
  period: Period,
  format: Format,
  suppliers: ItemPlan['suppliers'] = {},
): Lever[] {
  const levers = [
    ...premiumLever(settings, period, format),
    ...leadTimeLevers(settings, period, format),
    ...SOURCES.flatMap((source) => conditionLevers(source, suppliers, period, format)),
    serviceLever(settings, period, format),
    {
      label: 'Standard deviation of demand',
      base: settings.variability ?? 1,
      stops: evenStops(0.1, 2.5, 0.1),
      write: (factor: number) => `× ${format.number(factor)}`,
      fieldsAt: (variability: number) => ({ variability }),
    },
  ];
  return levers.map((lever) => {
    const others = lever.stops.filter((stop) => lever.write(stop) !== lever.write(lever.base));
    return { ...lever, stops: [...others, lever.base].sort((a, b) => a - b) };
  });
}

function evenStops(from: number, to: number, step: number): number[] {
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  return Array.from({ length: count }, (_, k) => Number((from + k * step).toPrecision(12)));
}

/** The premium is between landed costs, so it is moved through the express price, duty and all. */
function premiumLever(settings: ItemFields, period: Period, format: Format): Lever[] {
  const { regular, express } = termsOf(settings, period).suppliers;
  if (!regular || !express) return [];
  const raised = termsOf({ ...settings, expressUnitCost: express.unitPrice + 1 }, period);
  const landedPerPrice = (raised.suppliers.express?.landedCost ?? 0) - express.landedCost;
  const base = express.landedCost - regular.landedCost;
  const priceAt = (premium: number): number =>
    Number((express.unitPrice + (premium - base) / landedPerPrice).toPrecision(10));

  const top = Math.max(3 * base, 0.2 * regular.landedCost) || 1;
  const magnitude = 10 ** Math.floor(Math.log10(top / 60));
  const step = [1, 2, 5, 10].map((k) => k * magnitude).find((size) => top / size <= 60) ?? top;
  return [
    {
      label: 'Premium a unit',
      base,
      stops: evenStops(0, top, step).filter((premium) => priceAt(premium) >= 0),
      write: (premium) => format.price(premium),
      fieldsAt: (premium) => ({ expressUnitCost: priceAt(premium) }),
    },
  ];
}

function leadTimeLevers(settings: ItemFields, period: Period, format: Format): Lever[] {
  const { suppliers } = termsOf(settings, period);
  return SOURCES.flatMap((source) => {
    // Without the receiving time, which comes on top of whatever the slider sets.
    const leadTime = suppliers[source] && settings[`${source}LeadTime`];
    if (!leadTime) return [];
    const base = wholePeriods(leadTime, period);
    return {
      label: source === 'regular' ? 'Regular lead time' : 'Express lead time',
      base,
      stops: evenStops(0, Math.max(2 * base, base + 8), 1),
      write: (periods) => format.periods(periods, period),
      fieldsAt: (amount) => ({ [`${source}LeadTime`]: { amount, unit: period } }),
    };
  });
}

/** Only for the conditions that the supplier has. */
function conditionLevers(
  source: Source,
  suppliers: ItemPlan['suppliers'],
  period: Period,
  format: Format,
): Lever[] {
  const { orderEvery, orderCost, delayPmf } = suppliers[source] ?? {};
  const role = source === 'regular' ? 'Regular' : 'Express';
  const levers: Lever[] = [];
  if (orderEvery) {
    levers.push({
      label: `${role} interval`,
      base: orderEvery,
      stops: evenStops(1, Math.min(2 * orderEvery + 2, LONGEST_ORDER_INTERVAL), 1),
      write: (periods) => format.periods(periods, period),
      fieldsAt: () => ({}),
      ofSupplier: { source, term: 'orderEvery' },
    });
  }
  if (delayPmf) {
    levers.push({
      label: `${role} orders late`,
      base: 1 - delayPmf[0],
      stops: evenStops(0, 1, 0.05),
      write: (share) => format.percent(share, 0),
      fieldsAt: () => ({}),
      ofSupplier: { source, term: 'lateShare' },
    });
  }
  if (orderCost) {
    levers.push({
      label: `${role} order cost`,
      base: orderCost,
      stops: evenStops(0, 3, 0.1).map((factor) => Number((factor * orderCost).toPrecision(3))),
      write: (cost) => format.price(cost),
      fieldsAt: (cost) => ({ [`${source}OrderCost`]: cost }),
    });
  }
  return levers;
}

/** In the terms that the planner set it in; a backorder cost moves as the service level it implies. */
function serviceLever(settings: ItemFields, period: Period, format: Format): Lever {
  const { shortage, holdingCost } = termsOf(settings, period);
  const shared = { stops: SERVICE_STOPS, write: (share: number) => format.percent(share) };
  if ('fillRate' in shortage) {
    return {
      ...shared,
      label: 'Fill rate target',
      base: shortage.fillRate,
      fieldsAt: (fillRate) => ({ fillRate }),
    };
  }
  if ('lostSaleCost' in shortage && shortage.lostSaleCost !== undefined) {
    const base = shortage.lostSaleCost;
    return {
      label: 'Cost of a lost sale',
      base,
      stops: evenStops(0.1, 3, 0.1).map((factor) => Number((factor * base).toPrecision(3))),
      write: (cost) => format.price(cost),
      fieldsAt: (lostSaleCost) => ({ lostSaleCost }),
    };
  }
  const base =
    'serviceLevel' in shortage
      ? shortage.serviceLevel
      : shortage.backorderCost / (shortage.backorderCost + holdingCost);
  return {
    ...shared,
    label: 'Service level target',
    base,
    fieldsAt: (serviceLevel) => ({ serviceLevel }),
  };
}
