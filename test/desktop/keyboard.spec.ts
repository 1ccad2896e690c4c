import { expect, test } from './harness.ts';
import { importThroughDialog } from './support/scenarios.ts';
import { openSample } from './support/screens.ts';
import { writeWeek } from './support/weekly-files.ts';
import { openWorkshop, ownSettings } from './support/workshop.ts';

test('columns are resized by keyboard as by mouse, and keep their width', async ({ app }) => {
  const { page } = app;
  const { keyboard, mouse } = page;
  await app.solved(await openWorkshop(app));
  const heading = (name: string) => page.getByRole('columnheader', { name });
  const widthOf = async (name: string) => (await heading(name).boundingBox()).width;
  async function press(...keys: string[]) {
    for (const key of keys) await keyboard.press(key);
  }
  async function openLines() {
    await app.menu('go-orders');
    await page.getByRole('tab', { name: 'Order lines' }).click();
  }

  await openLines();
  await page.getByRole('searchbox').press('Enter');
  await expect(page.getByRole('grid')).toBeFocused();
  const own = await widthOf('Supplier');
  await press('Tab', 'ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight');
  await press('Shift+ArrowLeft');
  expect(await widthOf('Supplier')).toBe(own + 32);

  await test.step('also one that cannot be sorted, and never to nothing', async () => {
    await press(...Array(4).fill('ArrowRight'), ...Array(40).fill('Shift+ArrowLeft'));
    expect(await widthOf('Reason')).toBe(48);
    await press('Delete');
    expect(await widthOf('Reason')).toBeGreaterThan(280);
  });

  await test.step('a drag is remembered too, and a double click takes it back', async () => {
    const { x, y, width } = await heading('Item').boundingBox();
    await mouse.move(x + width - 2, y + 10);
    await mouse.down();
    await mouse.move(x + 250, y + 10);
    await mouse.up();
    await app.menu('go-data');
    await page.getByRole('heading', { name: 'Data' }).waitFor();
    await openLines();
    expect([await widthOf('Item'), await widthOf('Supplier')]).toEqual([250, own + 32]);
    await mouse.dblclick(x + 248, y + 10);
    expect(await widthOf('Item')).toBe(width);
  });
});

test('the focus is not lost with the button or the dialog that had it', async ({ app }) => {
  const { page } = app;
  const button = (name: string) => page.getByRole('button', { name });
  await importThroughDialog(app, 'history', writeWeek(0).history);
  await expect(page.getByRole('main')).toBeFocused();

  const set = { regularUnitCost: 4, regularLeadTime: { amount: 6, unit: 'week' } };
  const more = { expressUnitCost: 5, expressLeadTime: { amount: 1, unit: 'week' } };
  await app.call('editItems', {
    scenarioId: 1,
    edits: [{ item: '*', set: { ...set, ...more, holdingRate: 0.2, serviceLevel: 0.9 } }],
  });
  await button('Paste or import stock').press('Enter');
  await expect(page.getByRole('grid', { name: 'Items' })).toBeFocused();
  await expect(page.getByText('Stock counts as 0 until you enter it')).toBeVisible();
  await app.electron.evaluate(({ clipboard }) => clipboard.writeText('C9\t70\nB-7\t15'));
  await page.keyboard.press('ControlOrMeta+v');
  await expect
    .poll(() => ownSettings(app, 1))
    .toEqual({ '0042': {}, 'B-7': { onHand: 15 }, C9: { onHand: 70 } });

  await app.solved(1);
  await app.menu('go-orders');
  await expect(page.getByRole('grid')).toBeFocused();
  await button('Mark as ordered…').press('Enter');
  await page.getByRole('dialog').getByRole('button', { name: 'Mark as ordered' }).press('Enter');
  await expect(button('Mark as ordered…')).toBeDisabled();
  await expect(button('Mark as ordered…')).toBeFocused();
});

test('a supplier is found, and its interval adopted, by keyboard', async ({ app }) => {
  const { page } = app;
  await openSample(app);
  await app.menu('go-suppliers');
  await page.getByRole('heading', { name: 'Suppliers', level: 1 }).waitFor();
  await app.menu('find');
  await expect(page.getByRole('searchbox', { name: 'Search suppliers' })).toBeFocused();
  await page.keyboard.type('port');
  const adopt = page.getByRole('button', { name: /^Order every/ });
  await adopt.waitFor();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('grid', { name: 'Suppliers' })).toBeFocused();
  for (
    let stop = 0;
    stop < 8 && !(await adopt.evaluate((button) => button.matches(':focus')));
    stop++
  ) {
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Enter');
  await expect(page.getByText(/^Keep the present interval/)).toBeVisible();
  await expect(page.getByRole('main').locator(':focus')).toHaveCount(1);
});
