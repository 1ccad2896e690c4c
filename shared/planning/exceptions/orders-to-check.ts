import { FEW_SALES } from '../../demand/forecast/outsized-sale.ts';
import { called } from '../../inputs/suppliers.ts';
import { POLICY_LABELS } from '../../policy/policies/policies.ts';
import { orderedThisPeriod } from '../../simulation/inventory.ts';
import { SOURCES, type Source } from '../../supply/suppliers.ts';
import { PERIODS_PER_YEAR } from '../../time/calendar.ts';
import type { SupplierTerms } from '../item-plan.ts';
import type { Assessment } from '../item/assess-item.ts';
import type { Decision } from '../item/decide.ts';
import { totalQuantity, type ScheduledOrder } from '../item/pipeline.ts';
import { perOrder } from '../wording/phrases.ts';
import { coverOf } from './cover.ts';
import type { Finding } from './exceptions.ts';
import { lateDueOrders } from './late-due-orders.ts';
import { unusedPlans } from './unused-plans.ts';

/** A slow mover's pair or handful is not worth a query. */
const LEAST_SURPLUS = 5;

/** Orders that rest on a guess about the inputs, that the supplier would not accept, or that a planner would query. */
export function ordersToCheck(assessment: Assessment): Finding[] {
  return [
    ...unknownStock(assessment),
    ...thinHistory(assessment),
    ...unknownSuppliers(assessment),
    ...impossiblePin(assessment),
    ...lateDueOrders(assessment),
    ...unusedPlans(assessment),
    ...SOURCES.flatMap((source) => {
      const supplier = assessment.terms.suppliers[source];
      if (!supplier || assessment.quantities[source] === 0) return [];
      const isTyped = assessment.input.overrides?.[source] !== undefined;
      return [
        ...offCalendar(assessment, source, supplier),
        ...brokenLimit(assessment, source, supplier),
        ...(isTyped ? [] : outsizedLot(assessment, source, supplier)),
        ...(isTyped ? typedOnTop : perhapsPlaced)(assessment, source, supplier),
      ];
    }),
  ];
}

function unknownStock({ input, quantities }: Assessment): Finding[] {
  const units = quantities.regular + quantities.express;
  if (input.settings.onHand !== undefined || units === 0) return [];
  return [{ text: 'No stock on hand is given, so the order assumes that there is none.', units }];
}

/** An order for an item that has hardly sold, or has not lately. */
function thinHistory({ context, input, format, decision, quantities }: Assessment): Finding[] {
  const { forecast, observations, pause } = decision.demand.model;
  const units = quantities.regular + quantities.express;
  const isPlannersOwn = !forecast || input.overrides || decision.statedShare > 0.5;
  if (isPlannersOwn || units <= decision.floor.minStock) return [];
  const { values } = observations;
  const { period } = context.calendar;
  if (pause) {
    const text =
      `It has sold nothing in the last ${format.periods(values.length - pause.from, period)}, and the order is for the chance that it sells again. ` +
      'If it has stopped, mark it as discontinued. If it was out of stock, leave those periods out.';
    return [{ text, units }];
  }
  const sales = Array.from(values).filter((each) => each > 0);
  if (sales.length === 0 || sales.length > FEW_SALES) return [];
  if (Math.max(units, ...sales) < LEAST_SURPLUS) return [];
  const sizes = sales.map((each) => format.quantity(each)).join(' and ');
  const text =
    `It has sold only ${sales.length === 1 ? 'once' : 'twice'} in ${format.periods(values.length, period)} (${sizes}), ` +
    'which is no basis for a forecast. Type a forecast if you know more, or order it only against customer orders.';
  return [{ text, units }];
}

function unknownSuppliers({ openOrders, format }: Assessment): Finding[] {
  const strays = openOrders.filter(({ role, source }) => !role && source.trim() !== '');
  if (strays.length === 0) return [];
  const units = totalQuantity(strays);
  const text =
    `${format.quantity(units)} is on order from “${strays[0].source}”, which is not one of this item's ` +
    'suppliers. It is counted as arriving when due.';
  return [{ text, units }];
}

/** A pin for all items says nothing of those with one supplier, so they go unmentioned. */
function impossiblePin({ terms, decision, quantities }: Assessment): Finding[] {
  const { policy: pinned, regular, express } = terms;
  if (decision.isDiscontinued) return [];
  if (!pinned || pinned === decision.policy.name || !regular || !express) return [];
  const [wanted, used] = [pinned, decision.policy.name].map((name) =>
    POLICY_LABELS[name].toLowerCase(),
  );
  const text = `The pinned policy, ${wanted}, cannot work within the suppliers' terms, so the orders follow ${used}.`;
  return [{ text, units: quantities.regular + quantities.express }];
}

