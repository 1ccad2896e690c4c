import { seededRandom } from '../../basics/random.ts';
import { called } from '../../inputs/suppliers.ts';
import { sourcesUsedBy } from '../../policy/policies/policies.ts';
import { positionOf } from '../../simulation/inventory.ts';
import { SOURCES } from '../../supply/suppliers.ts';
import type { SupplierTerms } from '../item-plan.ts';
import { dateAhead, type Assessment } from '../item/assess-item.ts';
import { periodName } from '../wording/period-name.ts';
import type { Finding } from './finding.ts';

const WORRYING_RISK = 0.25;
/** A planner who chose a low service level expects shortages, up to this many times the planned risk. */
const TIMES_PLANNED = 3;
const PATH_COUNT = 200;
const SEED = 11;

/** A shortage that comes before any order that the policy places now could arrive. */
export function shortageAhead(assessment: Assessment): Finding[] {
  const { context, input, format, terms, decision } = assessment;
  if (input.settings.onHand === undefined || input.stockIsPlaceholder) return [];
  const [fastest] = sourcesUsedBy(terms, decision.policy.name)
    .flatMap((source) => terms.suppliers[source] ?? [])
    .sort((a, b) => a.leadTime - b.leadTime);
  const supply = supplyByPeriod(assessment, fastest.leadTime);
  if (isAmple(assessment, supply)) return [];

  const planned = 1 - decision.policy.serviceLevel;
  const threshold = Math.min(0.9, Math.max(WORRYING_RISK, TIMES_PLANNED * planned));
  const outlook = shortagesByPeriod(assessment, supply);
  const first = outlook.findIndex(({ risk }) => risk >= threshold);
  if (first < 0) return [];

  const worst = outlook.reduce((a, b) => (b.risk > a.risk ? b : a));
  const units = Math.max(...outlook.map(({ shortfall }) => shortfall));
  const day = (ahead: number): string => format.dayAndMonth(dateAhead(context, ahead));
  const { period } = context.calendar;
  const when = `${period === 'day' ? 'on' : 'in'} ${periodName(period, day(first))}`;
  const chance =
    worst.risk > 0.95
      ? 'is all but certain to run out'
      : `may run out (${format.percent(worst.risk, 0)} chance)`;
  const delivery = `${called(fastest.name)} can deliver on ${day(fastest.leadTime)}`;
  const warning =
    supply[0] < 0
      ? `A backlog of ${format.quantity(-supply[0])} is waiting already, and ${delivery}.`
      : `Stock ${chance} before ${delivery}, starting ${when}.`;
  return [{ text: `${warning} ${remedy(assessment, fastest)}`, units }];
}

function remedy(assessment: Assessment, fastest: SupplierTerms): string {
  const { context, format, terms, advice, openOrders, quantities } = assessment;
  const quicker = Object.values(terms.suppliers).find(
    ({ leadTime }) => leadTime < fastest.leadTime,
  );
  if (quicker) {
    const due = format.dayAndMonth(dateAhead(context, quicker.leadTime));
    return `An order from ${called(quicker.name)} would arrive on ${due}.`;
  }
  const lot = Math.max(fastest.minOrder ?? 0, fastest.multiple ?? 0);
  const isNothingComing =
    openOrders.length === 0 &&
    SOURCES.every((source) => quantities[source] + advice[source].quantity === 0);
  return isNothingComing && lot > 1
    ? `Nothing is ordered yet, as holding an order of ${format.quantity(lot)} would cost more than the shortage. ` +
        'Type one if the customers cannot wait.'
    : 'Ask for an earlier delivery, or warn the customers.';
}

/** Stock on hand plus all that has arrived, by the end of each period. */
function supplyByPeriod({ stock, terms, quantities }: Assessment, periods: number): number[] {
  let supply = 0;
  return Array.from({ length: periods }, (_, ahead) => {
    // The planner may have typed an order for a supplier that the policy does not use.
    if (terms.regular?.leadTime === ahead) supply += quantities.regular;
    if (terms.express?.leadTime === ahead) supply += quantities.express;
    return supply + positionOf(stock, ahead);
  });
}

/** Spares most items the simulation: by Cantelli's inequality, two deviations leave a risk under 20%. */
function isAmple({ decision }: Assessment, supply: number[]): boolean {
  return supply.every((units, ahead) => {
    const { mean, variance } = decision.demandOver(0, ahead + 1);
    return units >= mean + 2 * Math.sqrt(variance);
  });
}

function shortagesByPeriod(
  { decision }: Assessment,
  supply: number[],
): { risk: number; shortfall: number }[] {
  const random = seededRandom(SEED);
  const outlook = supply.map(() => ({ risk: 0, shortfall: 0 }));
  for (let path = 0; path < PATH_COUNT; path++) {
    const demand = decision.demandPath(random, supply.length);
    let sold = 0;
    outlook.forEach((period, ahead) => {
      sold += demand[ahead];
      if (sold <= supply[ahead]) return;
      period.risk += 1 / PATH_COUNT;
      period.shortfall += (sold - supply[ahead]) / PATH_COUNT;
    });
  }
  return outlook;
}
