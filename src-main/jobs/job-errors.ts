/** The planner, or newer work, cancelled the job. */
export class CancelledError extends Error {
  override readonly name = 'CancelledError';

  constructor() {
    super('Cancelled');
  }
}

/** The job threw, its worker died or it fell silent, on every attempt. */
export class JobFailedError extends Error {
  override readonly name = 'JobFailedError';
}
