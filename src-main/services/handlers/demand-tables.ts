import type { Handlers, ImportedSummary, Request } from '../../../shared/api/contract.ts';
import { formatFor, type Format } from '../../../shared/basics/format.ts';
import { InputError } from '../../../shared/basics/input-error.ts';
import { LIMITS } from '../../../shared/import/limits.ts';
import {
  codeMismatches,
  scenarioCodesOf,
  type ScenarioCodes,
} from '../../../shared/inputs/tables.ts';
import {
  importedPromotions,
  type ScenarioInputs,
} from '../../../shared/scenario/scenario-inputs.ts';
import { addPeriods, type DateRange } from '../../../shared/time/calendar.ts';
import { mapInSlices } from '../../slices.ts';
import type { Context } from '../context.ts';
import { searchFor } from '../lists/filter.ts';
import { listKey, pageOf, sorted } from '../lists/paging.ts';
import type { OpenScenario } from '../scenarios/open-scenario.ts';

type Methods = 'listCustomerOrders' | 'editCustomerOrders' | 'importedSummary' | 'clearImported';

/** The customer orders, the imported forecast and the imported promotions, as the Data screen shows them. */
export function demandTableHandlers(context: Context): Pick<Handlers, Methods> {
  const { platform, scenarios, changes } = context;
  return {
    async listCustomerOrders(request) {
      const scenario = await scenarios.get(request.scenarioId);
      const { inputs, items } = scenario;
      const matches = searchFor(request.filter?.search);
      const orders = scenario.fromInputs(listKey('customer-orders', request), () =>
        sorted(
          [...inputs.customerOrders.values()].filter(({ item, reference }) =>
            matches(item, items.get(item)?.description, reference),
          ),
          request.sort,
          (order, column) => (column === 'extra' ? Number(order.extra ?? false) : order[column]),
          platform.locale,
        ),
      );
      return pageOf(orders, request, (order) => ({ ...order, isUnknown: !items.has(order.item) }));
    },

    editCustomerOrders: (request) =>
      changes.update(request.scenarioId, 'Edit customer orders', ({ inputs }) =>
        withOrderEdits(inputs, request),
      ),

    async importedSummary({ scenarioId, kind }) {
      const scenario = await scenarios.get(scenarioId);
      const summarise = kind === 'forecast' ? forecastSummary : promotionSummary;
      return scenario.fromInputs(`imported-${kind}`, () =>
        summarise(scenario, formatFor(platform.locale)),
      );
    },

    clearImported: ({ scenarioId, kind }) =>
      changes.update(scenarioId, `Remove imported ${kind}`, ({ inputs }) =>
        kind === 'forecast'
          ? { ...inputs, forecasts: new Map() }
          : {
              ...inputs,
              adjustments: new Map([...inputs.adjustments].filter(([, { madeOn }]) => madeOn)),
            },
      ),
  };
}

function withOrderEdits(
  inputs: ScenarioInputs,
  { save, remove }: Request<'editCustomerOrders'>,
): ScenarioInputs {
  const customerOrders = new Map(inputs.customerOrders);
  let lastId = [...customerOrders.values(), ...save].reduce(
    (most, { id = 0 }) => Math.max(most, id),
    0,
  );
  for (const { id = ++lastId, ...order } of save) customerOrders.set(String(id), { ...order, id });
  for (const id of remove) customerOrders.delete(String(id));
  if (customerOrders.size > Math.max(LIMITS.customerOrders, inputs.customerOrders.size)) {
    throw new InputError(
      'A scenario cannot hold that many customer orders. Remove those that were delivered.',
    );
  }
  return { ...inputs, customerOrders };
}

async function forecastSummary(scenario: OpenScenario, format: Format): Promise<ImportedSummary> {
  const forecasts = [...scenario.inputs.forecasts.values()];
  const spans = await mapInSlices(forecasts, ({ first, period, quantities }) => ({
    from: first,
    to: addPeriods(addPeriods(first, period, quantities.length), 'day', -1),
  }));
  return {
    itemCount: scenario.count(({ forecast }) => forecast !== undefined),
    warnings: codeMismatches({ kind: 'forecast', forecasts }, codesOf(scenario), format),
    span: spanOver(spans),
  };
}

async function promotionSummary(scenario: OpenScenario, format: Format): Promise<ImportedSummary> {
  const promotions = importedPromotions(scenario.inputs);
  const imported = new Set<unknown>(promotions);
  return {
    itemCount: scenario.count(({ adjustments }) => adjustments.some((row) => imported.has(row))),
    warnings: codeMismatches({ kind: 'promotions', promotions }, codesOf(scenario), format),
    span: spanOver(promotions),
  };
}

function codesOf({ items, inputs }: OpenScenario): ScenarioCodes {
  return scenarioCodesOf([...items.keys()], [...inputs.items.values()]);
}

function spanOver(ranges: DateRange[]): DateRange | undefined {
  const days = [...new Set(ranges.flatMap(({ from, to }) => [from, to]))].sort();
  return days.length > 0 ? { from: days[0], to: days[days.length - 1] } : undefined;
}
