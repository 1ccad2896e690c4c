import { SOURCES } from '../../supply/suppliers.ts';
import { PERIODS_PER_YEAR } from '../../time/calendar.ts';
import { dateAhead, type Assessment } from '../item/assess-item.ts';
import { whyDiscontinued } from '../item/discontinued.ts';
import { totalQuantity } from '../item/pipeline.ts';
import { periodName, sentences } from '../wording/phrases.ts';
import type { Finding } from './exceptions.ts';

/** Customer orders that a discontinued item's stock will not meet: at all, or unless it is kept for them. */
export function unmetBookings(assessment: Assessment): Finding[] {
  const { context, input, format, decision } = assessment;
  if (input.stockIsPlaceholder) return [];
  const { demand } = decision;
  const due = [...new Set([0, ...demand.bookings.keys()])].sort((a, b) => a - b);
  const when = (ahead: number): string =>
    periodName(context.calendar.period, format.dayAndMonth(dateAhead(context, ahead)));
  let [booked, atRisk] = [0, 0];
  let short: { ahead: number; units: number } | undefined;
  for (const ahead of due) {
    booked += demand.bookedAt(ahead);
    const supply = supplyBy(assessment, ahead);
    if (booked > supply)
      short = { ahead: short?.ahead ?? ahead, units: Math.max(booked - supply, short?.units ?? 0) };
    if (decision.demandOver(0, ahead + 1).mean > supply) atRisk = booked;
  }
  const why = whyDiscontinued(input);
  if (short) {
    const text = `${why}, and stock falls ${format.quantity(short.units)} short of what customers have ordered, from ${when(short.ahead)}. Type a last order, or tell them.`;
    return [{ text, units: short.units }];
  }
  if (atRisk === 0) return [];
  const text = `${why}, and other sales may take the stock that booked customer orders need. Keep ${format.quantity(atRisk)} for them.`;
  return [{ text, units: atRisk }];
}

/** Stock and orders that a discontinued item will not sell in a year. */
export function unsoldStock(assessment: Assessment): Finding[] {
  const { context, input, format, decision, openOrders } = assessment;
  const held = supplyBy(assessment, Infinity);
  const year = PERIODS_PER_YEAR[context.calendar.period];
  const units = Math.floor(held - decision.demandOver(0, year).mean);
  if (units < 1) return [];
  const onOrder = Math.min(totalQuantity(openOrders), units);
  const text = sentences(
    `${whyDiscontinued(input)}, and ${format.quantity(units)} of the ${format.quantity(held)} on hand and on order will not sell within a year.`,
    onOrder > 0 && `Ask to cancel ${format.quantity(onOrder)} of its open orders.`,
  );
  return [{ text, units }];
}

/** Net stock and all that is expected up to that period, typed orders included. */
function supplyBy({ decision, stock, openOrders, quantities }: Assessment, ahead: number): number {
  let units = stock.netStock + totalQuantity(openOrders.filter(({ dueIn }) => dueIn <= ahead));
  for (const source of SOURCES)
    if (quantities[source] > 0 && decision.dates.todaysArrival(source) <= ahead)
      units += quantities[source];
  return units;
}
