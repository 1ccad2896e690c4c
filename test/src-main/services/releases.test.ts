import { copyFileSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { listBackups, restoreBackup } from '../../../src-main/store/backups.ts';
import { schemaVersion, databasePath } from '../../../src-main/store/database-file.ts';
import { MIGRATIONS } from '../../../src-main/store/migrations.ts';
import { openDatabase } from '../../../src-main/store/open-database.ts';
import { openStore } from '../../../src-main/store/store.ts';
import { contentsOf } from '../../fixtures/releases/contents.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { inspect } from '../store/test-store.ts';
import { openApp } from './test-app.ts';

const RELEASES = join(import.meta.dirname, '../../fixtures/releases');

function dump(database) {
  const tables = database
    .prepare("SELECT name FROM sqlite_schema WHERE type = 'table'")
    .pluck()
    .all();
  const rows = tables.map((name) => [name, database.prepare(`SELECT * FROM ${name}`).all()]);
  return { version: schemaVersion(database), rows: Object.fromEntries(rows) };
}

it('writes what release 0.1.0 refuses: a later schema, and a later scenario file', async () => {
  const app = openApp();
  app.dialogs.path = join(app.folder, 'new.basesurge');
  await app.call('exportScenario', await app.call('createScenario', { name: 'New' }));
  expect(JSON.parse(gunzipSync(readFileSync(app.dialogs.path)).toString()).version).toBeGreaterThan(
    1,
  );
  await app.close();
  const firstSchema = MIGRATIONS.slice(0, 1);
  expect(() => openDatabase(app.folder, firstSchema)).toThrow('newer version');
});

describe.each(readdirSync(RELEASES).filter((name) => /^\d/.test(name)))('release %s', (version) => {
  const kept = join(RELEASES, version);
  const expected = JSON.parse(readFileSync(join(kept, 'contents.json'), 'utf8'));

  function copyOfDatabase() {
    const folder = temporaryFolder();
    copyFileSync(databasePath(kept), databasePath(folder));
    return folder;
  }

  async function expectWhole(app, scenarioId, contents) {
    expect(await contentsOf(app, scenarioId)).toMatchObject(contents);
    // 21 weeks of 7 units, 11 weeks of 2.5, and a last swing of 1 in each of the four items.
    expect((await app.call('scenario', { scenarioId })).history.total).toBe(178.5);
    const totals = await app.call('portfolio', { scenarioId });
    expect(totals).toMatchObject({ plannedCount: 3, skippedCount: 1 });
  }

  it('has a database that opens whole, and is planned', async () => {
    const app = openApp({ folder: copyOfDatabase() });
    const { scenarios, preferences } = await app.call('appState');

    expect(scenarios.map(({ name }) => name)).toEqual(['Weekly plan', 'Duty']);
    expect(preferences).toEqual(expected.preferences);
    for (const [place, { id }] of scenarios.entries()) {
      await expectWhole(app, id, expected.scenarios[place]);
    }
    expect(app.store.preferences.mappings('history').size).toBe(1);
    expect(app.log).toEqual([]);
  });

  it('has a database that migrates to the schema of a new one', () => {
    const [migrated, fresh] = [copyOfDatabase(), temporaryFolder()].map((folder) => {
      openStore(folder).close();
      return inspect(folder, (database) =>
        database.prepare('SELECT sql FROM sqlite_schema ORDER BY name').pluck().all(),
      );
    });
    expect(migrated).toEqual(fresh);
  });

  it('has a database that is backed up as it was before it is migrated, and can be restored', async () => {
    const folder = copyOfDatabase();
    const before = inspect(folder, dump);
    const app = openApp({ folder });
    await app.call('deleteScenario', { scenarioId: 1 });
    await app.close();
    await openApp({ folder }).close();

    const backups = listBackups(folder).filter(({ kind }) => kind === 'before-update');
    expect(backups).toHaveLength(before.version < MIGRATIONS.length ? 1 : 0);
    expect(inspect(folder, dump).version).toBe(MIGRATIONS.length);
    for (const { path } of backups) {
      restoreBackup(folder, path);
      expect(inspect(folder, dump)).toEqual(before);
      await expectWhole(openApp({ folder }), 1, expected.scenarios[0]);
    }
  });

  it('has a history and a backtest that count for what they were', async () => {
    const app = openApp({ folder: copyOfDatabase() });
    expect(await app.call('lastBacktest', { scenarioId: 1 })).toMatchObject({ stale: true });
    app.dialogs.path = join(kept, 'scenario.basesurge');
    const { scenarioId } = await app.call('importScenario');
    const comparison = await app.call('compareScenarios', { scenarioIds: [1, scenarioId] });
    expect(comparison.otherDifferences).toEqual([]);
  });

  it('has a scenario file that opens whole, and is planned', async () => {
    const app = openApp();
    app.dialogs.path = join(kept, 'scenario.basesurge');
    const { scenarioId } = await app.call('importScenario');
    await expectWhole(app, scenarioId, expected.scenarios[0]);
  });
});
