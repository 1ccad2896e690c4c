<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import {
  DropdownMenuContent,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui';
import type { Component } from 'vue';
import AppButton from './AppButton.vue';
import MenuEntries from './MenuEntries.vue';
import type { MenuEntry } from './menu-entry.ts';

const { align = 'end' } = defineProps<{
  label: string;
  entries: MenuEntry[];
  icon?: Component;
  iconOnly?: boolean;
  variant?: 'plain' | 'primary' | 'ghost';
  align?: 'start' | 'end';
}>();
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child>
      <slot>
        <AppButton v-if="iconOnly" :icon="icon" :variant="variant" :label="label" />
        <AppButton v-else :icon="icon" :variant="variant">{{ label }} <ChevronDown /></AppButton>
      </slot>
    </DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="app-menu" :align="align" :side-offset="4" :collision-padding="8">
        <MenuEntries :entries="entries" />
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style>
.app-menu {
  z-index: 30;
  min-width: 190px;
  max-width: 380px;
  max-height: var(--reka-dropdown-menu-content-available-height);
  padding: var(--space-1);
  overflow-y: auto;
  border: 1px solid var(--border);
  border-radius: 8px;
  outline: none;
  background: var(--surface-raised);
  box-shadow: var(--shadow);
}

.app-menu-entry {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  height: var(--control-height);
  padding: 0 var(--space-3) 0 var(--space-2);
  border-radius: 4px;
  outline: none;
  cursor: default;

  &[data-state='open'] {
    background: var(--surface-hover);
  }

  &[data-highlighted] {
    background: var(--accent-fill);
    color: var(--on-accent);
  }

  &[data-disabled] {
    opacity: 0.5;
  }

  &.danger:not([data-highlighted]) {
    color: var(--danger);
  }

  .mark {
    display: flex;
    flex: none;
    width: 15px;
  }
}

.app-menu-separator {
  margin: var(--space-1) 0;
  border-top: 1px solid var(--border);
}
</style>
