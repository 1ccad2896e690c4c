import type { z } from 'zod';
import type { Handlers, Method, Reply } from '../../shared/api/contract.ts';
import { REQUESTS } from '../../shared/api/requests.ts';
import { InputError } from '../../shared/basics/input-error.ts';
import { CancelledError } from '../jobs/job-errors.ts';

const FAILURE_MESSAGE =
  'Something went wrong inside Basesurge. Try again; if it keeps happening, send the log ' +
  '(Help → Show Log) with a bug report.';

export function isMethod(name: unknown): name is Method {
  return typeof name === 'string' && Object.hasOwn(REQUESTS, name);
}

/** Calls the method's handler, once the request has passed its schema. */
export function handleRequest(handlers: Handlers, method: Method, request: unknown): unknown {
  const checked = REQUESTS[method].safeParse(request);
  if (!checked.success) throw new InputError(describeIssue(checked.error.issues[0]));
  return handlers[method](checked.data as never);
}

/** The outcome of some work in the form that crosses to the window. */
export async function replyWith<Value>(
  work: () => Value | Promise<Value>,
  onFailure: (error: unknown) => void,
): Promise<Reply<Value>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    if (error instanceof InputError) return { ok: false, kind: 'refused', message: error.message };
    if (error instanceof CancelledError) {
      return { ok: false, kind: 'cancelled', message: error.message };
    }
    onFailure(error);
    return { ok: false, kind: 'failed', message: FAILURE_MESSAGE };
  }
}

/** Such as "Regular unit cost: cannot be negative". */
function describeIssue({ path, message }: z.core.$ZodIssue): string {
  const field = path.findLast((key) => typeof key === 'string') ?? 'request';
  const words = field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return `${words.charAt(0).toUpperCase()}${words.slice(1)}: ${message}`;
}
