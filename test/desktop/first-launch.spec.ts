import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, temporaryFolder, test, type RunningApp } from './harness.ts';
import { scenarioNames } from './support/scenarios.ts';

/** Drags a file in from outside the window, as the system's file manager does. */
async function drop({ page }: RunningApp, path: string) {
  const session = await page.context().newCDPSession(page);
  const drag = { x: 300, y: 200, data: { items: [], files: [path], dragOperationsMask: 1 } };
  await session.send('Input.dispatchDragEvent', { type: 'dragEnter', ...drag });
  await session.send('Input.dispatchDragEvent', { type: 'dragOver', ...drag });
  await expect(page.getByText('Drop to import')).toBeVisible();
  await session.send('Input.dispatchDragEvent', { type: 'drop', ...drag });
  await expect(page.getByText('Drop to import')).toBeHidden();
}

test('a file dropped on the first screen leads to a policy, marked as resting on placeholders', async ({
  app,
}) => {
  const { page } = app;
  const history = join(temporaryFolder(), 'sales.csv');
  const months = [14, 9, 12, 17, 11, 13].map((units, k) => `0042,2025-0${k + 1}-01,${units}`);
  writeFileSync(history, ['item,date,quantity', ...months].join('\n'));

  await page.getByRole('heading', { name: 'Welcome to Basesurge' }).waitFor();
  await drop(app, history);
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('navigation').getByRole('button', { name: 'Policy' }).click();
  await expect(page.getByRole('row', { name: /^0042/ })).toContainText('$');
  await expect(page.getByText(/rest on placeholder defaults: regular unit cost/)).toBeVisible();

  const scenarioFile = join(temporaryFolder(), 'sales.basesurge');
  await app.answerSaveDialog(scenarioFile);
  await app.menu('export-scenario');
  await page.getByText('Saved sales.basesurge').waitFor();
  await app.menu('delete-scenario');
  await page.getByRole('heading', { name: 'Welcome to Basesurge' }).waitFor();
  await drop(app, scenarioFile);
  await expect(page.getByRole('row', { name: /^0042/ })).toBeVisible();
  expect(await scenarioNames(app)).toEqual(['sales']);
});
