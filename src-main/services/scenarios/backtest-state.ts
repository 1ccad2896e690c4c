import type { Response } from '../../../shared/api/contract.ts';
import { itemFieldsWhere } from '../../../shared/inputs/item-settings.ts';
import { without } from '../../../shared/scenario/edit-settings.ts';
import { digestOf } from '../../digest.ts';
import { mapInSlices } from '../../slices.ts';
import type { Store } from '../../store/store.ts';
import { forHashing } from './catalogue.ts';
import type { OpenScenario } from './open-scenario.ts';

export async function lastBacktestOf(
  store: Store,
  scenario: OpenScenario,
): Promise<Response<'lastBacktest'>> {
  const stored = store.backtests.read(scenario.id);
  if (!stored || !scenario.catalogue.basis) return null;
  return { backtest: stored.backtest, stale: stored.inputHash !== (await backtestHash(scenario)) };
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
    const lasting = without(context, ['date', 'season', 'locale', 'currency']);
    return digestOf([engineVersion, history.digest, lasting, digests]);
  });
}
