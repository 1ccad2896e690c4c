/**
 * Input that Basesurge refuses. The message is shown to the planner as it is, so it names the
 * file, the place, the cause and the fix. The command line exits with status 2 on it.
 */
export class InputError extends Error {
  override readonly name = 'InputError';
}
