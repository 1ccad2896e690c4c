import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scenarioFilesIn } from '../../../src-main/app/scenario-arguments.ts';

test('scenario files are found by path or URL, and switches are passed over', () => {
  const folder = resolve('plans');
  const url = pathToFileURL(resolve('Año nuevo.basesurge')).href;
  const args = ['app', '--user-data-dir=my.basesurge', 'Q1.BASESURGE', 'history.csv', url];

  expect(scenarioFilesIn(args, folder)).toEqual([
    resolve('plans', 'Q1.BASESURGE'),
    resolve('Año nuevo.basesurge'),
  ]);
});
