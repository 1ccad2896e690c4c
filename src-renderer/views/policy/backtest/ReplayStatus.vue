<script setup lang="ts">
import {
  costSentence,
  NOT_REPLAYED,
  replayedItems,
} from '../../../../shared/backtest/promise-wording.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { useBacktestStore } from './backtest-store.ts';
import ServiceChecks from './ServiceChecks.vue';

const scenario = useScenarioStore();
const store = useBacktestStore();
</script>

<template>
  <div class="small">
    <ServiceChecks v-if="store.current?.promise" :promise="store.current.promise">
      <li>
        {{
          costSentence(
            store.current.promise,
            scenario.format,
            replayedItems(store.current, scenario.format),
          )
        }}
        <button
          v-if="store.current.sampledFrom"
          class="link"
          :aria-disabled="store.isRunning"
          @click="store.run()"
        >
          Replay all
        </button>
      </li>
    </ServiceChecks>
    <p v-else-if="store.isReplaying()" class="muted">
      Cost and service are for steady demand. Replaying them on past demand…
    </p>
    <p v-else class="muted">
      {{ NOT_REPLAYED }}
      <template v-if="store.refusalOf()">{{ store.refusalOf() }}</template>
      <button v-else-if="scenario.isPlanned" class="link" @click="store.runQuick()">
        Replay now
      </button>
    </p>
  </div>
</template>
