import { defineStore } from 'pinia';
import { computed, reactive, watch } from 'vue';
import { asApiError, call, onEvent } from '../../../api/client.ts';
import { useQuery } from '../../../api/use-query.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';

/** A run of edits starts no replay until it has paused for this long. */
const PAUSE_MS = 1500;

/** The backtests of the scenarios, which run on while the planner does other things. */
export const useBacktestStore = defineStore('backtest', () => {
  const scenario = useScenarioStore();
  const notices = useNotices();
  const running = reactive(new Set<number>());
  const runningQuick = reactive(new Set<number>());
  /** Scenarios whose quick backtest has been started on their present inputs, and why it was refused. */
  const tried = reactive(new Map<number, string | undefined>());
  const query = useQuery('lastBacktest', () => (scenario.id ? { scenarioId: scenario.id } : null));
  const last = computed(() => (query.loading ? undefined : query.data));
  onEvent('changed', ({ what, scenarioId }) => what === 'inputs' && tried.delete(scenarioId));

  async function run(start?: number): Promise<void> {
    const scenarioId = scenario.id;
    if (running.has(scenarioId)) return;
    running.add(scenarioId);
    await notices.attempt(() => call('runBacktest', { scenarioId, start }).then(query.reload));
    running.delete(scenarioId);
  }

  async function runQuick(scenarioId = scenario.id): Promise<void> {
    if (running.has(scenarioId) || runningQuick.has(scenarioId)) return;
    runningQuick.add(scenarioId);
    tried.set(scenarioId, undefined);
    try {
      await call('runQuickBacktest', { scenarioId }).then(query.reload);
    } catch (error) {
      const { kind, message } = asApiError(error);
      if (kind !== 'refused') notices.report(error);
      else if (tried.has(scenarioId)) tried.set(scenarioId, message);
    }
    runningQuick.delete(scenarioId);
  }

  const isReplaying = (scenarioId = scenario.id): boolean =>
    running.has(scenarioId) || runningQuick.has(scenarioId);

  return {
    last,
    /** The last backtest, if it is of the present inputs. */
    current: computed(() => (last.value?.stale === false ? last.value.backtest : undefined)),
    isRunning: computed(() => running.has(scenario.id)),
    /** The open scenario is planned, and nothing has yet tried to replay its present inputs. */
    isDue: computed(
      () =>
        scenario.isPlanned &&
        !query.outdated &&
        last.value?.stale !== false &&
        !tried.has(scenario.id) &&
        !isReplaying(),
    ),
    refusalOf: (scenarioId = scenario.id) => tried.get(scenarioId),
    isReplaying,
    run,
    runQuick,
  };
});

/** Keeps the open scenario replayed while the calling component is shown. One that is cancelled stays so. */
export function useAutomaticBacktest(): void {
  const scenario = useScenarioStore();
  const store = useBacktestStore();
  watch(
    () => store.isDue && scenario.id,
    (scenarioId, _, onCleanup) => {
      if (!scenarioId) return;
      const timer = setTimeout(() => void store.runQuick(scenarioId), PAUSE_MS);
      onCleanup(() => clearTimeout(timer));
    },
    { immediate: true },
  );
}
