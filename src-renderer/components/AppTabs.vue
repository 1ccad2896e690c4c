<script setup lang="ts" generic="Value extends string">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';

defineProps<{ label: string; tabs: readonly { value: Value; label: string; count?: string }[] }>();
const chosen = defineModel<Value>({ required: true });
</script>

<template>
  <TabsRoot v-model="chosen" class="tabs">
    <div class="bar row">
      <TabsList class="list" :aria-label="label">
        <TabsTrigger v-for="tab in tabs" :key="tab.value" class="tab" :value="tab.value">
          {{ tab.label }}
          <span v-if="tab.count" class="count">{{ tab.count }}</span>
        </TabsTrigger>
      </TabsList>
      <div v-if="$slots.actions" class="actions row"><slot name="actions" /></div>
    </div>
    <TabsContent v-for="tab in tabs" :key="tab.value" class="panel" :value="tab.value">
      <slot :name="tab.value" />
    </TabsContent>
  </TabsRoot>
</template>

<style scoped>
.tabs,
.panel:not([hidden]) {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}

.panel {
  overflow: auto;
  outline-offset: -2px;
}

.bar {
  flex: none;
  flex-wrap: wrap;
  row-gap: 0;
  padding: 0 var(--space-4) 0 var(--space-2);
  border-bottom: 1px solid var(--border);
}

.list {
  display: flex;
  flex-wrap: wrap;
}

.actions {
  min-height: 30px;
  margin-left: auto;
}

.tab {
  height: 36px;
  margin-bottom: -1px;
  padding: 0 var(--space-2);
  border: 0;
  border-bottom: 2px solid transparent;
  background: none;
  color: var(--text-muted);
  font-weight: 500;
  white-space: nowrap;
  cursor: pointer;
  outline-offset: -2px;
}

.tab:hover,
.tab[aria-selected='true'] {
  color: var(--text);
}

.tab[aria-selected='true'] {
  border-color: var(--accent);
}

.count {
  margin-left: 2px;
  padding: 1px 6px;
  border-radius: 9px;
  background: var(--surface-hover);
  font-size: 11px;
}
</style>
