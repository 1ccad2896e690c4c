import { sum } from '../../basics/numbers.ts';
import { isLimited, lotsOf } from '../../supply/lots.ts';
import { SOURCES } from '../../supply/suppliers.ts';
import { PERIODS_PER_YEAR } from '../../time/calendar.ts';
import type { Assessment } from '../item/assess-item.ts';
import type { Finding } from './exceptions.ts';

/** A target is missed where shortages are this many times what it allows. Less may be the simulation's error. */
const MISS = 1.25;

/** Demand that the suppliers cannot keep up with, or a target that their limits put out of reach. */
export function supplierLimits({ context, input, format, terms, decision }: Assessment): Finding[] {
  const { period } = context.calendar;
  const { wholeUnits } = decision.problem.demand;
  const { mean } = decision.summary;
  const supplies = SOURCES.flatMap((source) => terms.suppliers[source] ?? []);
  const measure = input.settings.fillRate === undefined ? 'serviceLevel' : 'fillRate';
  const target = input.settings[measure];
  const outOfReach =
    target !== undefined &&
    `The ${measure === 'fillRate' ? 'fill rate' : 'service level'} of ${format.percent(target)} is out of reach`;

  const capacity = sum(
    supplies.map(
      (supply) => lotsOf(supply, wholeUnits).largest / (supply.interval ?? supply.orderEvery ?? 1),
    ),
  );
  if (decision.isOverCapacity || capacity < mean) {
    const text =
      `Demand of about ${format.quantity(mean)} a ${period} is ${capacity < mean ? 'above' : 'too close to'} ` +
      `the capacity of ${format.quantity(capacity)}. The plan orders all that helps, and shortages will still build up. ` +
      `${outOfReach ? `${outOfReach}. ` : ''}Ask for more capacity, or add a supplier.`;
    return [{ text, units: Math.max(mean - capacity, 0) * PERIODS_PER_YEAR[period] }];
  }

  const reached = decision.policy[measure];
  if (target === undefined || 1 - reached <= MISS * (1 - target)) return [];
  if (!supplies.some((supply) => isLimited(supply, wholeUnits))) return [];
  const text =
    `${outOfReach} within the suppliers' ordering limits: the plan reaches ${format.percent(reached)}. ` +
    'Ask for wider limits, or lower the target.';
  return [{ text, units: (target - reached) * mean * PERIODS_PER_YEAR[period] }];
}
