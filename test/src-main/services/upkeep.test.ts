import Sqlite from 'better-sqlite3';
import { expect, it } from 'vitest';
import { listBackups } from '../../../src-main/store/backups.ts';
import { openApp } from './test-app.ts';

it('leaves a launch alone, but backs up before the day’s first change', async () => {
  const first = openApp();
  const { folder } = first;
  const { scenarioId } = await first.call('createScenario', { name: 'Yesterday' });
  await first.close();

  const app = openApp({ folder });
  await app.call('scenario', { scenarioId });
  expect(listBackups(folder)).toEqual([]);

  await app.call('updateScenario', { scenarioId, name: 'Today' });
  const backup = new Sqlite(listBackups(folder)[0].path);
  const names = backup.prepare(`SELECT details ->> 'name' FROM revisions`).pluck().all();
  backup.close();
  expect(names).toEqual(['Yesterday']);
});
