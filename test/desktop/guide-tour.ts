// Walks through the bundled sample as docs/guide.md does. `npm run screenshots` runs it.
import { join } from 'node:path';
import { expect, launchApp } from './harness.ts';

const [folder] = process.argv.slice(2);
const STEADY_ITEM = '3001';
const SEASONAL_ITEM = '1010';

const app = await launchApp({ size: { width: 1280, height: 720 }, args: ['--disable-lcd-text'] });
const { page } = app;
const dialog = page.getByRole('dialog');
const button = (name: string | RegExp) => page.getByRole('button', { name }).first();
const openTab = (name: string) => page.getByRole('tab', { name }).click();

async function allSolved() {
  await expect(page).toHaveTitle(/ – /);
  for (const { id } of (await app.call('appState', {})).scenarios) await app.solved(id);
}

async function shoot(name: string) {
  const dismiss = page.getByRole('region', { name: 'Notices' }).getByLabel('Dismiss');
  while (await dismiss.count()) await dismiss.first().dispatchEvent('click');
  await page.mouse.move(0, 0);
  await expect(page.locator('[aria-busy=true], .loading')).toHaveCount(0, { timeout: 120_000 });
  // Charts are drawn a frame or two after their data arrives.
  await page.waitForTimeout(1500);
  await page.screenshot({ path: join(folder, `${name}.png`) });
}

try {
  page.setDefaultTimeout(120_000);
  await page.getByRole('main').waitFor();
  await app.menu('theme-light');

  await app.answerOpenDialog(join(import.meta.dirname, '../../examples/history.csv'));
  await app.menu('import-history');
  const importButton = dialog.getByRole('button', { name: 'Import', exact: true });
  await importButton.click({ trial: true });
  await shoot('import');
  await importButton.click();
  await openTab('Defaults');
  await allSolved();
  await shoot('defaults');

  await app.menu('open-sample');
  await page.getByRole('heading', { name: 'Policy', level: 1 }).waitFor();
  await allSolved();
  await page.getByRole('list', { name: 'Service on past demand' }).waitFor({ timeout: 600_000 });
  await page.getByRole('gridcell', { name: STEADY_ITEM }).first().click();
  await page.getByText(/^On past demand/).waitFor();
  await shoot('policy');
  await openTab('What if');
  const leadTime = page.getByRole('slider', { name: 'Regular lead time' });
  for (let week = 0; week < 3; week++) await leadTime.press('ArrowRight');
  await shoot('what-if');
  await app.menu('go-demand');
  await page.getByRole('heading', { name: 'Demand', level: 1 }).waitFor();
  await page.getByRole('gridcell', { name: SEASONAL_ITEM }).first().click();
  await shoot('demand');
  await openTab('Forecast');
  const coming = page.getByRole('row').nth(3).getByRole('gridcell').nth(7);
  await coming.click();
  await page.keyboard.press('Shift+ArrowRight');
  await button('Adjust…').click();
  await dialog.getByLabel('It is a promotion').check();
  await dialog.getByLabel('Note').fill('Trade fair');
  await dialog.getByLabel('Amount').fill('80');
  await page.keyboard.press('Enter');
  await dialog.waitFor({ state: 'hidden' });
  await allSolved();
  await coming.click();
  await shoot('forecast');
  await app.menu('undo');
  await allSolved();

  await app.menu('go-orders');
  await page.getByRole('tab', { name: 'Exceptions' }).waitFor();
  await page.getByRole('gridcell').first().click();
  await shoot('orders');

  await app.menu('go-suppliers');
  await page.getByRole('gridcell', { name: 'Busan' }).click();
  await page.getByText('Cost of lateness').waitFor();
  await shoot('supplier');

  await app.menu('go-data');
  await openTab('Items');
  await page.getByRole('gridcell', { name: '$17.50' }).first().click();
  await shoot('items');

  await app.menu('go-compare');
  await button('Duplicate').click();
  await dialog.getByLabel('Name').fill('Duty on Ningbo');
  await page.keyboard.press('Enter');
  await button('Change Duty on Ningbo').click();
  await dialog.getByLabel('Supplier').selectOption('Ningbo');
  await dialog.getByLabel('Amount').fill('5');
  await page.keyboard.press('Enter');
  await dialog.waitFor({ state: 'hidden' });
  await page
    .getByLabel('Notes on Duty on Ningbo')
    .fill('If a 5% duty is put on goods from Ningbo.');
  await page.getByRole('heading', { name: 'Compare' }).click();
  await allSolved();
  await shoot('compare');
  expect(app.errors).toEqual([]);
} finally {
  await app.close();
}
