import type { Handlers } from '../../../shared/api/contract.ts';
import { defaultStart, type Replay } from '../../../shared/backtest/replay.ts';
import type { RunOptions } from '../../jobs/pool.ts';
import { backtestPortfolio } from '../../jobs/portfolio.ts';
import { listInSlices } from '../../slices.ts';
import type { Context } from '../context.ts';
import { backtestHash, lastBacktestOf } from '../scenarios/backtest-state.ts';
import type { OpenScenario } from '../scenarios/open-scenario.ts';

type Methods = 'lastBacktest' | 'runBacktest' | 'itemBacktest';

export function backtestHandlers(context: Context): Pick<Handlers, Methods> {
  const { store, pool, platform, scenarios, tasks } = context;
  /** Kept because each item that is looked at needs it, and it takes the whole history to make. */
  let last: { historyId: number; replay: Replay } | undefined;

  async function replayOf(
    scenario: OpenScenario,
    chosenStart: number | undefined,
    options: RunOptions,
  ): Promise<Replay> {
    const { history } = scenario.basis();
    const start = chosenStart ?? defaultStart(history.summary.calendar.periodCount);
    if (last?.historyId === history.id && last.replay.start === start) return last.replay;
    const packed = await store.histories.pack(history, options.signal);
    const replay = await pool.run('storedReplay', { history: packed, start }, options);
    last = { historyId: history.id, replay };
    return replay;
  }

  return {
    lastBacktest: async ({ scenarioId }) => lastBacktestOf(store, await scenarios.get(scenarioId)),

    runBacktest: ({ scenarioId, start }) =>
      tasks.run('Replaying the history', async (control) => {
        const { signal } = control;
        const scenario = await scenarios.get(scenarioId);
        const replay = await replayOf(scenario, start, { signal });
        const inputs = await listInSlices(scenario.inputsOf(scenario.items.values()), signal);
        const backtest = await backtestPortfolio(
          pool,
          scenario.basis().context,
          replay,
          inputs,
          control,
        );
        store.backtests.save(scenarioId, {
          inputHash: await backtestHash(scenario),
          backtest,
        });
        platform.emit({ type: 'changed', what: 'results', scenarioId });
        return backtest;
      }),

    async itemBacktest({ scenarioId, item, start }) {
      const scenario = await scenarios.get(scenarioId);
      const input = scenario.inputOf(scenario.entryOf(item));
      const replay = await replayOf(scenario, start, { urgent: true });
      const payload = { context: scenario.basis().context, input, replay };
      return pool.run('itemBacktest', payload, { urgent: true });
    },
  };
}
