<script setup lang="ts">
import { computed, ref } from 'vue';
import { replayedItems } from '../../../../shared/backtest/promise-wording.ts';
import type { HistoryCalendar } from '../../../../shared/demand/history.ts';
import { periodLabeller } from '../../../charts/period-label.ts';
import AppButton from '../../../components/AppButton.vue';
import AppCallout from '../../../components/AppCallout.vue';
import AppDialog from '../../../components/AppDialog.vue';
import SelectField from '../../../components/SelectField.vue';
import TaskProgress from '../../../components/TaskProgress.vue';
import { useAppStore } from '../../../stores/app.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import OutcomeTable from './OutcomeTable.vue';
import { useBacktestStore } from './backtest-store.ts';

const { calendar } = defineProps<{ calendar: HistoryCalendar }>();
const emit = defineEmits<{ close: [] }>();
const app = useAppStore();
const scenario = useScenarioStore();
const { format, period } = scenario;

const store = useBacktestStore();
const backtest = computed(() => store.last?.backtest);
const money = computed(() => format.moneyLike(backtest.value?.worstLosses[0]?.cost ?? 0));
const label = periodLabeller(calendar, app.locale);

const start = ref<number>();
const starts = [
  { value: undefined, label: 'Automatic' },
  ...Array.from({ length: calendar.periodCount - 1 }, (_, k) => ({
    value: k + 1,
    label: label(k + 1),
  })),
];

function show(item: string): void {
  scenario.showItem(item, 'policy');
  emit('close');
}
</script>

<template>
  <AppDialog
    title="Backtest"
    size="medium"
    :description="`Replays your history, deciding each ${period} from earlier demand only. The textbook rule buys from the regular supplier up to recent average demand plus safety stock.`"
    @update:open="emit('close')"
    @submit="store.run(start)"
  >
    <template v-if="backtest">
      <AppCallout v-if="store.last?.stale" tone="warning">
        The inputs have changed since this backtest. Run it again.
      </AppCallout>
      <OutcomeTable :outcomes="backtest.outcomes" :promise="backtest.promise" />
      <p class="muted">
        Replayed for {{ replayedItems(backtest, format) }}, from {{ label(backtest.start) }}. The
        textbook rule was cheaper on
        {{ backtest.lossCount > 0 ? format.number(backtest.lossCount) : 'none' }} of them.
      </p>
      <table v-if="backtest.worstLosses.length > 0" class="plain-table">
        <thead>
          <tr>
            <th>Where this plan did worst</th>
            <th class="figure">This plan</th>
            <th class="figure">Textbook rule</th>
            <th class="figure">Extra cost</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ item, cost, textbookCost } in backtest.worstLosses" :key="item">
            <th scope="row">
              <button type="button" class="link" @click="show(item)">{{ item }}</button>
            </th>
            <td class="figure">{{ money(cost) }}</td>
            <td class="figure">{{ money(textbookCost) }}</td>
            <td class="figure">{{ money(cost - textbookCost) }}</td>
          </tr>
        </tbody>
      </table>
    </template>
    <p v-else>
      Run it to see what this plan would have cost, beside that rule and each supplier alone. You
      can close this and work on while it runs.
    </p>
    <template #footer>
      <template v-if="store.isRunning">
        <TaskProgress v-for="task in app.tasks.slice(-1)" :key="task.id" :task="task" />
      </template>
      <SelectField v-else v-model="start" label="Replay from" inline :options="starts" />
      <span class="spacer" />
      <AppButton @click="emit('close')">Close</AppButton>
      <AppButton variant="primary" type="submit" :aria-disabled="store.isRunning">
        {{ backtest?.sampledFrom ? 'Run for all items' : 'Run the backtest' }}
      </AppButton>
    </template>
  </AppDialog>
</template>
