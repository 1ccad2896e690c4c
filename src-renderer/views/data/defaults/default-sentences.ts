import type { Scenario } from '../../../../shared/api/contract.ts';
import type { Format } from '../../../../shared/basics/format.ts';
import { countOf } from '../../../../shared/basics/wording.ts';
import { hasTarget } from '../../../../shared/inputs/item-defaults.ts';
import type { ItemFields } from '../../../../shared/inputs/item-settings.ts';
import { termsOf, type ItemTerms } from '../../../../shared/planning/item/terms.ts';
import type { Period } from '../../../../shared/time/calendar.ts';
import { refusalOf } from '../grid/sheet.ts';

const ANY_TARGET = { fillRate: 0.5 };

/** Undefined where the defaults leave something to each item. */
function completeTerms(defaults: ItemFields, period: Period): ItemTerms | undefined {
  let terms: ItemTerms | undefined;
  // The suppliers' terms can be stated while the target is left to each item.
  const target = hasTarget(defaults) ? {} : ANY_TARGET;
  refusalOf(() => (terms = termsOf({ ...defaults, ...target }, period)));
  return terms;
}

/** What the two suppliers' terms come to, so that a typing error shows at once. */
export function tradeOffSentence(defaults: ItemFields, period: Period, format: Format): string {
  const terms = completeTerms(defaults, period);
  if (!terms) return 'Whatever is empty here, each item gives for itself under Items.';
  const { regular, express } = terms.suppliers;
  if (!regular || !express) return 'With one supplier, items are planned from that one alone.';
  const premium = express.landedCost - regular.landedCost;
  const lead = regular.leadTime - express.leadTime;
  const [landed, against] = [express, regular].map(({ landedCost }) => format.price(landedCost));
  const price = `${format.price(Math.abs(premium))} ${premium < 0 ? 'less' : 'more'}`;
  const time =
    lead === 0
      ? `no sooner, in whole ${period}s`
      : `${format.periods(Math.abs(lead), period)} ${lead < 0 ? 'later' : 'sooner'}`;
  const warning = premium < 0 || lead < 0 ? ' Check that the two are not swapped.' : '';
  return `Landed, express costs ${price} a unit (${landed} against ${against}) and arrives ${time}.${warning}`;
}

/** The same holding cost and service target, stated the other way. */
export function impliedSentences(
  defaults: ItemFields,
  period: Period,
  format: Format,
): { holding?: string; service?: string } {
  const terms = completeTerms(defaults, period);
  if (!terms) return {};
  const { holdingCost, shortage } = terms;
  const asCost = (amount: number): string => `${format.price(amount)} a unit a ${period}`;
  const holding =
    defaults.holdingRate === undefined ? undefined : `That is ${asCost(holdingCost)}.`;
  if ('isLost' in shortage || shortage.backorderCost === undefined) return { holding };
  const { backorderCost } = shortage;
  const serviceLevel = format.percent(backorderCost / (backorderCost + holdingCost));
  const service =
    defaults.serviceLevel === undefined
      ? `That implies a service level of ${serviceLevel}.`
      : `That implies a backorder cost of ${asCost(backorderCost)}.`;
  return { holding, service };
}

/** Which items take the cost of a lost sale from their selling price. */
export function lostSalesSentence(
  scenario: Pick<Scenario, 'defaults' | 'targetIsMadeUp' | 'itemCount' | 'itemsCostedByPrice'>,
  format: Format,
): string {
  const { defaults, targetIsMadeUp, itemCount, itemsCostedByPrice: count } = scenario;
  if (hasTarget(defaults) && !targetIsMadeUp) return '';
  if (count > 0 && count === itemCount) return 'Every item has a price.';
  const share = `${format.number(count)} of ${countOf(itemCount, 'item', format)}`;
  if (hasTarget(defaults)) {
    return `An item with a selling price goes by its lost margin instead: ${share}.`;
  }
  return `That covers ${share}. The others need a price or a target of their own, under Items.`;
}
