import type {
  ForecastEditRow,
  ForecastScope,
  Handlers,
  Request,
} from '../../../shared/api/contract.ts';
import { InputError } from '../../../shared/basics/input-error.ts';
import { sum, tidy } from '../../../shared/basics/numbers.ts';
import { periodsOf } from '../../../shared/demand/known-periods.ts';
import { adjustmentFinder, type AdjustmentRow } from '../../../shared/inputs/known-demand-rows.ts';
import { totalLift, upliftOf } from '../../../shared/planning/forecast/accuracy.ts';
import { FORECAST_FILE, outcomeOf } from '../../../shared/planning/forecast/review-edits.ts';
import { without } from '../../../shared/scenario/edit-settings.ts';
import { shareOut, withAdjustments } from '../../../shared/scenario/forecast-edits.ts';
import type { ScenarioInputs, StoredAdjustment } from '../../../shared/scenario/scenario-inputs.ts';
import { forEachInSlices } from '../../slices.ts';
import type { Context } from '../context.ts';
import { filterItems, searchFor } from '../lists/filter.ts';
import { lineFinder } from '../lists/forecast-rows.ts';
import { pageOf, sorted } from '../lists/paging.ts';
import type { CatalogueItem } from '../scenarios/catalogue.ts';
import type { Forecasts } from '../scenarios/forecasts.ts';
import type { OpenScenario } from '../scenarios/open-scenario.ts';

type Methods =
  | 'listForecastEdits'
  | 'forecastFileVerdict'
  | 'forecastScope'
  | 'overlappingEdits'
  | 'saveForecastEdit'
  | 'deleteForecastEdit';

type Scope = Pick<AdjustmentRow, 'items' | 'group'>;

const MOST_NAMED_ITEMS = 3;
const MOST_NAMED_EDITS = 2;
/** A slip in a year's digits would otherwise be walked through period by period. */
const LONGEST_EDIT = 1100;

/** The list of the planner's edits and promotions. */
export function forecastEditHandlers(
  { platform, scenarios, changes }: Context,
  forecasts: Forecasts,
): Pick<Handlers, Methods> {
  return {
    async listForecastEdits(request) {
      const scenario = await scenarios.get(request.scenarioId);
      const matches = searchFor(request.filter?.search);
      const edits = [...scenario.inputs.adjustments.values()]
        .filter(({ items, group, note }) => matches(items?.join(' '), group, note))
        .sort((a, b) => b.id - a.id);
      const reviews = await forecasts.reviews(scenario);
      const inOrder = sorted(edits, request.sort, (edit, by) => edit[by], platform.locale);
      return pageOf(inOrder, request, (edit) => ({
        ...editRowOf(scenario, edit),
        ...outcomeOf(reviews.get(edit.id) ?? []),
      }));
    },

    async forecastFileVerdict({ scenarioId }) {
      const reviews = await forecasts.reviews(await scenarios.get(scenarioId));
      return outcomeOf(reviews.get(FORECAST_FILE) ?? []).verdict ?? null;
    },

    async forecastScope({ scenarioId, scope }) {
      const scenario = await scenarios.get(scenarioId);
      const entries = entriesOf(scenario, scope);
      const { thisPeriod } = scenario.basis();
      const promoted = entries.filter(({ adjustments }) =>
        adjustments.some(({ isPromotion, from }) => isPromotion && from < thisPeriod),
      );
      const lifts = (await forecasts.of(scenario, promoted)).map(({ lift }) => lift);
      return {
        itemCount: entries.length,
        promotedCount: lifts.filter(({ baseline }) => baseline > 0).length,
        lifted: upliftOf(totalLift(lifts)),
      };
    },

    async overlappingEdits({ scenarioId, scope, from, to }) {
      const scenario = await scenarios.get(scenarioId);
      const ownId = 'editId' in scope ? scope.editId : undefined;
      const find = adjustmentFinder(
        [...scenario.inputs.adjustments.values()].filter(
          (edit) => edit.id !== ownId && edit.from <= to && edit.to >= from,
        ),
      );
      const found = new Set<StoredAdjustment>();
      await forEachInSlices(entriesOf(scenario, scope), ({ item, settings }) => {
        for (const edit of find(item, settings.group)) found.add(edit);
      });
      const latest = [...found].sort((a, b) => b.id - a.id).slice(0, MOST_NAMED_EDITS);
      return { count: found.size, latest: latest.map((edit) => editRowOf(scenario, edit)) };
    },

    saveForecastEdit: (request) =>
      changes.update(
        request.scenarioId,
        request.edit.isPromotion ? 'Save promotion' : 'Edit forecast',
        (scenario) => withEdit(scenario, request),
      ),

    deleteForecastEdit: ({ scenarioId, editId }) =>
      changes.update(scenarioId, 'Delete forecast edit', ({ inputs }) => {
        const kept = [...inputs.adjustments.values()].filter(({ id }) => id !== editId);
        return withAdjustments(inputs, kept);
      }),
  };
}

