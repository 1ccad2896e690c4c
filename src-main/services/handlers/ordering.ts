import type { Handlers, PlacedPlan } from '../../../shared/api/contract.ts';
import { InputError } from '../../../shared/basics/input-error.ts';
import { buysFrom } from '../../../shared/inputs/suppliers.ts';
import { setOverride } from '../../../shared/scenario/overrides.ts';
import { listInSlices } from '../../slices.ts';
import type { Context } from '../context.ts';
import { searchFor } from '../lists/filter.ts';
import { listKey, pageOf, sorted } from '../lists/paging.ts';
import { placeOrders } from '../scenarios/place-orders.ts';

type Methods = 'overrideOrder' | 'markOrdered' | 'listPlacedPlans' | 'listPlacedLines';

export function orderingHandlers(context: Context): Pick<Handlers, Methods> {
  const { store, platform, scenarios, changes, solver } = context;
  return {
    async overrideOrder({ scenarioId, item, source, quantity }) {
      let wasSolved = false;
      const label = quantity === null ? 'Reset quantity' : 'Override quantity';
      await changes.update(scenarioId, label, (scenario) => {
        if (quantity !== null && !buysFrom(scenario.entryOf(item).settings, source)) {
          throw new InputError(
            `${item} has no ${source} supplier. Give it one on the Data screen.`,
          );
        }
        wasSolved = scenario.staleCount() === 0;
        const overrides = new Map(scenario.inputs.overrides);
        setOverride(overrides, { item, planDate: scenario.basis().thisPeriod }, source, quantity);
        return { ...scenario.inputs, overrides };
      });
      // One item takes a moment, and the window then never shows the old quantity as stale.
      if (wasSolved) await solver.ended(scenarioId);
      return null;
    },

    async markOrdered({ scenarioId, supplier }) {
      let placed!: PlacedPlan;
      await changes.update(scenarioId, 'Mark as ordered', async (scenario) => {
        scenario.checkSolved('marked as ordered');
        const { lines, inputs } = await placeOrders(scenario, supplier);
        placed = {
          id: await store.placedLines.add(lines),
          planDate: scenario.basis().context.date,
          placedAt: new Date().toISOString(),
          scenarioName: inputs.details.name,
          currency: inputs.details.currency,
          suppliers: [...new Set(lines.map((line) => line.supplier))],
          lineCount: lines.length,
          value: lines.reduce((sum, { value }) => sum + value, 0),
        };
        return {
          ...inputs,
          placedPlans: new Map(inputs.placedPlans).set(String(placed.id), placed),
        };
      });
      return placed;
    },

    async listPlacedPlans({ scenarioId }) {
      const { inputs } = await scenarios.get(scenarioId);
      return [...inputs.placedPlans.values()].reverse();
    },

    async listPlacedLines(request) {
      const { filter = {}, sort = { by: 'supplier', descending: false } } = request;
      const scenario = await scenarios.get(request.scenarioId);
      const { id } = scenario.placedPlan(request.planId);
      const matches = searchFor(filter.search);
      const lines = await scenario.fromInputs(listKey('placed-lines', request), async () => {
        const chosen = (await listInSlices(store.placedLines.read(id))).filter(
          ({ item, description, supplier }) =>
            matches(item, description) && (!filter.supplier || supplier === filter.supplier),
        );
        return sorted(chosen, sort, (line, column) => line[column], platform.locale);
      });
      return pageOf(lines, request, (line) => line);
    },
  };
}
