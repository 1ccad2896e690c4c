import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { listBackups, restoreBackup, setAsideDatabase } from '../../../src-main/store/backups.ts';
import { databasePath } from '../../../src-main/store/database-file.ts';
import { openStore } from '../../../src-main/store/store.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { addScenario, filesIn, scenarioNames } from './test-store.ts';

async function backUpOn(folder, ...times) {
  const store = openStore(folder);
  for (const [day, hour] of times) await store.backUpDaily(new Date(2020, 0, day, hour));
  store.close();
}

/** Has Monday's scenario in a backup, and Tuesday's only in the database. */
async function folderWithBackup() {
  const folder = temporaryFolder();
  await addScenario(folder, 'Monday');
  await backUpOn(folder, [6, 9]);
  await addScenario(folder, 'Tuesday');
  return { folder, backup: listBackups(folder)[0].path };
}

const setAside = (folder) =>
  Object.entries(filesIn(folder)).flatMap(([name, hex]) =>
    name.startsWith('set-aside') ? [Buffer.from(hex, 'hex').toString()] : [],
  );

it('backs up once a day, and keeps the last five', async () => {
  const folder = temporaryFolder();
  await backUpOn(
    folder,
    ...[1, 2, 3, 4, 5, 6, 7].flatMap((day) => [
      [day, 9],
      [day, 17],
    ]),
  );

  const times = listBackups(folder).map(({ madeAt }) => [madeAt.getDate(), madeAt.getHours()]);
  expect(times).toEqual([7, 6, 5, 4, 3].map((day) => [day, 9]));
  expect(readdirSync(join(folder, 'backups'))).toHaveLength(5);
});

it('restores a backup, and can take that back', async () => {
  const { folder, backup } = await folderWithBackup();
  restoreBackup(folder, backup);
  expect(scenarioNames(folder)).toEqual(['Monday']);

  const [replaced] = listBackups(folder);
  expect(replaced.label).toBe('Before a restore');
  restoreBackup(folder, replaced.path);
  expect(scenarioNames(folder)).toEqual(['Monday', 'Tuesday']);
});

it('keeps a damaged database beside the one restored', async () => {
  const { folder, backup } = await folderWithBackup();
  writeFileSync(databasePath(folder), 'what is left of it');
  restoreBackup(folder, backup);

  expect(scenarioNames(folder)).toEqual(['Monday']);
  expect(setAside(folder)).toEqual(['what is left of it']);
});

it.each(['', 'not a database'])(
  'refuses a backup that holds "%s", and changes nothing',
  async (text) => {
    const { folder, backup } = await folderWithBackup();
    writeFileSync(backup, text);
    const before = filesIn(folder);

    expect(() => restoreBackup(folder, backup)).toThrow('nothing was restored');
    expect(filesIn(folder)).toEqual(before);
  },
);

it('starts afresh without deleting anything', async () => {
  const { folder } = await folderWithBackup();
  writeFileSync(databasePath(folder), 'what is left of it');
  setAsideDatabase(folder);

  expect(scenarioNames(folder)).toEqual([]);
  expect(setAside(folder)).toEqual(['what is left of it']);
  expect(listBackups(folder)).toHaveLength(1);
});
