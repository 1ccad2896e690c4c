import type { Format } from '../basics/format.ts';
import { countOf } from '../basics/wording.ts';
import type { ItemPlan, YearlyFigures } from '../planning/item-plan.ts';
import { conditionsOf } from '../planning/suppliers/conditions.ts';
import { losesSales } from '../simulation/costs.ts';

// Words for the yearly figures, shared by the screens, the exports and the command line.

type ShortageName = 'backorders' | 'lost sales' | 'shortages';

/** What to call the shortage part of these items' cost. */
export function shortageName(plans: Pick<ItemPlan, 'shortage'>[]): ShortageName {
  const lostCount = plans.filter(({ shortage }) => losesSales(shortage)).length;
  if (lostCount === 0) return 'backorders';
  return lostCount === plans.length ? 'lost sales' : 'shortages';
}

/** The same as a heading. */
export function shortageLabel(plans: Pick<ItemPlan, 'shortage'>[]): string {
  const name = shortageName(plans);
  return name[0].toUpperCase() + name.slice(1);
}

/** The parts of these items' cost after the premium: "holding and backorders". */
export function otherCostParts(plans: Pick<ItemPlan, 'shortage' | 'suppliers'>[]): string {
  const shortages = shortageName(plans);
  return conditionsOf(plans).orderCost
    ? `holding, ${shortages} and ordering`
    : `holding and ${shortages}`;
}

/** A simpler rule is recommended even where it costs up to this share more. */
const SLIGHT_LOSS = 0.005;

/** Whether a saving is 0, or below it by no more than the choice of a simpler rule explains. */
export function savesNothing({ cost, saving }: Pick<YearlyFigures, 'cost' | 'saving'>): boolean {
  return saving <= 0 && -saving <= SLIGHT_LOSS * cost;
}

/** A saving in a tile or a cell. */
export function savingText(
  yearly: Pick<YearlyFigures, 'cost' | 'saving'>,
  money: (amount: number) => string,
): string {
  return savesNothing(yearly) ? 'None' : money(yearly.saving);
}

/** "$666 less than", to go before the single supplier. */
export function savingClause(yearly: YearlyFigures, format: Format): string {
  if (savesNothing(yearly)) return 'about the same as';
  return `${format.money(Math.abs(yearly.saving))} ${yearly.saving > 0 ? 'less' : 'more'} than`;
}

/** Whether there is a lower bound worth drawing: one above 0 that no cost contradicts. */
export function hasBound({ gap, yearly }: Pick<ItemPlan, 'gap' | 'yearly'>): boolean {
  return typeof gap === 'number' && yearly.lowerBound > 0;
}

export const STEADY_NOTE =
  'The cost and the certificate are for the steady rule, and do not cover today’s stock. Nor do they cover own forecasts or minimum stock.';

/** The same, for a plan in which a supplier may close. */
export function steadyNote(hasClosures = false): string {
  return hasClosures
    ? STEADY_NOTE.replace('today’s stock', 'today’s stock or closures')
    : STEADY_NOTE;
}

export const OVER_CAPACITY_NOTE =
  'Demand is more than the suppliers can keep up with. The costs are those without the capacity, and leave out the shortage that it causes.';

/** The same for totals that include so many such items. */
export function overCapacityWarning(count: number, format: Format): string {
  return `Suppliers cannot keep up with demand for ${countOf(count, 'item', format)}. The yearly cost leaves out that shortage, and the service figures count none of that demand as met.`;
}

const WHEN_OUT: Record<ShortageName, string> = {
  backorders: 'customers who wait when stock runs out',
  'lost sales': 'sales that are lost when stock runs out',
  shortages: 'unmet demand that waits or is lost, as set for each item',
};

/** What these items' figures mean, and what the model takes for granted. */
export function modelNotes(
  plans: ItemPlan[],
  hasClosures = false,
): Record<'cost' | 'saving' | 'model' | 'orders', string> {
  const { calendar, lateness } = conditionsOf(plans);
  const supply =
    (calendar ? 'the suppliers’ order calendars, ' : '') +
    (lateness
      ? 'deliveries that are as late as each supplier’s have been'
      : 'lead times that are kept');
  return {
    cost: `Cost is the express premium, ${otherCostParts(plans)}. It leaves out the purchase bill at the cheaper landed cost, which no policy changes.`,
    saving: 'Saving is against the cheaper of buying each item from one supplier only.',
    model: `Yearly figures hold for steady demand at today’s level, ${supply}, and ${WHEN_OUT[shortageName(plans)]}. ${steadyNote(hasClosures)}`,
    orders:
      'Today’s orders are tried on simulated demand from each item’s stock and open orders, and depart from the rule where that is clearly cheaper. A pinned policy follows its rule alone.',
  };
}
