import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { z } from 'zod';
import type { AppState, Task } from '../../shared/api/contract.ts';
import { call, onEvent } from '../api/client.ts';
import { oneAtATime } from '../api/one-at-a-time.ts';
import { useNotices } from './notices.ts';
import { usePreference, usePreferences } from './preferences.ts';

export const SCREEN_NAMES = ['data', 'demand', 'policy', 'orders', 'compare', 'suppliers'] as const;
export type ScreenName = (typeof SCREEN_NAMES)[number];

/** What belongs to the window as a whole, whichever scenario is open. */
export const useAppStore = defineStore('app', () => {
  const notices = useNotices();
  const preferences = usePreferences();
  const state = shallowRef<AppState>();
  const tasks = shallowRef<Task[]>([]);
  const screen = usePreference('screen', z.enum(SCREEN_NAMES), 'data');

  const refresh = oneAtATime(async () => {
    const fresh = await call('appState', {});
    if (!state.value) {
      preferences.load(fresh.preferences);
      tasks.value = fresh.tasks;
    }
    state.value = fresh;
  });

  onEvent('tasks', (event) => (tasks.value = event.tasks));
  onEvent('changed', ({ what }) => {
    if (what === 'inputs') refresh().catch(notices.report);
  });

  return {
    state,
    tasks,
    screen,
    locale: computed(() => state.value?.locale ?? navigator.language),
    scenarios: computed(() => state.value?.scenarios ?? []),
    refresh,
  };
});
