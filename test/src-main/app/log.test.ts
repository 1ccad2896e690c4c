import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { Log } from '../../../src-main/app/log.ts';
import { StoreError } from '../../../src-main/store/store-error.ts';
import { temporaryFolder } from '../../temporary-folder.ts';

let folder, log;
beforeEach(() => {
  folder = temporaryFolder();
  log = new Log(join(folder, 'logs', 'basesurge.log'));
});

test('a failure is logged by kind, code and place, without what its message quotes', () => {
  const message = 'cannot read "Widget 4711"\n    at Widget (cell.ts:47:11)';
  log.failure('previewImport', Object.assign(new RangeError(message), { code: 'E_CELL' }));
  log.failure('editItems', 'Widget 4711');
  log.failure('Saving', new StoreError('full', 'Widget'));

  const text = readFileSync(log.path, 'utf8');
  expect(text).toContain('error previewImport failed: RangeError (E_CELL)');
  expect(text).toContain('log.test.ts');
  expect(text).toContain('editItems failed: a thrown string');
  expect(text).toMatch(/Saving failed: \w+ \(full\)/);
  expect(text).not.toContain('Widget');
});

test('a long log is set aside, so that two files are the most there ever are', () => {
  for (const letter of 'abc') log.write('info', letter.repeat(1_100_000));
  log.write('info', 'latest');

  expect(statSync(log.path).size).toBeLessThan(100);
  expect(readFileSync(`${log.path}.old`, 'utf8')).toMatch(/ info c+\n$/);
});

test('a log that cannot be written does not stop the app', () => {
  writeFileSync(join(folder, 'logs'), 'a file where the folder should be');
  expect(() => log.write('info', 'started')).not.toThrow();
});
