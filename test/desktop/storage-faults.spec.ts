import Sqlite from 'better-sqlite3';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { listBackups } from '../../src-main/store/backups.ts';
import { expect, temporaryFolder, test } from './harness.ts';
import { databaseIn, expectSoundDatabases } from './support/data-folder.ts';
import { scenarioNames } from './support/scenarios.ts';
import { startUpDialogs } from './support/start-up-dialogs.ts';

const IS_ROOT = process.getuid?.() === 0;

/** A data folder, closed, whose one scenario "Kept" is also in the daily backup of its second start. */
async function usedFolder(launch) {
  const app = await launch();
  await app.call('createScenario', { name: 'Kept' });
  await app.close();
  const again = await launch({ dataFolder: app.dataFolder });
  await again.call('updateScenario', { scenarioId: 1, notes: 'The day’s first change' });
  expect(listBackups(app.dataFolder)).toMatchObject([{ kind: 'daily' }]);
  await again.close();
  return app.dataFolder;
}

function setAsideIn(folder: string) {
  const names = fs.readdirSync(folder).filter((name) => /^set-aside-.*\.db$/.test(name));
  return names.map((name) => fs.readFileSync(join(folder, name)));
}

test('a damaged database is reported, kept, and replaced by a backup on request', async ({
  launch,
}) => {
  const dataFolder = await usedFolder(launch);
  const damaged = fs.readFileSync(databaseIn(dataFolder)).fill(0xa5, 4096);
  fs.writeFileSync(databaseIn(dataFolder), damaged);

  const [dialog] = await startUpDialogs(dataFolder, ['Quit']);
  expect(dialog.detail).toContain(`The database in ${dataFolder} is damaged`);
  expect(fs.readFileSync(databaseIn(dataFolder)).equals(damaged)).toBe(true);

  expect(await startUpDialogs(dataFolder, ['Restore'])).toHaveLength(1);
  expect(setAsideIn(dataFolder).map((bytes) => bytes.equals(damaged))).toEqual([true]);
  expect(await scenarioNames(await launch({ dataFolder }))).toEqual(['Kept']);
});

test('a database from a newer version is left as it is', async ({ launch }) => {
  const dataFolder = await usedFolder(launch);
  const database = new Sqlite(databaseIn(dataFolder));
  database.pragma('user_version = 9999');
  database.close();
  const newer = fs.readFileSync(databaseIn(dataFolder));

  const [dialog] = await startUpDialogs(dataFolder, ['Set It Aside']);
  expect(dialog.detail).toContain('saved by a newer version of Basesurge');
  expect(setAsideIn(dataFolder).map((bytes) => bytes.equals(newer))).toEqual([true]);
  expect(await scenarioNames(await launch({ dataFolder }))).toEqual([]);
});

test('a read-only data folder is reported, and nothing in it changes', async ({ launch }) => {
  test.skip(process.platform === 'win32', 'Windows ignores the mode of a folder.');
  const dataFolder = await usedFolder(launch);
  const before = fs.readFileSync(databaseIn(dataFolder));
  // Root may write anywhere unless it gives up the right to.
  const rights = ['--bounding-set=-dac_override', '--inh-caps=-dac_override'];
  const asOwner = IS_ROOT ? ['setpriv', ...rights] : [];

  fs.chmodSync(dataFolder, 0o555);
  const dialogs = await startUpDialogs(dataFolder, ['Try Again', 'Quit'], asOwner).finally(() =>
    fs.chmodSync(dataFolder, 0o755),
  );

  const expected = {
    detail: expect.stringContaining(`may not write to its data folder, ${dataFolder}`),
    buttons: ['Try Again', 'Quit'],
  };
  expect(dialogs).toEqual([expected, expected]);
  expect(fs.readFileSync(databaseIn(dataFolder)).equals(before)).toBe(true);
});

test('a full disk refuses changes and exports, and all goes on once there is room', async ({
  launch,
}) => {
  const disk = temporaryFolder();
  const mounting = IS_ROOT && spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=64m', 'tmpfs', disk]);
  test.skip(!mounting || mounting.status !== 0, 'Only root on Linux can mount a disk to fill.');
  try {
    const dataFolder = join(disk, 'data');
    const app = await launch({ dataFolder });
    const { scenarioId } = await app.call('createScenario', { name: 'Kept' });
    const exported = join(disk, 'kept.basesurge');
    await app.answerSaveDialog(exported);
    await app.call('exportScenario', { scenarioId });
    const firstExport = fs.readFileSync(exported);

    const filler = join(disk, 'filler');
    const fill = () => fs.appendFileSync(filler, Buffer.alloc(64 * 2 ** 20));
    const edits = Array.from({ length: 5000 }, (_, n) => ({ item: `I${n}`, set: { onHand: n } }));
    const full = { kind: 'refused', message: expect.stringMatching(/disk.* is full/) };
    expect(fill).toThrow('ENOSPC');
    expect(await app.reply('editItems', { scenarioId, edits })).toMatchObject(full);
    expect((await app.call('scenario', { scenarioId })).itemCount).toBe(0);
    expect(fill).toThrow('ENOSPC');
    expect(await app.reply('exportScenario', { scenarioId })).toMatchObject(full);
    expect(fs.readFileSync(exported)).toEqual(firstExport);

    fs.rmSync(filler);
    await app.call('editItems', { scenarioId, edits });
    await app.close();

    expect(fill).toThrow('ENOSPC');
    const [dialog] = await startUpDialogs(dataFolder, ['Quit']);
    expect(dialog.detail).toEqual(full.message);

    fs.rmSync(filler);
    expectSoundDatabases(dataFolder);
    const again = await launch({ dataFolder });
    expect((await again.call('scenario', { scenarioId })).itemCount).toBe(5000);
    await again.close();
  } finally {
    spawnSync('umount', ['--lazy', disk]);
  }
});

test('a backup is restored from the menu, and what it replaces is backed up', async ({
  launch,
}) => {
  const app = await launch({ dataFolder: await usedFolder(launch) });
  await app.call('createScenario', { name: 'Later' });
  async function restoreNewest() {
    const reloaded = app.page.waitForEvent('load');
    await app.electron.evaluate(({ Menu, dialog }) => {
      dialog.showMessageBox = async (_, { buttons }) => ({ response: buttons.indexOf('Restore') });
      Menu.getApplicationMenu().getMenuItemById('backups').submenu.items[0].click();
    });
    await reloaded;
  }

  await restoreNewest();
  expect(await scenarioNames(app)).toEqual(['Kept']);
  await expect(app.page).toHaveTitle(/^Kept/);
  expect(listBackups(app.dataFolder)[0].kind).toBe('before-restore');

  await restoreNewest();
  expect(await scenarioNames(app)).toEqual(['Kept', 'Later']);
});
