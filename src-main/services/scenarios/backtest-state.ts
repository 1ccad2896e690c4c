import type { Response } from '../../../shared/api/contract.ts';
import type { SavedBacktest } from '../../../shared/backtest/backtest-report.ts';
import { itemFieldsWhere } from '../../../shared/inputs/item-settings.ts';
import { without } from '../../../shared/scenario/edit-settings.ts';
import { digestOf } from '../../digest.ts';
import { mapInSlices } from '../../slices.ts';
import type { Store } from '../../store/store.ts';
import { forHashing, type CatalogueItem } from './catalogue.ts';
import type { OpenScenario } from './open-scenario.ts';

export async function lastBacktestOf(
  store: Store,
  scenario: OpenScenario,
): Promise<Response<'lastBacktest'>> {
  const stored = store.backtests.read(scenario.id);
  if (!stored || !scenario.catalogue.basis) return null;
  return { backtest: stored.backtest, stale: stored.inputHash !== (await backtestHash(scenario)) };
}

/** The last backtest, if it is of the scenario's present inputs. */
export async function currentBacktestOf(
  store: Store,
  scenario: OpenScenario,
): Promise<SavedBacktest | undefined> {
  const last = await lastBacktestOf(store, scenario);
  return last && !last.stale ? last.backtest : undefined;
}

/** A quick backtest makes about so many plans, one for each item and period: some 10 to 20 seconds of one core. */
const QUICK_PLANS = 6000;

/**
 * The items for a quick backtest, or undefined where it can take all. They are evenly spaced in the
 * order of their demand, so that fast and slow movers count as they do in the whole.
 */
export function sampleOf(
  scenario: OpenScenario,
  periodCount: number,
): { entries: CatalogueItem[]; drawnFrom: number } | undefined {
  const planned = [...scenario.items.values()].flatMap((entry) => {
    const figures = scenario.results.of(entry.item)?.figures;
    return figures ? { entry, mean: figures.mean } : [];
  });
  const size = Math.ceil(QUICK_PLANS / periodCount);
  if (planned.length <= size) return undefined;
  planned.sort((a, b) => a.mean - b.mean);
  const step = planned.length / size;
  return {
    entries: Array.from({ length: size }, (_, k) => planned[Math.floor((k + 0.5) * step)].entry),
    drawnFrom: planned.length,
  };
}

const UNUSED_FIELDS = itemFieldsWhere(({ isUnusedInBacktest }) => isUnusedInBacktest);

/**
 * A backtest replays the past, so today's stock, orders, overrides and plan date do not enter.
 * All else does, unless it is named here.
 */
export function backtestHash(scenario: OpenScenario): Promise<string> {
  const { history, context, engineVersion } = scenario.basis();
  return scenario.fromInputs('backtest-hash', async () => {
    const digests = await mapInSlices(scenario.items.values(), ({ input }) =>
      digestOf(
        forHashing({
          ...without(input, [
            'history',
            'openOrders',
            'overrides',
            'previous',
            'stockIsPlaceholder',
          ]),
          settings: without(input.settings, UNUSED_FIELDS),
          known: [input.known?.forecast, ...(input.known?.adjustments ?? [])],
        }),
      ),
    );
    const lasting = without(context, ['date', 'pooled', 'locale', 'currency']);
    return digestOf([engineVersion, history.digest, lasting, digests]);
  });
}
