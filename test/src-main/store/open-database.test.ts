import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, onTestFinished } from 'vitest';
import { listBackups } from '../../../src-main/store/backups.ts';
import { Connection } from '../../../src-main/store/connection.ts';
import { databasePath, schemaVersion } from '../../../src-main/store/database-file.ts';
import { MIGRATIONS } from '../../../src-main/store/migrations.ts';
import { openDatabase } from '../../../src-main/store/open-database.ts';
import { Scenarios } from '../../../src-main/store/scenarios.ts';
import { explainStoreFailure } from '../../../src-main/store/store-error.ts';
import { openStore } from '../../../src-main/store/store.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { addScenario, filesIn, inspect, save, scenarioNames, scenarioOf } from './test-store.ts';

async function folderWithData() {
  const folder = temporaryFolder();
  await addScenario(folder, 'Mine', 500);
  return folder;
}

function expectRefusal(folder, fault, words) {
  const before = filesIn(folder);
  expect(() => openStore(folder)).toThrow(
    expect.objectContaining({ fault, message: expect.stringContaining(words) }),
  );
  expect(filesIn(folder)).toEqual(before);
}

describe('a database that cannot be used is refused and left as it is', () => {
  it.each([
    ['is not a database', () => Buffer.from('item,date,quantity\n'.repeat(100))],
    ['is cut short', (bytes) => bytes.subarray(0, bytes.length / 2)],
    ['has a page overwritten', (bytes) => bytes.fill(7, bytes.length - 4096)],
  ])('when it %s', async (_name, damage) => {
    const folder = await folderWithData();
    writeFileSync(databasePath(folder), damage(readFileSync(databasePath(folder))));
    expectRefusal(folder, 'damaged', 'Restore a backup');
  });

  it('when it has been emptied, though it has backups', async () => {
    const folder = await folderWithData();
    const store = openStore(folder);
    await store.backUpDaily(new Date());
    store.close();
    writeFileSync(databasePath(folder), '');
    expectRefusal(folder, 'damaged', 'Restore a backup');
  });

  it('when it is another program’s', () => {
    const folder = temporaryFolder();
    inspect(folder, (database) => database.exec('CREATE TABLE songs (title)'));
    expectRefusal(folder, 'damaged', folder);
  });

  it('when it is from a newer version', async () => {
    const folder = await folderWithData();
    openDatabase(folder, [...MIGRATIONS, 'CREATE TABLE later (id)']).close();
    expectRefusal(folder, 'newer', 'newer version of Basesurge');
  });

  // Permissions bind neither root nor, on a folder, Windows.
  it.runIf(process.getuid?.() > 0)('when its folder is read-only', async () => {
    const folder = await folderWithData();
    chmodSync(folder, 0o555);
    onTestFinished(() => chmodSync(folder, 0o755));
    expectRefusal(folder, 'read-only', 'may not write');
  });
});

it('says that the disk is full, keeps what was saved, and saves again once there is room', async () => {
  const folder = await folderWithData();
  const database = openDatabase(folder);
  onTestFinished(() => database.close());
  const store = { scenarios: new Scenarios(new Connection(database)) };
  const before = await store.scenarios.read(1);
  const pageCount = database.pragma('page_count', { simple: true });

  database.pragma(`max_page_count = ${pageCount + 15}`);
  const failure = await save(store, 1, scenarioOf('Larger', 2000)).catch((error) => error);
  expect(explainStoreFailure(failure, folder).message).toContain('is full');
  expect(await store.scenarios.read(1)).toEqual(before);

  database.pragma(`max_page_count = ${pageCount * 100}`);
  await save(store, 1, scenarioOf('Larger', 2000));
  expect((await store.scenarios.read(1)).items.size).toBe(2000);
});

describe('a migration', () => {
  const addColumn = 'ALTER TABLE scenarios ADD COLUMN colour TEXT';

  it('keeps the data, after a backup of the old version', async () => {
    const folder = await folderWithData();
    const database = openDatabase(folder, [...MIGRATIONS, addColumn]);
    expect(database.prepare('SELECT id, colour FROM scenarios').all()).toEqual([
      { id: 1, colour: null },
    ]);
    database.close();

    const [backup, ...others] = listBackups(folder);
    expect([backup.kind, others]).toEqual(['before-update', []]);
    const copy = new Sqlite(backup.path);
    expect(schemaVersion(copy)).toBe(MIGRATIONS.length);
    copy.close();
  });

  it('that is a function and fails leaves the old version whole', async () => {
    const folder = await folderWithData();
    function halfDone(database) {
      database.exec('DELETE FROM revisions');
      throw new Error('Half done');
    }
    expect(() => openDatabase(folder, [...MIGRATIONS, halfDone])).toThrow('Half done');
    expect(scenarioNames(folder)).toEqual(['Mine']);
  });

  it('that fails leaves the old version whole', async () => {
    const folder = await folderWithData();
    expect(() =>
      openDatabase(folder, [...MIGRATIONS, 'DELETE FROM revisions', 'NONSENSE']),
    ).toThrow();
    expect(scenarioNames(folder)).toEqual(['Mine']);
  });
});
