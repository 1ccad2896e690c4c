import type { Handlers } from '../../../shared/api/contract.ts';
import type { PortfolioBacktest } from '../../../shared/backtest/backtest-report.ts';
import { defaultStart, withSafety, type Replay } from '../../../shared/backtest/replay.ts';
import { backtestItems, backtestSummary, replayFrom } from '../../jobs/backtest.ts';
import { listInSlices } from '../../slices.ts';
import type { Context } from '../context.ts';
import {
  backtestHash,
  currentBacktestOf,
  lastBacktestOf,
  sampleOf,
} from '../scenarios/backtest-state.ts';
import type { OpenScenario } from '../scenarios/open-scenario.ts';
import { entriesToPool } from '../scenarios/pooled-catalogue.ts';

type Methods = 'lastBacktest' | 'runBacktest' | 'runQuickBacktest' | 'itemBacktest';

export function backtestHandlers(context: Context): Pick<Handlers, Methods> {
  const { store, pool, platform, scenarios, tasks } = context;
  /** Kept because each item that is looked at needs it, and it takes the whole portfolio to make. */
  let last: { digest?: string; replay: Replay } | undefined;
  const quickRuns = new Map<number, AbortController>();

  async function replayOf(
    scenario: OpenScenario,
    chosenStart: number | undefined,
    signal?: AbortSignal,
  ): Promise<Replay> {
    const { context, pooling } = scenario.basis();
    const start = chosenStart ?? defaultStart(context.calendar.periodCount);
    if (last && last.digest === pooling?.inputs && last.replay.start === start) return last.replay;
    const inputs = await listInSlices(scenario.inputsOf(entriesToPool(scenario.catalogue)), signal);
    const replay = await replayFrom(pool, context, inputs, start, { signal });
    last = { digest: pooling?.inputs, replay };
    return replay;
  }

  function run(
    scenarioId: number,
    { start, inBackground }: { start?: number; inBackground?: boolean },
  ): Promise<PortfolioBacktest> {
    // A quick backtest must never overwrite one that the planner asked for later.
    quickRuns.get(scenarioId)?.abort();
    const giveUp = new AbortController();
    if (inBackground) quickRuns.set(scenarioId, giveUp);

    return tasks.run('Replaying the history', async (control) => {
      const signal = AbortSignal.any([control.signal, giveUp.signal]);
      const scenario = await scenarios.get(scenarioId);
      const inputHash = await backtestHash(scenario);
      function onProgress(share: number): void {
        control.onProgress(share);
        if (!inBackground) return;
        scenarios
          .get(scenarioId)
          .then(backtestHash)
          .then(
            (present) => present === inputHash || giveUp.abort(),
            () => giveUp.abort(),
          );
      }

      const opening = await replayOf(scenario, start, signal);
      const sample = inBackground ? sampleOf(scenario, opening.pooled.length) : undefined;
      const entries = sample?.entries ?? scenario.items.values();
      const inputs = await listInSlices(scenario.inputsOf(entries), signal);
      const { replay, results } = await backtestItems(
        pool,
        scenario.basis().context,
        opening,
        inputs,
        {
          signal,
          onProgress,
          inBackground,
        },
      );
      const backtest = backtestSummary(replay, results);
      if (sample) backtest.sampledFrom = sample.drawnFrom;
      store.backtests.save(scenarioId, { inputHash, backtest });
      platform.emit({ type: 'changed', what: 'results', scenarioId });
      return backtest;
    });
  }

  return {
    lastBacktest: async ({ scenarioId }) => lastBacktestOf(store, await scenarios.get(scenarioId)),

    runBacktest: ({ scenarioId, start }) => run(scenarioId, { start }),
    runQuickBacktest: ({ scenarioId }) => run(scenarioId, { inBackground: true }),

    async itemBacktest({ scenarioId, item, start }) {
      const scenario = await scenarios.get(scenarioId);
      const input = scenario.inputOf(scenario.entryOf(item));
      const opening = await replayOf(scenario, start);
      // Until the portfolio has been replayed, the safety terms stay as they are at the start.
      const portfolio = await currentBacktestOf(store, scenario);
      const fedBack = portfolio?.start === opening.start ? portfolio.safety : undefined;
      const replay = withSafety(opening, fedBack ?? [opening.pooled[0].safety]);
      const payload = { context: scenario.basis().context, input, replay };
      return pool.run('itemBacktest', payload, { urgent: true });
    },
  };
}
