import { read, utils } from '@e965/xlsx';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { addPeriods } from '../../shared/time/calendar.ts';
import { expect, temporaryFolder, test } from './harness.ts';
import { importFile, resultsOf } from './support/scenarios.ts';
import { watchWorkers } from './support/workers.ts';

const ITEMS = [
  '<u id=marked>Bolt</u>',
  "x'); DROP TABLE items;--",
  '=1+2',
  '__proto__',
  'constructor',
];
const SUPPLIERS = { regular: '<u id=marked>Ningbo</u>', express: '@SUM(1,2)' };

function writeInputs(folder: string) {
  const weeks = Array.from({ length: 30 }, (_, week) => addPeriods('2025-01-06', 'week', week));
  const history = ITEMS.flatMap((item) =>
    weeks.map((date, week) => ({ item, date, quantity: 20 + ((week * 7) % 11) })),
  );
  const items = ITEMS.map((item) => ({
    item,
    on_hand: 0,
    regular_supplier: SUPPLIERS.regular,
    regular_unit_cost: 10,
    regular_lead_time: 6,
    express_supplier: SUPPLIERS.express,
    express_unit_cost: 10.2,
    express_lead_time: 1,
    holding_rate: 0.3,
    service_level: 0.98,
  }));
  writeFileSync(join(folder, 'history.csv'), Papa.unparse(history));
  writeFileSync(join(folder, 'items.csv'), Papa.unparse(items));
}

test('names that hold HTML, SQL, formulas or __proto__ stay text everywhere', async ({ app }) => {
  const { page } = app;
  const folder = temporaryFolder();
  writeInputs(folder);
  const jobs = await watchWorkers(app);
  const scenarioId = await importFile(app, 'history', join(folder, 'history.csv'));
  await importFile(app, 'items', join(folder, 'items.csv'), scenarioId);
  await app.solved(scenarioId);
  const plannedIn = async (id) =>
    (await resultsOf(app, id)).flatMap(({ item, figures }) => (figures ? item : [])).sort();
  expect(await plannedIn(scenarioId)).toEqual(ITEMS.toSorted());

  for (const screen of ['demand', 'policy', 'suppliers', 'orders'] as const) {
    await test.step(`on the ${screen} screen`, async () => {
      await app.menu(`go-${screen}`);
      await expect(page.locator('nav [aria-current]')).toContainText(screen, { ignoreCase: true });
      for (const item of ITEMS) await expect(page.getByRole('main')).toContainText(item);
      await expect(page.locator('#marked')).toHaveCount(0);
    });
  }

  await test.step("in the order lines, an item's pane and the export dialog", async () => {
    await page.getByRole('tab', { name: /Order lines/ }).click();
    await page.getByRole('row').filter({ hasText: '__proto__' }).first().click();
    const pane = page.getByRole('region', { name: 'Selected item' });
    await expect(pane.getByRole('heading')).toHaveText('__proto__');
    await expect(pane).toContainText(SUPPLIERS.regular);
    await app.menu('export-plan');
    await page
      .getByRole('dialog')
      .getByLabel('Supplier', { exact: true })
      .selectOption({ label: SUPPLIERS.regular });
    await expect(page.locator('#marked')).toHaveCount(0);
    await page.keyboard.press('Escape');
  });

  async function exported(format, extension: string) {
    const path = join(folder, `${format}.${extension}`);
    await app.answerSaveDialog(path);
    const forErp = { company: 'Acme', warehouse: 'Stores' };
    await app.call('exportPlan', { scenarioId, options: { format, ...forErp } });
    return readFileSync(path);
  }

  await test.step('in the workbook', async () => {
    const { Sheets } = read(await exported('xlsx', 'xlsx'));
    const sheets = Object.values(Sheets);
    const values = sheets.flatMap((sheet) => utils.sheet_to_json(sheet, { header: 1 }).flat());
    expect(values).toEqual(expect.arrayContaining([...ITEMS, ...Object.values(SUPPLIERS)]));
    const formulas = sheets.flatMap((sheet) =>
      Object.values(sheet).flatMap((cell) => cell?.f ?? []),
    );
    expect(formulas.join()).not.toMatch(/1\+2|SUM\(1,2\)/);
  });

  for (const format of ['csv', 'forecast', 'odoo', 'erpnext']) {
    await test.step(`in the ${format} file`, async () => {
      const cells = Papa.parse(String(await exported(format, 'csv'))).data.flat();
      expect(cells).toEqual(expect.arrayContaining([ITEMS[0], ITEMS[1], "'=1+2", '__proto__']));
      expect(cells.filter((cell) => /^[=@]/.test(cell))).toEqual([]);
    });
  }

  await test.step('in the page that the PDF is printed from', async () => {
    expect(String(await exported('pdf', 'pdf'))).toMatch(/^%PDF-/);
    const { text } = (await jobs()).find(({ name }) => name === 'reportHtml');
    expect(text).toMatch(/id=marked.{1,5}Ningbo/);
    expect(text).not.toContain('<u id=marked');
  });

  await test.step("on a supplier's page, and in its PDF", async () => {
    await app.menu('go-suppliers');
    for (const name of Object.values(SUPPLIERS)) {
      await page.getByRole('grid', { name: 'Suppliers' }).getByText(name).click();
      await expect(page.getByRole('heading', { level: 2 })).toHaveText(name);
      await expect(page.locator('#marked')).toHaveCount(0);
    }
    const path = join(folder, 'supplier.pdf');
    await app.answerSaveDialog(path);
    await app.call('exportSupplierPage', { scenarioId, supplier: SUPPLIERS.regular });
    expect(String(readFileSync(path))).toMatch(/^%PDF-/);
  });

  await test.step('in a scenario file', async () => {
    const path = join(folder, 'copy.basesurge');
    await app.answerSaveDialog(path);
    await app.call('exportScenario', { scenarioId });
    await app.answerOpenDialog(path);
    const copy = await app.call('importScenario', {});
    await app.solved(copy.scenarioId);
    expect(await plannedIn(copy.scenarioId)).toEqual(ITEMS.toSorted());
  });
});