function editRowOf(scenario: OpenScenario, edit: StoredAdjustment): ForecastEditRow {
  const { items, quantities } = edit;
  return {
    ...without(edit, ['quantities']),
    items: items?.slice(0, MOST_NAMED_ITEMS),
    itemCount: items?.length,
    description: items?.length === 1 ? scenario.items.get(items[0])?.description : undefined,
    ...(quantities && { quantity: tidy(sum(quantities)), isTotal: true }),
  };
}

/** A whole group, or all items, is kept as that, so that it takes in the items that come later. */
function scopeOf(scenario: OpenScenario, scope: ForecastScope): Scope {
  if ('editId' in scope) {
    const { items, group } = storedEdit(scenario, scope.editId);
    return { ...(items && { items }), ...(group && { group }) };
  }
  const { lines, filter = {} } = scope;
  const { group: shownGroup, ...others } = filter;
  const totals = lines.filter(({ item }) => item === undefined);
  if (!Object.values(others).some(Boolean)) {
    if (totals.some(({ group }) => group === undefined))
      return shownGroup ? { group: shownGroup } : {};
    if (lines.length === 1 && lines[0].group) return { group: lines[0].group };
  }
  const items = [...new Set(lines.flatMap(lineFinder(filterItems(scenario, filter))))];
  if (items.length === 0) throw new InputError('No item matches. Change the search or the filter.');
  return { items: items.map((item) => scenario.entryOf(item).item) };
}

function entriesOf(scenario: OpenScenario, scope: ForecastScope): CatalogueItem[] {
  const find = adjustmentFinder([{ ...scopeOf(scenario, scope), from: '', to: '' }]);
  return [...scenario.items.values()].filter(
    ({ item, settings }) => find(item, settings.group).length > 0,
  );
}

function storedEdit({ inputs }: OpenScenario, id: number): StoredAdjustment {
  const edit = inputs.adjustments.get(String(id));
  if (!edit) throw new InputError('That edit has been deleted. Make a new one.');
  return edit;
}

function withEdit(
  scenario: OpenScenario,
  { scope, edit }: Request<'saveForecastEdit'>,
): ScenarioInputs {
  const { inputs } = scenario;
  const { context, thisPeriod } = scenario.basis();
  const before = 'editId' in scope ? storedEdit(scenario, scope.editId) : undefined;
  const [first, last] = periodsOf(context.calendar, edit);
  if (edit.to < edit.from) throw new InputError('The last day comes before the first.');
  if (last - first >= LONGEST_EDIT) throw new InputError('That is too long. Check the years.');
  if (edit.quantity !== undefined && edit.uplift !== undefined) {
    throw new InputError('Give a quantity or a percentage, not both.');
  }
  if (!before && !edit.isPromotion && edit.to < thisPeriod) {
    throw new InputError('Those days are past. Choose later ones, or mark them as a promotion.');
  }

  const all = [...inputs.adjustments.values()];
  const made = { ...scopeOf(scenario, scope), ...edit, madeOn: context.date };
  if (!before) return withAdjustments(inputs, all, [made]);

  const changed: StoredAdjustment = { ...made, id: before.id };
  if (before.quantities && edit.quantity !== undefined) {
    changed.quantities = shareOut(edit.quantity, before.quantities);
    delete changed.quantity;
  }
  // A new figure is judged from today, so that hindsight earns no credit. A file's row stays the file's.
  const shown = editRowOf(scenario, before);
  const figures = ['from', 'to', 'quantity', 'uplift'] as const;
  if (!before.madeOn) delete changed.madeOn;
  else if (figures.every((name) => edit[name] === shown[name])) changed.madeOn = before.madeOn;
  return withAdjustments(
    inputs,
    all.map((other) => (other === before ? changed : other)),
  );
}
