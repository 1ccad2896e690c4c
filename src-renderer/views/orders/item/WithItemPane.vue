<script setup lang="ts">
import { computed, onScopeDispose, ref } from 'vue';
import ListDetail from '../../../components/ListDetail.vue';
import { focusScreen } from '../../../components/focus.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import ItemPane from './ItemPane.vue';

defineSlots<{
  /** `roomy`: the list has the width for a column of sentences. */
  default: (space: { roomy: boolean }) => unknown;
}>();
const scenario = useScenarioStore();

const wideWindow = matchMedia('(min-width: 1700px)');
const isWide = ref(wideWindow.matches);
wideWindow.onchange = ({ matches }) => (isWide.value = matches);
onScopeDispose(() => (wideWindow.onchange = null));
const roomy = computed(() => isWide.value || scenario.selectedItem === undefined);

function close(): void {
  scenario.selectedItem = undefined;
  focusScreen();
}

/** In a field, Escape only takes back what was typed. */
function onEscape({ target }: KeyboardEvent): void {
  if (!(target instanceof HTMLInputElement)) close();
}
</script>

<template>
  <ListDetail
    detail-label="Selected item"
    :list-width="isWide ? '62%' : 'min(626px, 60%)'"
    @keydown.esc="onEscape"
  >
    <template #list><slot :roomy="roomy" /></template>
    <template v-if="scenario.selectedItem !== undefined" #detail>
      <ItemPane :item="scenario.selectedItem" @close="close" />
    </template>
  </ListDetail>
</template>
