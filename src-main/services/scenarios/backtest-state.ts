import type { Response } from '../../../shared/api/contract.ts';
import { digestOf } from '../../digest.ts';
import { mapInSlices } from '../../slices.ts';
import type { Store } from '../../store/store.ts';
import { settingsToHash } from './catalogue.ts';
import type { OpenScenario } from './open-scenario.ts';

export async function lastBacktestOf(
  store: Store,
  scenario: OpenScenario,
): Promise<Response<'lastBacktest'>> {
  const stored = store.backtests.read(scenario.id);
  if (!stored || !scenario.catalogue.basis) return null;
  return { backtest: stored.backtest, stale: stored.inputHash !== (await backtestHash(scenario)) };
}

/** A backtest replays the past, so today's stock, orders, overrides and plan date do not enter. */
export function backtestHash(scenario: OpenScenario): Promise<string> {
  const { history, engineVersion } = scenario.basis();
  return scenario.fromInputs('backtest-hash', async () => {
    const digests = await mapInSlices(scenario.items.values(), ({ settings }) =>
      digestOf(settingsToHash({ ...settings, onHand: undefined, description: undefined })),
    );
    return digestOf([engineVersion, history.digest, digests]);
  });
}
