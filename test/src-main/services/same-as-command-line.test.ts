import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { basesurge, example } from '../cli/run-cli.ts';
import { openApp } from './test-app.ts';

const KINDS = ['history', 'items', 'open-orders'];

it('exports what the command line does, in whichever order the files are imported', async () => {
  const app = openApp();
  const out = join(app.folder, 'command-line.csv');
  const files = KINDS.flatMap((kind) => [`--${kind}`, example(`${kind}.csv`)]);
  const run = basesurge(['plan', ...files, '--currency', 'GBP', '--locale', 'en-GB', '--out', out]);

  const exports = [];
  for (const kinds of [KINDS, KINDS.toReversed()]) {
    const scenario = app.scenario((await app.call('createScenario', { name: 'Plan' })).scenarioId);
    for (const kind of kinds) {
      await scenario.importText(kind, readFileSync(example(`${kind}.csv`), 'utf8'));
    }
    app.dialogs.path = join(app.folder, 'app.csv');
    await scenario.ask('exportPlan', { options: { format: 'csv' } });
    exports.push(readFileSync(app.dialogs.path, 'utf8'));
  }

  expect((await run).status).toBe(0);
  const expected = readFileSync(out, 'utf8');
  expect(expected.split('\n').length).toBeGreaterThan(5);
  expect(exports).toEqual([expected, expected]);
});
