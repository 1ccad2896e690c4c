import type { Comparison, Handlers } from '../../../shared/api/contract.ts';
import { formatFor, type Format } from '../../../shared/basics/format.ts';
import { countOf } from '../../../shared/basics/wording.ts';
import {
  ITEM_FIELDS,
  type ItemFields,
  type ItemField,
} from '../../../shared/inputs/item-settings.ts';
import type { JoinedSuppliers } from '../../../shared/inputs/supplier-join/join-suppliers.ts';
import { totalQuantity } from '../../../shared/planning/item/pipeline.ts';
import { clockOf } from '../../../shared/planning/item/terms.ts';
import { termSentences } from '../../../shared/planning/suppliers/term-sentences.ts';
import type { Clock } from '../../../shared/supply/schedule.ts';
import { SOURCES } from '../../../shared/supply/suppliers.ts';
import { lengthInPeriods } from '../../../shared/time/duration.ts';
import { digestOf } from '../../digest.ts';
import { forEachInSlices, mapInSlices } from '../../slices.ts';
import type { Context } from '../context.ts';
import { totalsOf } from '../lists/totals.ts';
import { currentBacktestOf } from '../scenarios/backtest-state.ts';
import { plainOrders } from '../scenarios/catalogue.ts';
import type { OpenScenario } from '../scenarios/open-scenario.ts';
import { isDeepStrictEqual } from 'node:util';

const MOST_MOVERS = 50;

export function comparisonHandlers(context: Context): Pick<Handlers, 'compareScenarios'> {
  const { platform, scenarios, solver, store } = context;
  return {
    async compareScenarios({ scenarioIds }) {
      const compared = await Promise.all(scenarioIds.map((id) => scenarios.get(id)));
      for (const id of scenarioIds) solver.solveOnce(id);
      const codes = new Set(compared.flatMap(({ items }) => [...items.keys()]));
      return {
        otherDifferences: await otherDifferences(compared, formatFor(platform.locale)),
        differences: await settingDifferences(compared, codes),
        movers: await movers(compared, codes),
        backtests: await Promise.all(compared.map((each) => currentBacktestOf(store, each))),
        totals: compared.map(totalsOf),
        scenarios: compared.map((scenario) => {
          const { name, notes, currency } = scenario.inputs.details;
          const period = scenario.catalogue.basis?.context.calendar.period ?? 'week';
          return {
            id: scenario.id,
            name,
            notes,
            currency,
            period,
            staleCount: scenario.staleCount(),
          };
        }),
      };
    },
  };
}

/** Over the items that all the scenarios have; the most widespread first. */
async function settingDifferences(
  compared: OpenScenario[],
  codes: Set<string>,
): Promise<Comparison['differences']> {
  const differences = new Map<ItemField, Comparison['differences'][number]>();
  await forEachInSlices(codes, (item) => {
    const settings = compared.flatMap(({ items }) => items.get(item)?.settings ?? []);
    if (settings.length < compared.length) return;
    for (const field of differingFields(settings)) {
      const values = settings.map((each) => each[field]);
      const difference = differences.get(field) ?? { field, itemCount: 0, example: item, values };
      difference.itemCount++;
      differences.set(field, difference);
    }
  });
  return [...differences.values()].sort((a, b) => b.itemCount - a.itemCount);
}

async function movers(compared: OpenScenario[], codes: Set<string>): Promise<Comparison['movers']> {
  const all = await mapInSlices(codes, (item) => {
    const results = compared.map((scenario) => {
      const { figures, share } = (scenario.items.has(item) && scenario.results.of(item)) || {};
      if (!figures || !share) return null;
      const { policy, cost, expressShare } = figures;
      return { policy, cost, purchases: share.purchases, expressShare };
    });
    return { item, results, range: costRangeOf(results) };
  });
  return all
    .filter(({ range }) => range > 0)
    .sort((a, b) => b.range - a.range)
    .slice(0, MOST_MOVERS)
    .map(({ item, results }) => {
      const description = compared.map(({ items }) => items.get(item)?.description).find(Boolean);
      return { item, description, results };
    });
}

/** How one aspect of a scenario reads, and what tells two that read alike apart. */
type Aspect = [text: string, identity?: string];

async function otherDifferences(
  compared: OpenScenario[],
  format: Format,
): Promise<Comparison['otherDifferences']> {
  const aspects = await Promise.all(
    compared.map((scenario) => scenario.fromInputs('aspects', () => aspectsOf(scenario, format))),
  );
  return [...new Set(aspects.flatMap(Object.keys))].flatMap((label) => {
    const values = aspects.map((ofScenario) => ofScenario[label] ?? ['None']);
    const identities = new Set(values.map(([text, identity]) => identity ?? text));
    return identities.size > 1 ? [{ label, values: values.map(([text]) => text) }] : [];
  });
}

