import type { Handlers, Request } from '../../../shared/api/contract.ts';
import { formatFor } from '../../../shared/basics/format.ts';
import { InputError } from '../../../shared/basics/input-error.ts';
import { without } from '../../../shared/scenario/edit-settings.ts';
import { collect, emptyScenario, withDetails } from '../../../shared/scenario/scenario-inputs.ts';
import type { IsoDate } from '../../../shared/time/calendar.ts';
import { forEachInSlices } from '../../slices.ts';
import type { Context } from '../context.ts';
import { describeScenario } from '../scenarios/describe.ts';
import { withItemEdits } from '../scenarios/edit-items.ts';
import { freeName, newScenario } from '../scenarios/names.ts';
import type { OpenScenario } from '../scenarios/open-scenario.ts';

type Methods =
  | 'scenario'
  | 'planningState'
  | 'openSample'
  | `${'create' | 'update' | 'duplicate' | 'delete' | 'solve'}Scenario`;

export function scenarioHandlers(context: Context): Pick<Handlers, Methods> {
  const { store, pool, platform, scenarios, changes, solver } = context;
  return {
    async scenario({ scenarioId }) {
      const scenario = await scenarios.get(scenarioId);
      return scenario.fromInputs('description', () => describeScenario(scenario, platform.locale));
    },

    async planningState({ scenarioId }) {
      const scenario = await scenarios.get(scenarioId);
      // Counting would otherwise hash every item in one go.
      await scenario.fromInputs('hashed', () =>
        forEachInSlices(scenario.items.values(), (entry) => scenario.isStale(entry)),
      );
      const staleCount = scenario.staleCount();
      if (staleCount > 0) solver.solveOnce(scenarioId);
      return { staleCount, isSolving: staleCount > 0 && solver.isSolving(scenarioId) };
    },

    createScenario: ({ name }) => changes.create('New scenario', () => newScenario(context, name)),

    async openSample() {
      const sample = await pool.run(
        'preparedSample',
        { today: platform.today() },
        { urgent: true },
      );
      const { name, notes, currency, history, items, openOrders, suppliers, receipts } = sample;
      const details = { notes, currency, isSample: true, planDate: null, placeholders: [] };
      return changes.create('Open sample', async () => ({
        ...emptyScenario({ ...details, name: freeName(context, name) }),
        historyId: await store.histories.add(history),
        items: collect('items', items),
        openOrders: collect(
          'openOrders',
          openOrders.map((order, place) => ({ ...order, id: place + 1 })),
        ),
        suppliers: collect('suppliers', suppliers),
        receipts: collect(
          'receipts',
          receipts.map((receipt, place) => ({ ...receipt, id: place + 1 })),
        ),
        adjustments: collect(
          'adjustments',
          sample.promotions.map((promotion, place) => ({ ...promotion, id: place + 1 })),
        ),
      }));
    },

    updateScenario: (request) =>
      changes.update(request.scenarioId, labelOfUpdate(request), (scenario) => {
        const { details } = scenario.inputs;
        const { name = details.name, notes = details.notes } = request;
        const { currency = details.currency, planDate = details.planDate } = request;
        if (name !== details.name && freeName(context, name) !== name) {
          throw new InputError(`Another scenario is called “${name}”. Choose another name.`);
        }
        if (request.planDate) checkPlanDate(scenario, request.planDate, platform.locale);
        const { workingDays = details.workingDays ?? 'auto' } = request;
        const changed = { ...without(details, ['workingDays']), name, notes, currency, planDate };
        return {
          ...scenario.inputs,
          details: workingDays === 'auto' ? changed : { ...changed, workingDays },
        };
      }),

    duplicateScenario: ({ scenarioId, name, edits = [] }) =>
      changes.create('Duplicate scenario', async (copyId) => {
        const { inputs } = await scenarios.get(scenarioId);
        await store.results.share(scenarioId, copyId);
        const backtest = store.backtests.read(scenarioId);
        if (backtest) store.backtests.save(copyId, backtest);
        return withItemEdits(withDetails(inputs, { name: freeName(context, name) }), edits);
      }),

    deleteScenario: ({ scenarioId }) => changes.delete(scenarioId),

    async solveScenario({ scenarioId }) {
      await scenarios.get(scenarioId);
      solver.solve(scenarioId);
      return null;
    },
  };
}

function labelOfUpdate({
  name,
  planDate,
  currency,
  workingDays,
}: Request<'updateScenario'>): string {
  if (workingDays !== undefined) return 'Change working days';
  if (name !== undefined) return 'Rename scenario';
  if (planDate !== undefined) return 'Change plan date';
  return currency === undefined ? 'Edit notes' : 'Change currency';
}

function checkPlanDate({ catalogue }: OpenScenario, planDate: IsoDate, locale: string): void {
  const first = catalogue.basis?.context.calendar.first;
  if (first === undefined || planDate > first) return;
  throw new InputError(
    `The history begins on ${formatFor(locale).date(first)}, so there is no demand to plan from by then. Choose a later plan date.`,
  );
}
