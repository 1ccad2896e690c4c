import type { Format } from '../../../../shared/basics/format.ts';
import type { ItemFields } from '../../../../shared/inputs/item-settings.ts';
import { termsOf, type ItemTerms } from '../../../../shared/planning/item/terms.ts';
import type { Period } from '../../../../shared/time/calendar.ts';
import { refusalOf } from '../grid/sheet.ts';

/** Undefined where the defaults leave something to each item. */
function completeTerms(defaults: ItemFields, period: Period): ItemTerms | undefined {
  let terms: ItemTerms | undefined;
  refusalOf(() => (terms = termsOf(defaults, period)));
  return terms;
}

/** What the two suppliers' terms come to, so that a slip of the keyboard shows at once. */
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
  const doubt = premium < 0 || lead < 0 ? ' Check that the two are not swapped.' : '';
  return `Landed, express costs ${price} a unit (${landed} against ${against}) and arrives ${time}.${doubt}`;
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
  if (!('backorderCost' in shortage)) return { holding };
  const { backorderCost } = shortage;
  const serviceLevel = format.percent(backorderCost / (backorderCost + holdingCost));
  const service =
    defaults.serviceLevel === undefined
      ? `That implies a service level of ${serviceLevel}.`
      : `That implies a backorder cost of ${asCost(backorderCost)}.`;
  return { holding, service };
}
