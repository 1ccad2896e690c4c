import { join } from 'node:path';
import { expect, temporaryFolder, test } from './harness.ts';
import { scenarioNames } from './support/scenarios.ts';

test('scenarios are made, renamed, copied, deleted and shared, and outlast a restart', async ({
  app,
  launch,
}) => {
  const { page } = app;
  const switcher = page.getByRole('button', { name: /^Scenario/ });
  async function choose(name: string) {
    await switcher.click();
    await page.getByRole('menu').getByText(name, { exact: true }).click();
  }
  async function giveName(name: string) {
    await page.getByRole('dialog').getByLabel('Name', { exact: true }).fill(name);
    await page.keyboard.press('Enter');
  }

  await page.getByRole('button', { name: /^Open the sample/ }).click();
  await choose('Name and notes…');
  await page.getByRole('textbox', { name: 'Notes' }).fill('Prices as quoted in March');
  await giveName(' ');
  await expect(page.getByRole('alert')).toHaveText('Give the scenario a name.');
  await giveName('Base');
  await expect(page.getByRole('navigation')).toContainText('Prices as quoted in March');

  await choose('Duplicate…');
  await expect(page.getByRole('dialog').getByLabel('Name')).toBeFocused();
  await giveName('Tariff');
  await expect(switcher).toContainText('Tariff');
  const file = join(temporaryFolder(), 'tariff.basesurge');
  await app.answerSaveDialog(file);
  await choose('Export to a file…');
  await expect(page.getByText('Saved tariff.basesurge')).toBeVisible();

  await choose('Delete');
  await expect(switcher).toContainText('Base');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(switcher).toContainText('Tariff');
  await app.menu('redo');
  await expect(switcher).toContainText('Base');

  await choose('New scenario…');
  await giveName('Empty');
  await expect(switcher).toContainText('Empty');
  await app.menu('go-policy');
  await expect(page.getByText('No demand history yet')).toBeVisible();

  await app.answerOpenDialog(file);
  await choose('Import a scenario…');
  await expect(switcher).toContainText('Tariff');
  await page.getByRole('button', { name: 'Columns' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'Pattern' }).click();
  await expect(page.getByRole('columnheader', { name: 'Pattern' })).toBeVisible();
  await app.close();

  const again = await launch({ dataFolder: app.dataFolder });
  await expect(again.page.getByRole('button', { name: /^Scenario/ })).toContainText('Tariff');
  await expect(again.page.getByRole('columnheader', { name: 'Pattern' })).toBeVisible();
  expect(await scenarioNames(again)).toEqual(['Base', 'Empty', 'Tariff']);
});
