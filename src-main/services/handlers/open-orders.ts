import type { Handlers, ItemFilter, Request } from '../../../shared/api/contract.ts';
import { sourceNamed, supplierName } from '../../../shared/inputs/suppliers.ts';
import { without } from '../../../shared/scenario/edit-settings.ts';
import { awaitsFile } from '../../../shared/scenario/match-orders.ts';
import {
  isMissingFromFile,
  nextOrderId,
  type ScenarioInputs,
  type TrackedOrder,
} from '../../../shared/scenario/scenario-inputs.ts';
import type { Context } from '../context.ts';
import { itemTest, searchFor } from '../lists/filter.ts';
import { listKey, pageOf, sorted } from '../lists/paging.ts';
import { overdueOrders } from '../scenarios/describe.ts';
import type { OpenScenario } from '../scenarios/open-scenario.ts';

type Methods = 'listOpenOrders' | 'editOpenOrders' | 'receiveOverdueOrders';

export function openOrderHandlers(context: Context): Pick<Handlers, Methods> {
  const { platform, scenarios, changes } = context;
  return {
    async listOpenOrders(request) {
      const scenario = await scenarios.get(request.scenarioId);
      const orders = scenario.fromResults(listKey('open-orders', request), () =>
        sorted(
          filterOrders(scenario, request.filter),
          request.sort,
          (order, column) => order[column],
          platform.locale,
        ),
      );
      return pageOf(orders, request, (order) => ({
        ...without(order, ['placed']),
        placedHere: awaitsFile(order),
        missingFromFile: isMissingFromFile(order),
      }));
    },

    editOpenOrders: (request) =>
      changes.update(request.scenarioId, 'Edit open orders', ({ inputs }) =>
        withOrderEdits(inputs, request),
      ),

    async receiveOverdueOrders({ scenarioId }) {
      let receivedCount = 0;
      await changes.update(scenarioId, 'Receive overdue orders', (scenario) => {
        const remove = overdueOrders(scenario).map(({ id }) => id);
        receivedCount = remove.length;
        return withOrderEdits(scenario.inputs, { save: [], remove });
      });
      return { receivedCount };
    },
  };
}

function filterOrders(scenario: OpenScenario, filter: ItemFilter = {}): TrackedOrder[] {
  const { search, supplier, ...ofItems } = filter;
  const matches = searchFor(search);
  const passes = itemTest(scenario, ofItems);
  const keepsUnknownItems = Object.values(ofItems).every((value) => !value);
  return [...scenario.inputs.openOrders.values()].filter(({ item, source, reference }) => {
    const entry = scenario.items.get(item);
    if (!(entry ? passes(entry) : keepsUnknownItems)) return false;
    if (!matches(item, entry?.description, reference)) return false;
    if (!supplier) return true;
    const role = entry && sourceNamed(source, entry.settings);
    return supplier === (role ? supplierName(entry.settings, role) : source);
  });
}

/**
 * An item's unreadable line in the last file is fixed by adding an order, or by editing one that
 * the file seemed to lack. Editing one of its other lines leaves that order uncounted.
 */
function withOrderEdits(
  inputs: ScenarioInputs,
  { save, remove }: Omit<Request<'editOpenOrders'>, 'scenarioId'>,
): ScenarioInputs {
  const openOrders = new Map(inputs.openOrders);
  const orderFaults = new Map(inputs.orderFaults);
  let nextId = save.reduce((next, { id = 0 }) => Math.max(next, id + 1), nextOrderId(inputs));
  for (const { id = nextId++, ...order } of save) {
    const before = openOrders.get(String(id));
    openOrders.set(String(id), { ...order, id, ...(before?.placed && { placed: before.placed }) });
    if (!before || isMissingFromFile(before)) orderFaults.delete(order.item);
  }
  for (const id of remove) openOrders.delete(String(id));
  return { ...inputs, openOrders, orderFaults };
}
