import { vi } from 'vitest';

/** Stands where the preload would, and lets a test answer each request when it chooses. */
export function fakeBridge() {
  const asked = [];
  const listeners = new Set();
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
      listen(listener) {
        listeners.add(listener);
        return () => listeners.delete(listener);
      },
    },
  });
  function change(what, scenarioId) {
    for (const listener of listeners) listener({ type: 'changed', what, scenarioId });
  }
  return { asked, change };
}

export const settled = () => new Promise((resolve) => setTimeout(resolve));
