import Sqlite from 'better-sqlite3';
import { expect, it, vi } from 'vitest';
import { listBackups } from '../../../src-main/store/backups.ts';
import { openApp } from './test-app.ts';

async function usedFolder() {
  const app = openApp();
  await app.call('createScenario', { name: 'Yesterday' });
  await app.close();
  return app.folder;
}

it('leaves a launch alone, but backs up before the day’s first change', async () => {
  const folder = await usedFolder();
  const app = openApp({ folder });
  await app.call('scenario', { scenarioId: 1 });
  expect(listBackups(folder)).toEqual([]);

  await app.call('updateScenario', { scenarioId: 1, name: 'Today' });
  const backup = new Sqlite(listBackups(folder)[0].path);
  const names = backup.prepare(`SELECT details ->> 'name' FROM revisions`).pluck().all();
  backup.close();
  expect(names).toEqual(['Yesterday']);
});

it('backs up soon after a launch where nothing changes', async () => {
  const folder = await usedFolder();
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  openApp({ folder });
  vi.advanceTimersByTime(10_000).useRealTimers();
  await expect.poll(() => listBackups(folder), { timeout: 20_000 }).toHaveLength(1);
});
