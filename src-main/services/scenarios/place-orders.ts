import { InputError } from '../../../shared/basics/input-error.ts';
import type { ItemOrderLine } from '../../../shared/export/plan-document.ts';
import { isSkipped, type ItemPlan } from '../../../shared/planning/item-plan.ts';
import { setOverride } from '../../../shared/scenario/overrides.ts';
import {
  nextOrderId,
  withDetails,
  type Collected,
  type ScenarioInputs,
} from '../../../shared/scenario/scenario-inputs.ts';
import { forEachInSlices } from '../../slices.ts';
import type { Basis } from './basis.ts';
import type { OpenScenario } from './open-scenario.ts';

/** This period's, and the last one before it, which is what a policy is compared with. */
const POLICIES_KEPT = 2;

/**
 * The lines of the plan, or of one supplier, and the scenario once they are ordered. They become
 * open orders with their own order dates, so that planning it again does not ask for them again.
 */
export async function placeOrders(
  scenario: OpenScenario,
  supplier: string | undefined,
): Promise<{ lines: ItemOrderLine[]; inputs: ScenarioInputs }> {
  const basis = scenario.basis();
  const { date } = basis.context;
  const openOrders = new Map(scenario.inputs.openOrders);
  const overrides = new Map(scenario.inputs.overrides);
  const placedPolicies = new Map(scenario.inputs.placedPolicies);
  const isChosen = (name: string): boolean => supplier === undefined || name === supplier;
  const lines: ItemOrderLine[] = [];
  let id = nextOrderId(scenario.inputs);

  await forEachInSlices(scenario.items.values(), ({ item, description }) => {
    const plan = scenario.results.whole(item);
    if (isSkipped(plan) || !Object.values(plan.suppliers).some(({ name }) => isChosen(name)))
      return;
    placedPolicies.set(item, withPolicy(placedPolicies.get(item), plan, basis));
    for (const line of plan.orders) {
      const { source, quantity, suggested, orderDate, dueDate } = line;
      if (quantity === 0 || !isChosen(line.supplier)) continue;
      lines.push({ ...line, item, description });
      const order = { item, source, quantity, dueDate, orderDate, id: id++ };
      openOrders.set(String(order.id), { ...order, placed: 'no-file-yet' });
      // Where the planner chose to order less, the rest must not come back as a new suggestion.
      const remainder = quantity < (suggested ?? quantity) ? 0 : null;
      setOverride(overrides, { item, planDate: basis.thisPeriod }, source, remainder);
    }
  });
  if (lines.length === 0) {
    const from = supplier === undefined ? '' : ` from ${supplier}`;
    throw new InputError(`There is nothing to order${from} in this period.`);
  }
  const { stockUsedOn = date } = scenario.inputs.details;
  const inputs = { ...scenario.inputs, openOrders, overrides, placedPolicies };
  return { lines, inputs: withDetails(inputs, { stockUsedOn }) };
}

function withPolicy(
  before: Collected['placedPolicies'] | undefined,
  { item, policy, parameters }: ItemPlan,
  { context: { date }, thisPeriod }: Basis,
): Collected['placedPolicies'] {
  const earlier = before?.policies.filter((placed) => placed.date < thisPeriod) ?? [];
  return { item, policies: [{ date, policy, parameters }, ...earlier].slice(0, POLICIES_KEPT) };
}
