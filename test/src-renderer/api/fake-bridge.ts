import { onTestFinished, vi } from 'vitest';
import { effectScope } from 'vue';
import { startListening } from '../../../src-renderer/api/client.ts';

/** Stands where the preload would, and lets a test answer each request when it chooses. */
export function fakeBridge() {
  const asked = [];
  let emit;
  vi.stubGlobal('window', {
    basesurge: {
      call: (method, request) =>
        new Promise((reply) => {
          const settle = (answer) => (reply(answer), settled());
          asked.push({
            request,
            answer: (value) => settle({ ok: true, value }),
            refuse: (message) => settle({ ok: false, kind: 'refused', message }),
          });
        }),
      listen: (listener) => (emit = listener),
    },
  });
  startListening();
  const scope = effectScope();
  onTestFinished(() => scope.stop());
  return {
    asked,
    scope,
    change: (what, scenarioId) => emit({ type: 'changed', what, scenarioId }),
  };
}

export const settled = () => new Promise((resolve) => setTimeout(resolve));
