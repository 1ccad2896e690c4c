/**
 * Never runs `work` twice at once, so replies cannot overtake each other. However many calls come
 * during a run, one more run follows it. Each call resolves once a run begun after it has ended.
 */
export function oneAtATime(work: () => Promise<void>): () => Promise<void> {
  let running: Promise<void> | undefined;
  let queued: Promise<void> | undefined;

  function run(): Promise<void> {
    if (!running) return (running = work().finally(() => (running = undefined)));
    const again = (): Promise<void> => {
      queued = undefined;
      return run();
    };
    return (queued ??= running.then(again, again));
  }
  return run;
}
