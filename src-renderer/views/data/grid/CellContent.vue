<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';
import AppBadge from '../../../components/AppBadge.vue';
import type { GridCell } from './sheet.ts';

defineProps<{ cell: GridCell; numeric?: boolean; selected: boolean }>();
</script>

<template>
  <div
    class="content row"
    :class="[
      cell.marked,
      { numeric, selected, faint: cell.faint, fault: cell.fault, strong: cell.strong },
    ]"
    :title="cell.fault ?? cell.note ?? (numeric ? undefined : (cell.aside ?? cell.shown))"
  >
    <CircleAlert v-if="cell.fault" />
    <span class="truncate">{{ cell.shown }}</span>
    <span v-if="cell.aside" class="aside truncate muted">{{ cell.aside }}</span>
    <span v-if="cell.fault" class="visually-hidden">{{ cell.fault }}</span>
    <AppBadge v-if="cell.tag" class="tag">{{ cell.tag }}</AppBadge>
  </div>
</template>

<style scoped>
.content {
  position: absolute;
  inset: 0;
  gap: 6px;
  padding: inherit;
  cursor: cell;
  user-select: none;
}

.numeric {
  justify-content: end;
}

.faint {
  color: light-dark(#646a78, #9196a3);
  font-style: italic;
}

/* An italic's last letter leans out of its box. */
.faint .truncate {
  margin-right: -2px;
  padding-right: 2px;
}

.fault {
  background: var(--danger-soft);
  color: var(--danger);
}

.aside {
  flex: 1;
  font-weight: 400;
}

.strong {
  background: var(--surface-sunken);
  font-weight: 600;
}

.tint,
.both {
  background: var(--warning-soft);
  font-weight: 600;
}

.corner::before,
.both::before {
  content: '';
  position: absolute;
  top: 0;
  right: 0;
  border: 3.5px solid var(--warning);
  border-bottom-color: transparent;
  border-left-color: transparent;
}

.selected {
  background: var(--surface-selected);
}

.tag {
  margin-left: auto;
}
</style>
