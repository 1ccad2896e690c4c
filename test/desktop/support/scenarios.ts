import { writeCatalogue } from '../../bench/catalogue.ts';
import { expect, temporaryFolder, type RunningApp } from '../harness.ts';

/** Imports a file without the import dialog, taking every guess. Gives the scenario's id. */
export async function importFile(app: RunningApp, kind, path: string, scenarioId?: number) {
  await app.answerOpenDialog(path);
  const { token } = await app.call('chooseFile', { kind });
  const request = { scenarioId, token, kind, mapping: {}, mode: 'replace' } as const;
  return (await app.call('commitImport', request)).scenarioId;
}

/** A new scenario of made-up items, P000001 and up. It starts to solve by itself. */
export async function importCatalogue(app: RunningApp, itemCount: number) {
  const files = writeCatalogue(temporaryFolder(), itemCount, 52);
  const scenarioId = await importFile(app, 'history', files.history);
  return importFile(app, 'items', files.items, scenarioId);
}

export async function resultsOf(app: RunningApp, scenarioId: number) {
  return (await app.call('listResults', { scenarioId, offset: 0, limit: 500 })).rows;
}

export async function scenarioNames(app: RunningApp) {
  return (await app.call('appState', {})).scenarios.map(({ name }) => name).sort();
}

/** Imports a file as a planner does, from the menu, accepting the preview as it is. */
export async function importThroughDialog(app: RunningApp, kind, path: string) {
  await app.answerOpenDialog(path);
  await app.menu(`import-${kind}`);
  await app.page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await expect(app.page.getByRole('dialog', { name: /^Import / })).toBeHidden();
  const outcome = app.page.getByRole('dialog', { name: /^Imported / });
  if (await outcome.isVisible()) await outcome.getByRole('button', { name: 'Done' }).click();
  await expect(outcome).toBeHidden();
}
