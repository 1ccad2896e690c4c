export interface Throttled {
  now(): void;
  /** Acts at once if it has not lately, and else when the interval is over. */
  soon(): void;
  /** Forgets a `soon` that is still waiting. */
  drop(): void;
}

export function throttled(act: () => void, intervalMs: number): Throttled {
  let lastTime = -Infinity;
  let timer: NodeJS.Timeout | undefined;

  function drop(): void {
    clearTimeout(timer);
    timer = undefined;
  }

  function now(): void {
    drop();
    lastTime = performance.now();
    act();
  }

  function soon(): void {
    const wait = lastTime + intervalMs - performance.now();
    if (wait <= 0) now();
    else timer ??= setTimeout(now, wait);
  }

  return { now, soon, drop };
}
