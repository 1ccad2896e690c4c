import { defineStore } from 'pinia';
import { computed, reactive } from 'vue';
import { call } from '../../../api/client.ts';
import { useQuery } from '../../../api/use-query.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';

/** The backtest of the open scenario, which runs on while the planner does other things. */
export const useBacktestStore = defineStore('backtest', () => {
  const scenario = useScenarioStore();
  const notices = useNotices();
  const running = reactive(new Set<number>());
  const query = useQuery('lastBacktest', () => (scenario.id ? { scenarioId: scenario.id } : null));

  async function run(start?: number): Promise<void> {
    const scenarioId = scenario.id;
    if (running.has(scenarioId)) return;
    running.add(scenarioId);
    await notices.attempt(() => call('runBacktest', { scenarioId, start }).then(query.reload));
    running.delete(scenarioId);
  }

  return {
    last: computed(() => (query.loading ? undefined : query.data)),
    isRunning: computed(() => running.has(scenario.id)),
    run,
  };
});
