import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, temporaryFolder, test } from './harness.ts';
import { cell, keys, openTab } from './support/grid.ts';
import { openWeeklyDemand } from './support/screens.ts';

/** From 6 January 2025, so the week of 26 May is being planned. The tenth week sold double. */
const weeksOf = (mean: number) =>
  Array<number>(20)
    .fill(mean)
    .with(9, 2 * mean);

test('a planner marks a promotion, edits the forecast and exports it', async ({ app }) => {
  const { page } = app;
  const scenarioId = await openWeeklyDemand(app, { BOLT: weeksOf(100), NUT: weeksOf(300) });
  const dialog = page.getByRole('dialog');
  const column = (heading: string, texts: string[]) =>
    Promise.all(
      texts.map(async (text, row) => expect(await cell(app, row, heading)).toHaveText(text)),
    );
  await app.menu('go-demand');

  await test.step('marks a past promotion for all items, and sees what it lifted', async () => {
    await openTab(app, 'Edits and promotions');
    await page.getByRole('button', { name: 'Add a promotion…' }).click();
    await dialog.getByLabel('First day').fill('2025-03-10');
    await dialog.getByLabel('Last day').fill('2025-03-16');
    await dialog.getByRole('button', { name: 'Apply' }).click();
    await expect(await cell(app, 0, 'Lifted')).toHaveText('+100%');
  });

  await test.step('types a figure and a total, and empties the figure', async () => {
    await openTab(app, 'Forecast');
    await (await cell(app, 1, 'May 26')).click();
    await keys(app, '150{Enter}');
    await column('May 26', ['450', '150', '300']);
    await keys(app, '{ArrowUp}');
    await expect(page.getByText('Basesurge forecasts 100 units, so this is +50%')).toBeVisible();
    await keys(app, '{Delete}{ArrowUp}{ArrowRight}1000{Enter}');
    await column('May 26', ['400', '100', '300']);
    await column('Jun 2', ['1,000', '250', '750']);
  });

  await test.step('plans a promotion for two selected weeks, and can undo it', async () => {
    await keys(app, '{ArrowRight}{Shift+ArrowRight}');
    await page.getByRole('button', { name: 'Adjust…' }).click();
    await dialog.getByLabel('It is a promotion').check();
    await expect(dialog).toContainText('Earlier promotions of this item sold +100%');
    await dialog.getByLabel('Note').fill('Trade fair');
    await dialog.getByLabel('Amount').fill('80');
    await keys(app, '{Enter}');
    await column('Jun 16', ['480', '180', '300']);
    await app.menu('undo');
    await column('Jun 16', ['400', '100', '300']);
    await app.menu('redo');
    await column('Jun 9', ['480', '180', '300']);
    const { forecast } = await app.call('demandReport', { scenarioId, item: 'BOLT' });
    expect(forecast.slice(0, 5).map(({ mean }) => Math.round(mean))).toEqual([
      100, 250, 180, 180, 100,
    ]);
  });

  await test.step('is told of that promotion when adjusting the same week', async () => {
    await (await cell(app, 0, 'Jun 16')).click();
    await page.getByRole('button', { name: 'Adjust…' }).click();
    await expect(dialog).toContainText(/already have a promotion .Trade fair. \(BOLT/);
    await dialog.getByRole('button', { name: 'Cancel' }).click();
  });

  await test.step('exports the table', async () => {
    const path = join(temporaryFolder(), 'forecast.csv');
    await app.answerSaveDialog(path);
    await page.getByRole('button', { name: 'Export' }).click();
    await page.getByRole('menuitem', { name: 'CSV…' }).click();
    await expect(page.getByText('Saved forecast.csv')).toBeVisible();
    expect(readFileSync(path, 'utf8')).toContain(',100,250,180,180,100,');
  });

  await test.step('changes the promotion in the list, and deletes it by keyboard', async () => {
    await openTab(app, 'Edits and promotions');
    await page.getByText('Trade fair').dblclick();
    await dialog.getByLabel('Amount').fill('50');
    await keys(app, '{Enter}');
    await column('Change', ['+50%', '1,000 units in all']);
    await page.getByRole('grid').press('Delete');
    await column('Change', ['1,000 units in all']);
  });
});
