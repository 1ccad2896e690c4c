import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { APP_ENVIRONMENT, appCommand, expect, temporaryFolder, test } from './harness.ts';
import { logOf } from './support/data-folder.ts';
import { scenarioNames } from './support/scenarios.ts';

const isDark = () => matchMedia('(prefers-color-scheme: dark)').matches;

test('the window’s size and the theme are remembered', async ({ launch }) => {
  const sizeOf = ({ electron }) =>
    electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize());
  const first = await launch({ size: { width: 1024, height: 610 } });
  await first.menu('theme-light');
  await expect.poll(() => first.page.evaluate(isDark)).toBe(false);
  await first.menu('theme-dark');
  await expect.poll(() => first.page.evaluate(isDark)).toBe(true);
  const size = await sizeOf(first);
  await first.close();

  const second = await launch({ dataFolder: first.dataFolder });
  await expect.poll(() => sizeOf(second)).toEqual(size);
  expect(await second.page.evaluate(isDark)).toBe(true);
});

test('Undo takes back typing in a text field, and a change to the data elsewhere', async ({
  app,
}) => {
  const { page } = app;
  await app.menu('new-scenario');
  const name = page.getByRole('dialog').getByRole('textbox').first();
  await name.fill('Base');
  await name.press('Enter');
  await expect(page).toHaveTitle(/^Base /);

  await app.menu('rename-scenario');
  await name.press('End');
  await name.pressSequentially('line');
  await app.menu('undo');
  await expect(name).toHaveValue('Base');
  await app.menu('redo');
  await expect(name).toHaveValue('Baseline');
  await name.press('Enter');
  await expect(page).toHaveTitle(/^Baseline /);
  await expect(name).toBeHidden();

  await app.menu('undo');
  await expect(page).toHaveTitle(/^Base /);
});

test('a scenario file opens at launch, and a second launch hands it to the first', async ({
  launch,
}) => {
  const folder = temporaryFolder();
  const author = await launch();
  for (const name of ['Spring', 'Autumn']) {
    await author.answerSaveDialog(join(folder, `${name} plan.basesurge`));
    await author.call('exportScenario', await author.call('createScenario', { name }));
  }
  await author.close();
  writeFileSync(join(folder, 'broken.basesurge'), 'not a scenario');

  const app = await launch({ args: [join(folder, 'Spring plan.basesurge')] });
  await expect(app.page).toHaveTitle(/^Spring/);
  const focusing = await app.electron.evaluateHandle(({ BrowserWindow }) => {
    // A virtual display has no window manager to pass the focus, so the request is what counts.
    const requests = { count: 0 };
    BrowserWindow.getAllWindows()[0].focus = () => requests.count++;
    return requests;
  });

  const [program, ...args] = appCommand(app.dataFolder);
  const files = ['Autumn plan.basesurge', 'broken.basesurge'];
  const options = { cwd: folder, env: APP_ENVIRONMENT, stdio: 'ignore', timeout: 120_000 } as const;
  expect(await once(spawn(program, [...args, ...files], options), 'exit')).toEqual([0, null]);

  await expect(app.page).toHaveTitle(/^Autumn/);
  await expect(app.page.getByRole('alert')).toContainText('broken.basesurge');
  expect(await scenarioNames(app)).toEqual(['Autumn', 'Spring']);
  expect((await app.read(focusing)).count).toBe(1);
  expect(logOf(app.dataFolder).match(/started/g)).toHaveLength(1);
});

test('the page comes back after its process is killed', async ({ app }) => {
  await app.call('createScenario', { name: 'Kept' });
  await app.electron.evaluate(async ({ BrowserWindow }) => {
    const page = BrowserWindow.getAllWindows()[0].webContents;
    process.kill(page.getOSProcessId(), 'SIGKILL');
    await new Promise((loaded) => page.once('did-finish-load', loaded));
  });

  // Playwright cannot follow a page into its next process.
  const title = () =>
    app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getTitle());
  await expect.poll(title).toMatch(/^Kept/);
  expect(logOf(app.dataFolder)).toContain("The window's process stopped");
});
