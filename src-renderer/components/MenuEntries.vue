<script setup lang="ts">
import { Check, ChevronRight } from '@lucide/vue';
import {
  DropdownMenuCheckboxItem,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuSeparator,
  DropdownMenuSub,
  DropdownMenuSubContent,
  DropdownMenuSubTrigger,
} from 'reka-ui';
import type { MenuAction, MenuEntry } from './menu-entry.ts';

defineProps<{ entries: MenuEntry[] }>();

function choose(event: Event, { keepOpen, run }: MenuAction): void {
  if (keepOpen) event.preventDefault();
  run();
}
</script>

<template>
  <template v-for="(entry, index) in entries" :key="index">
    <DropdownMenuSeparator v-if="entry === 'separator'" class="app-menu-separator" />
    <DropdownMenuSub v-else-if="'entries' in entry">
      <DropdownMenuSubTrigger class="app-menu-entry">
        <span class="spacer">{{ entry.label }}</span>
        <ChevronRight />
      </DropdownMenuSubTrigger>
      <DropdownMenuPortal>
        <DropdownMenuSubContent
          class="app-menu"
          :side-offset="2"
          :align-offset="-5"
          :collision-padding="8"
        >
          <MenuEntries :entries="entry.entries" />
        </DropdownMenuSubContent>
      </DropdownMenuPortal>
    </DropdownMenuSub>
    <component
      :is="entry.checked === undefined ? DropdownMenuItem : DropdownMenuCheckboxItem"
      v-else
      class="app-menu-entry"
      :class="{ danger: entry.danger }"
      :model-value="entry.checked"
      :disabled="entry.disabled"
      @select="choose($event, entry)"
    >
      <span class="mark">
        <Check v-if="entry.checked" />
        <component :is="entry.icon" v-else-if="entry.icon" />
      </span>
      <span class="truncate">{{ entry.label }}</span>
    </component>
  </template>
</template>
