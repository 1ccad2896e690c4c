import type { Format } from '../../basics/format.ts';
import { plannedMean, type Adjustment } from '../../demand/known-demand.ts';
import type { Source } from '../../supply/suppliers.ts';
import type { Assessment } from '../item/assess-item.ts';
import { sentences } from './phrases.ts';

/** A change to demand is named from this share of the order. */
const NOTABLE = 0.1;
/** An order so many times the demand until the next one arrives must be for other periods too. */
const OUTSIZED = 1.25;

/** Periods from the plan's, to the one after the last. */
interface Periods {
  from: number;
  end: number;
}

/** What the planner has said of the periods that this order is for. */
export function knownDemandReason(assessment: Assessment, source: Source): string {
  const { format, decision, quantities, overdue } = assessment;
  const quantity = quantities[source];
  const owed =
    overdue > 0 && `It allows for ${format.quantity(overdue)} owed on overdue customer orders.`;
  if (!decision.demand.isInformed) return sentences(owed);
  const periods = periodsServed(assessment, source);
  const { model } = decision.demand;
  let [changed, added, booked] = [0, 0, 0];
  for (let ahead = periods.from; ahead < periods.end; ahead++) {
    const forecast = model.momentsAt(ahead).mean;
    changed += forecast - model.baselineAt(ahead);
    added += decision.meanAt(ahead) - forecast;
    booked += decision.demand.bookedAt(ahead);
  }
  const least = Math.max(NOTABLE * quantity, Number(model.shape.wholeUnits) / 2);
  const amount = model.shape.wholeUnits ? Math.round(changed) : changed;
  return sentences(
    Math.abs(changed) >= least &&
      forecastSentence(assessment, causeOfChange(assessment, periods, changed), amount, quantity),
    added >= least && `It allows for booked customer orders of ${format.quantity(booked)}.`,
    owed,
  );
}

function forecastSentence(
  { format, decision }: Assessment,
  cause: string,
  changed: number,
  quantity: number,
): string {
  if (decision.demand.isLaunch) return `It follows ${cause}.`;
  const units = format.quantity(Math.abs(changed));
  if (changed < 0) return `It allows for ${cause}, which lowers demand by ${units}.`;
  return changed <= quantity
    ? `It includes ${units} for ${cause}.`
    : `It allows for ${cause}, which raises demand by ${units}.`;
}

/**
 * From the order's arrival to the next one's. A larger order also makes up for earlier periods, or
 * buys for later ones: as far as it lasts, and under a capacity as far as the look-ahead sees.
 */
function periodsServed({ decision, quantities, rollout }: Assessment, source: Source): Periods {
  const { leadTime, periods } = decision.dates.coverFrom(source, 0);
  const own = decision.demandOver(leadTime, periods - leadTime).mean;
  if (quantities[source] <= OUTSIZED * own) return { from: leadTime, end: periods };
  if (decision.problem[source]?.capacity !== undefined) return { from: 0, end: rollout.horizon };
  let [end, left] = [periods, quantities[source] - decision.demandOver(0, periods).mean];
  while (left > 0 && end < rollout.horizon) left -= decision.meanAt(end++);
  return { from: 0, end };
}

/** The promotion or edit that makes most of the change in those periods, or else the planner's forecast. */
function causeOfChange(assessment: Assessment, { from, end }: Periods, changed: number): string {
  const { context, input, format, decision } = assessment;
  const { model } = decision.demand;
  const { forecast, adjustments = [] } = input.known ?? {};
  function effectOf(adjustment: Adjustment): number {
    let units = 0;
    for (let ahead = from; ahead < end; ahead++) {
      const baseline = { mean: model.baselineAt(ahead), promotionUplift: model.promotionUplift };
      const [without, withIt] = [[], [adjustment]].map(
        (some) =>
          plannedMean(
            { forecast, adjustments: some },
            context.calendar,
            model.now + ahead,
            baseline,
          ) ?? baseline.mean,
      );
      if (withIt !== without) units += withIt - baseline.mean;
    }
    return units / changed;
  }
  // Of promotions that overlap, the largest is the one that counts.
  const named = adjustments
    .filter((adjustment) => effectOf(adjustment) > 0.5)
    .reduce<Adjustment | undefined>(
      (best, each) =>
        best?.isPromotion && each.isPromotion && effectOf(best) > effectOf(each) ? best : each,
      undefined,
    );
  return named ? adjustmentName(named, format) : 'your forecast';
}

/** "the promotion of 2 Mar to 15 Mar (Easter)". */
export function adjustmentName(named: Adjustment, format: Format): string {
  const [first, last] = [named.from, named.to].map((day) => format.dayAndMonth(day));
  const days = first === last ? first : `${first} to ${last}`;
  const what = named.isPromotion ? `the promotion of ${days}` : `your forecast for ${days}`;
  return named.note ? `${what} (${named.note})` : what;
}
