import { copyFileSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { databasePath } from '../../../src-main/store/database-file.ts';
import { openStore } from '../../../src-main/store/store.ts';
import { contentsOf } from '../../fixtures/releases/contents.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { inspect } from '../store/test-store.ts';
import { openApp } from './test-app.ts';

const RELEASES = join(import.meta.dirname, '../../fixtures/releases');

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

  it('has a scenario file that opens whole, and is planned', async () => {
    const app = openApp();
    app.dialogs.path = join(kept, 'scenario.basesurge');
    const { scenarioId } = await app.call('importScenario');
    await expectWhole(app, scenarioId, expected.scenarios[0]);
  });
});
