import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, temporaryFolder, test, type RunningApp } from './harness.ts';
import { importFile } from './support/scenarios.ts';
import { writeWeek } from './support/weekly-files.ts';

async function openOrders(app: RunningApp, { withItems = true } = {}) {
  const files = writeWeek(0);
  const scenarioId = await importFile(app, 'history', files.history);
  if (withItems) {
    await importFile(app, 'items', files.items, scenarioId);
    await importFile(app, 'open-orders', files.openOrders, scenarioId);
  }
  await app.solved(scenarioId);
  await app.page.getByRole('navigation').getByText('Orders').click();
  return scenarioId;
}

test('quantities are changed, refused and brought back by keyboard alone', async ({ app }) => {
  const { page } = app;
  const { keyboard } = page;
  await openOrders(app);
  await page.getByRole('tab', { name: /Exceptions/ }).press('ArrowRight');
  const lines = page.getByRole('grid', { name: 'Order lines' });
  const quantity = lines.getByRole('row').last().getByRole('gridcell').nth(2);
  const suggested = await quantity.innerText();
  await lines.press('ControlOrMeta+End');
  const pane = page.getByRole('region', { name: 'Selected item' });
  await expect(pane.getByRole('img', { name: /^Projected stock/ })).toBeVisible();

  await keyboard.type('1x');
  await keyboard.press('Enter');
  await expect(page.getByText('“1x” is not a quantity')).toBeVisible();
  await keyboard.press('Escape');
  await expect(quantity).toHaveText(suggested);

  await keyboard.type('0');
  await keyboard.press('Enter');
  await expect(quantity).toHaveText(`0 Changed from ${suggested}`);
  await expect(pane).toContainText('Your change raises the shortage risk');

  await keyboard.press('Delete');
  await expect(quantity).toHaveText(suggested);
  await expect(pane).not.toContainText('Your change');

  const field = pane.getByLabel('Units to order from Ningbo');
  const ordered = await field.inputValue();
  await field.clear();
  await field.press('Enter');
  await expect(field).toHaveValue(ordered);
  await lines.focus();
  await keyboard.press('Escape');
  await expect(pane).toBeHidden();
  await expect(lines).toBeFocused();
});

test('one supplier is exported and marked, and the mark can be undone', async ({ app }) => {
  const { page } = app;
  await openOrders(app);
  const tile = page.getByRole('toolbar').getByRole('button', { name: /Monterrey/ });
  // A reason may name the other supplier, so only the supplier's own cell counts.
  const linesFrom = (name: string) =>
    page
      .getByRole('grid', { name: 'Order lines' })
      .getByRole('gridcell', { name: new RegExp(`^\\S*\\s*${name}$`) });
  await tile.click();
  await expect(linesFrom('Monterrey').first()).toBeVisible();
  await expect(linesFrom('Ningbo')).toHaveCount(0);

  const folder = temporaryFolder();
  const dialog = page.getByRole('dialog');
  await app.menu('export-plan');
  await dialog.getByRole('radio', { name: /^CSV/ }).check();
  await app.answerSaveDialog(join(folder, 'gone', 'orders.csv'));
  await dialog.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(dialog.getByRole('alert')).toContainText('does not exist');
  await app.answerSaveDialog(join(folder, 'orders.csv'));
  await dialog.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(page.getByText('Saved orders.csv')).toBeVisible();
  const sent = readFileSync(join(folder, 'orders.csv'), 'utf8');
  expect(sent).toContain('Monterrey');
  expect(sent).not.toContain('Ningbo');

  await page.getByRole('button', { name: 'Mark as ordered…' }).click();
  await dialog.getByRole('button', { name: 'Mark as ordered' }).click();
  await expect(tile).toBeHidden();
  await expect(linesFrom('Ningbo').first()).toBeVisible();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(tile).toBeVisible();
});

test('placeholder defaults, missing open orders and skipped items are plain to see', async ({
  app,
}) => {
  const { page } = app;
  const scenarioId = await openOrders(app, { withItems: false });
  const warning = 'It rests on placeholder defaults';
  await expect(page.getByRole('main')).toContainText(warning);
  await expect(page.getByRole('main')).toContainText('no stock entered are planned from 0');
  await page.getByRole('button', { name: 'Export…' }).click();
  await expect(page.getByRole('dialog')).toContainText(warning);
  await page.keyboard.press('Escape');

  await app.call('confirmDefaults', { scenarioId });
  await app.call('editItems', { scenarioId, edits: [{ item: 'NEW', set: { onHand: 5 } }] });
  await page.getByRole('button', { name: '1 item not planned' }).click();
  await expect(page.getByRole('grid', { name: 'Skipped items' })).toContainText(/NEW.*history/);
  await expect(page.getByRole('main')).not.toContainText(warning);

  const noOrders = page.getByText('No open orders are listed');
  await expect(noOrders).toBeVisible();
  await importFile(app, 'open-orders', writeWeek(0).openOrders, scenarioId);
  await expect(noOrders).toBeHidden();
});