async function aspectsOf(
  { inputs, items, catalogue: { basis, suppliers } }: OpenScenario,
  format: Format,
): Promise<Record<string, Aspect>> {
  const entries = [...items.values()];
  const orders = [...inputs.openOrders.values()];
  const overridden = entries.filter(({ input }) => input.overrides);
  const orderDigests = await mapInSlices(
    entries.filter(({ openOrders }) => openOrders.length > 0),
    ({ openOrders }) => digestOf(plainOrders(openOrders)),
  );
  const delays = [...suppliers].flatMap(([key, { log }]) =>
    log.receiptCount > 0 ? [[key, log.delayCounts]] : [],
  );
  const { fileName, calendar, total } = basis?.history.summary ?? {};
  return {
    'Demand history': [
      calendar
        ? `${fileName}: ${format.periods(calendar.periodCount, calendar.period)}, ${format.quantity(total ?? 0)} units`
        : 'None',
      basis?.history.digest,
    ],
    'Plan date': [basis ? format.date(basis.context.date) : 'None'],
    'Working days': [basis?.context.weekdaysOnly ? 'Monday to Friday' : 'Every day'],
    ...(basis && supplierAspects(suppliers, clockOf(basis.context), format)),
    Receipts: [countOf(inputs.receipts.size, 'line', format), digestOf(delays)],
    Currency: [inputs.details.currency],
    Items: [format.number(items.size), digestOf([...items.keys()].sort())],
    'Open orders': [
      `${countOf(orders.length, 'order', format)}, ${format.quantity(totalQuantity(orders))} units`,
      digestOf(orderDigests.sort()),
    ],
    'Own forecast': [
      countOf(inputs.forecasts.size, 'item', format),
      await digestOfRows(inputs.forecasts.values()),
    ],
    'Customer orders': [
      countOf(inputs.customerOrders.size, 'order', format),
      await digestOfRows(inputs.customerOrders.values()),
    ],
    'Promotions and forecast edits': [
      format.number(inputs.adjustments.size),
      await digestOfRows(inputs.adjustments.values()),
    ],
    Overrides: [
      countOf(overridden.length, 'item', format),
      digestOf(overridden.map(({ item, input }) => [item, input.overrides])),
    ],
  };
}

/** The terms of each supplier that has any of its own. */
function supplierAspects(
  suppliers: JoinedSuppliers,
  clock: Clock,
  format: Format,
): Record<string, Aspect> {
  const aspects: Record<string, Aspect> = {};
  for (const { name, roles } of suppliers.values()) {
    for (const source of SOURCES) {
      const role = roles[source];
      if (!role || Object.keys(role.fields).length === 0) continue;
      const terms = termSentences(role, { deliveryCount: 0 }, clock, format);
      const told = terms.filter(({ label }) => label !== 'Deliveries');
      const text = told.map(({ label, text }) => (label === 'Closed' ? `Closed ${text}` : text));
      const { leadTimeSd, nextOrderDate } = role.fields;
      if (nextOrderDate) text.push(`An order date is ${format.date(nextOrderDate)}.`);
      if (leadTimeSd)
        text.push(
          `Its lead time varies by ${format.periods(lengthInPeriods(leadTimeSd, clock.period), clock.period)}.`,
        );
      aspects[`${name} as ${source} supplier`] = [text.join(' '), digestOf(role.fields)];
    }
  }
  return aspects;
}

/** The settings in which one item is not the same in all scenarios. */
function differingFields([base, ...others]: ItemFields[]): ItemField[] {
  return ITEM_FIELDS.filter((field) =>
    others.some((other) => !isDeepStrictEqual(base[field], other[field])),
  );
}

/**
 * The range of one item's yearly cost with purchases over the scenarios. A scenario that
 * does not plan the item spends nothing on it.
 */
function costRangeOf(results: ({ cost: number; purchases: number } | null)[]): number {
  const bills = results.map((result) => (result ? result.cost + result.purchases : 0));
  return Math.max(...bills) - Math.min(...bills);
}

/** Whatever their ids and their order. */
async function digestOfRows(rows: Iterable<object>): Promise<string> {
  return digestOf((await mapInSlices(rows, (row) => digestOf({ ...row, id: undefined }))).sort());
}
