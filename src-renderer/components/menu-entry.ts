import type { Component } from 'vue';

export interface MenuAction {
  label: string;
  icon?: Component;
  /** Set, even to false, on entries that can be ticked. */
  checked?: boolean;
  keepOpen?: boolean;
  disabled?: boolean;
  danger?: boolean;
  run: () => unknown;
}

export type MenuEntry = 'separator' | MenuAction | { label: string; entries: MenuEntry[] };
