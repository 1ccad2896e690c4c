import { expect, test, vi } from 'vitest';
import { InputError } from '../../../shared/basics/input-error.ts';
import { handleRequest, isMethod, replyWith } from '../../../src-main/app/replies.ts';
import { CancelledError } from '../../../src-main/jobs/job-errors.ts';

test('only the methods of the contract exist', () => {
  expect(isMethod('appState')).toBe(true);
  expect(['constructor', '__proto__', 'toString', ['appState'], 1].filter(isMethod)).toEqual([]);
});

test('a handler gets its request as the schema cleaned it', () => {
  const handlers = { createScenario: ({ name }) => `made ${name}` };
  expect(handleRequest(handlers, 'createScenario', { name: ' Base ' })).toBe('made Base');
});

test('a request that fails its schema names the field, and reaches no handler', () => {
  const updateScenario = vi.fn();
  const update = (request) => () => handleRequest({ updateScenario }, 'updateScenario', request);

  expect(update({ scenarioId: 1, currency: 'euros' })).toThrow(
    new InputError('Currency: must be a code such as EUR'),
  );
  expect(update({ scenarioId: 1, planDate: 'soon' })).toThrow(/^Plan date: /);
  expect(update({ scenarioId: 1, path: 'plan.xlsx' })).toThrow(InputError);
  expect(update(undefined)).toThrow(InputError);
  expect(updateScenario).not.toHaveBeenCalled();
});

test('a reply tells a refusal and a cancellation from a failure, and only that is logged', async () => {
  const onFailure = vi.fn();
  const replyTo = (error) => replyWith(() => Promise.reject(error), onFailure);
  const bug = new TypeError('x is undefined');

  expect(await replyWith(() => 7, onFailure)).toEqual({ ok: true, value: 7 });
  expect(await replyTo(new InputError('No.'))).toEqual({
    ok: false,
    kind: 'refused',
    message: 'No.',
  });
  expect(await replyTo(new CancelledError())).toMatchObject({ kind: 'cancelled' });
  expect(await replyTo(bug)).toMatchObject({
    kind: 'failed',
    message: expect.stringContaining('Show Log'),
  });
  expect(onFailure.mock.calls).toEqual([[bug]]);
});
