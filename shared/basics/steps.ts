/** Long work that yields between its small steps, so that the caller can pause it. */
export type Steps<Result> = Generator<void, Result, void>;

/** Does the work without a pause. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
