import type { Component } from 'vue';

export type MenuEntry =
  | 'separator'
  | {
      label: string;
      icon?: Component;
      /** Set, even to false, on entries that can be ticked. */
      checked?: boolean;
      keepOpen?: boolean;
      disabled?: boolean;
      danger?: boolean;
      run: () => unknown;
    };
