import { defineStore } from 'pinia';
import { computed, reactive, toValue, type MaybeRefOrGetter, type WritableComputedRef } from 'vue';
import type { z } from 'zod';
import { call } from '../api/client.ts';
import { useNotices } from './notices.ts';

/** Choices about the window, each as text, which outlast a restart. */
export const usePreferences = defineStore('preferences', () => {
  const notices = useNotices();
  const stored = reactive(new Map<string, string>());

  function load(preferences: Record<string, string>): void {
    for (const [key, value] of Object.entries(preferences)) stored.set(key, value);
  }

  function save(key: string, value: string): void {
    if (stored.get(key) === value) return;
    stored.set(key, value);
    call('setPreference', { key, value }).catch(notices.report);
  }

  return { stored, load, save };
});

/** One remembered choice. A stored value that no longer fits the schema gives the fallback. */
export function usePreference<Value>(
  key: MaybeRefOrGetter<string>,
  schema: z.ZodType<Value>,
  fallback: Value,
): WritableComputedRef<Value> {
  const preferences = usePreferences();
  return computed({
    get: () => schema.safeParse(parseJson(preferences.stored.get(toValue(key)))).data ?? fallback,
    set: (value) => preferences.save(toValue(key), JSON.stringify(value)),
  });
}

function parseJson(text = ''): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
