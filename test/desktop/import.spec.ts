import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { addPeriods } from '../../shared/time/calendar.ts';
import { expect, temporaryFolder, test, type RunningApp } from './harness.ts';

async function open(app: RunningApp, kind: 'history' | 'items', name: string, text: string) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, text);
  await app.answerOpenDialog(path);
  await app.menu(`import-${kind}`);
  const dialog = app.page.getByRole('dialog');
  await expect(dialog).toContainText(name);
  return { dialog, importButton: dialog.getByRole('button', { name: 'Import', exact: true }) };
}

function weeklyFile(firstWeek: number, weekCount: number, shipped: number) {
  const lines = Array.from({ length: weekCount }, (_, week) => {
    const date = addPeriods('2025-01-06', 'week', firstWeek + week)
      .split('-')
      .reverse()
      .join('/');
    return `0042;${date};99;${shipped}`;
  });
  return ['Weekly sales', 'SKU;Week;Qty ordered;Qty shipped', ...lines].join('\r\n');
}

const historyOf = async (app: RunningApp) =>
  (await app.call('scenario', { scenarioId: 1 })).history;

test("asks once, and then takes next week's file in one step without counting twice", async ({
  app,
}) => {
  const { dialog, importButton } = await open(app, 'history', 'sales.csv', weeklyFile(0, 9, 10));
  await expect(dialog.getByRole('alert')).toContainText('several columns that may be the demand');
  await expect(importButton).toBeDisabled();
  await dialog.getByRole('button', { name: 'Qty shipped' }).click();
  await expect(dialog).toContainText(/90\s+units.*Jan 6, 2025 – Mar 3, 2025\s+9 weeks/);
  await importButton.click();
  await expect(dialog).toBeHidden();

  // 03/03 and 10/03 could be read month first, were last week's order not remembered.
  await open(app, 'history', 'next.csv', weeklyFile(8, 2, 20));
  await expect(dialog).toContainText('Read like the last file');
  await expect(importButton).toBeFocused();
  await app.page.keyboard.press('Enter');
  await expect(dialog).toContainText('Added 1 week to the history');
  expect((await historyOf(app))?.periodTotals).toEqual([...Array(8).fill(10), 20, 20]);
  await dialog.getByRole('button', { name: 'Done' }).click();

  await open(app, 'items', 'stock.csv', 'Code,Free\n0042,35\n42,1');
  await dialog.getByLabel('Read Free as').selectOption({ label: 'On hand' });
  await expect(dialog).toContainText('36 units');
  await expect(dialog.getByRole('region', { name: 'Worth checking' })).toContainText('42');
  await importButton.click();
  await expect(dialog).toBeHidden();
  expect((await app.call('itemSettings', { scenarioId: 1, item: '0042' })).own.onHand).toBe(35);
});

test('lets each guess be changed, and stores nothing unless told to', async ({ app }) => {
  const lines = [
    'Oslo,A,2025-01-06,5',
    'Rome,A,2025-01-06,6',
    'Oslo,A,2025-02-03,7',
    'Rome,A,2025-02-03,-1',
  ];
  const { dialog, importButton } = await open(
    app,
    'history',
    'sites.csv',
    ['Site,Item,Date,Qty', ...lines].join('\n'),
  );
  await expect(dialog).toContainText(/Items\s*2/);
  await dialog.getByLabel('Read Site as').selectOption({ label: 'Not read' });
  await expect(dialog).toContainText(/Items\s*1/);
  await dialog.getByLabel('Plan by').selectOption({ label: 'Month' });
  await dialog.getByLabel('Returns').selectOption({ label: 'Ignore' });
  await expect(dialog).toContainText('left out of the demand');
  expect((await app.call('appState', {})).scenarios).toEqual([]);
  await importButton.click();
  await expect(dialog).toBeHidden();
  const imported = await historyOf(app);
  expect(imported).toMatchObject({ itemCount: 1, total: 17, periodTotals: [11, 7] });

  await open(app, 'history', 'broken.csv', 'item,date,quantity\nA,2025-03-03,many');
  await expect(dialog.getByRole('alert')).toContainText(
    'row 2, column "quantity": "many" is not a quantity',
  );
  await app.page.keyboard.press('Escape');
  await open(app, 'history', 'plan.pdf', '%PDF-1.7');
  await expect(dialog.getByRole('alert')).toContainText('plan.pdf is a PDF, not a table');
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  expect(await historyOf(app)).toEqual(imported);
});