/** Only a typed quantity can be. */
function offCalendar(
  { format, decision: { dates }, quantities }: Assessment,
  source: Source,
  { name }: SupplierTerms,
): Finding[] {
  if (dates.takesOrder(source)) return [];
  const units = quantities[source];
  const next = format.date(dates.of(source).slotFrom(0).orderDate);
  const text = `The ${format.quantity(units)} is typed for ${called(name)}, which takes no order before ${next}. Agree it with them, or type 0.`;
  return [{ text, units }];
}

function brokenLimit(
  { context, format, untyped, quantities, stock }: Assessment,
  source: Source,
  { name, minOrder = 0, multiple, capacity = Infinity, orderEvery }: SupplierTerms,
): Finding[] {
  const units = quantities[source];
  if (units === untyped[source][source]) return [];
  const found = (fault: string): Finding[] => [
    { text: `The ${format.quantity(units)} typed for ${called(name)} ${fault}.`, units },
  ];
  if (units < minOrder) return found(`is below its minimum order of ${format.quantity(minOrder)}`);
  if (units + orderedThisPeriod(stock, source) > capacity) {
    return found(
      `goes over its capacity of ${format.quantity(capacity)} ${perOrder(context.calendar.period, { orderEvery })}`,
    );
  }
  if (multiple && Math.abs(units / multiple - Math.round(units / multiple)) > 1e-9) {
    return found(`is not a multiple of ${format.quantity(multiple)}`);
  }
  return [];
}

/** A minimum or a multiple that adds more than a year's demand to what is needed. */
function outsizedLot(
  assessment: Assessment,
  source: Source,
  { name, leadTime, minOrder = 0, multiple = 0 }: SupplierTerms,
): Finding[] {
  const { context, format, decision, advice, quantities } = assessment;
  const quantity = quantities[source];
  const wanted = advice[source].wanted || Math.ceil(decision.meanAt(leadTime));
  const units = Math.min(quantity - wanted, Math.max(minOrder, multiple));
  const year = PERIODS_PER_YEAR[context.calendar.period];
  if (units < LEAST_SURPLUS || units <= decision.demandOver(leadTime, year).mean) return [];
  const text =
    `Only ${format.quantity(wanted)} is needed from ${called(name)}, and its terms make that ${format.quantity(quantity)}, ` +
    `which leaves ${format.quantity(units)} over: ${coverOf(assessment, units, leadTime)}. Ask for a smaller order.`;
  return [{ text, units }];
}

/** A standing order or order limit ignores the pipeline, so it could be placed twice in one period. */
function perhapsPlaced(
  { context, format, decision, advice, openOrders, quantities }: Assessment,
  source: Source,
  { name }: SupplierTerms,
): Finding[] {
  if ((advice[source].standingOrder ?? advice[source].cap) === undefined) return [];
  const duplicate = openOrders.find(
    (order) => order.role === source && mayBeNew(order, decision, source),
  );
  if (!duplicate) return [];
  const text =
    `An open order of ${format.quantity(duplicate.quantity)} from ${called(name)} is due on ${format.date(duplicate.dueDate)}, as this ` +
    `one would be. If it is this ${context.calendar.period}'s order, give its order date, so that it is not placed twice.`;
  return [{ text, units: quantities[source] }];
}

/** A typed quantity ignores the pipeline too, and stays as it is once it has been ordered. */
function typedOnTop(
  { format, decision, openOrders, quantities }: Assessment,
  source: Source,
  { name }: SupplierTerms,
): Finding[] {
  const duplicate = openOrders.find(
    (order) =>
      order.role === source && (order.placedThisPeriod || mayBeNew(order, decision, source)),
  );
  if (!duplicate) return [];
  const units = quantities[source];
  const text =
    `The ${format.quantity(units)} typed for ${called(name)} comes on top of an open order of ${format.quantity(duplicate.quantity)}, ` +
    `due on ${format.date(duplicate.dueDate)}. If the two are one order, type 0.`;
  return [{ text, units }];
}

/** Without an order date, and due when an order placed now would be. */
function mayBeNew(
  { orderDate, promisedIn, placedThisPeriod }: ScheduledOrder,
  { dates }: Decision,
  source: Source,
): boolean {
  return (
    orderDate === undefined && !placedThisPeriod && promisedIn === dates.of(source).today.dueIn
  );
}
