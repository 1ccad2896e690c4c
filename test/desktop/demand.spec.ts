import { expect, test } from './harness.ts';
import { openWeeklyDemand, settled, tileFigure } from './support/screens.ts';

const item = 'PAD-2';
const steady = Array.from({ length: 60 }, (_, week) => 200 + ((week * 37) % 50));

test('a planner reads an item’s demand and corrects the fit', async ({ app }) => {
  const { page } = app;
  const scenarioId = await openWeeklyDemand(app, {
    CHAIN: steady,
    'PAD-1': steady,
    [item]: steady.with(50, 2400),
  });
  const detail = page.getByRole('region', { name: 'Demand of the item' });
  const report = () => app.call('demandReport', { scenarioId, item });
  const excluded = async () => (await report()).past.filter(({ use }) => use === 'excluded');

  await test.step('finds the item by keyboard, and sees its warnings', async () => {
    await page.getByRole('button', { name: 'Demand', exact: true }).click();
    await page.getByRole('grid').waitFor();
    await app.menu('find');
    await expect(page.getByRole('searchbox')).toBeFocused();
    await page.keyboard.type('pad');
    await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '3');
    await page.keyboard.press('ArrowDown');
    await expect(page.getByRole('grid')).toBeFocused();
    await page.keyboard.press('ArrowDown');
    await expect(detail.getByRole('heading', { level: 2 })).toHaveText(item);
    await settled(app);
    const { warnings, mean } = await report();
    expect(warnings.map(({ kind }) => kind)).toContain('outliers');
    for (const { text } of warnings) await expect(detail).toContainText(text);
    expect(await tileFigure(detail, 'Level')).toBe(Math.round(mean));
  });

  await test.step('excludes a week by clicking it, and takes that back', async () => {
    await detail.getByRole('img', { name: /^History and forecast/ }).click();
    await expect(page.getByText(/^Excluded .* from the fit$/)).toBeVisible();
    expect(await excluded()).toHaveLength(1);
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect.poll(excluded).toEqual([]);
  });

  await test.step('excludes the largest week without the mouse, which lowers the standard deviation', async () => {
    const { past, sd } = await report();
    const peak = past.reduce((most, period) => (period.demand > most.demand ? period : most));
    await detail
      .getByRole('combobox', { name: /exclude it/ })
      .selectOption({ index: past.at(-1).index - peak.index });
    await detail.getByRole('button', { name: 'Exclude' }).press('Enter');
    await expect(detail.getByRole('button', { name: 'Include', exact: true })).toBeVisible();
    expect((await excluded()).map(({ index }) => index)).toEqual([peak.index]);
    expect((await report()).sd).toBeLessThan(sd);
  });

  await test.step('pins a shape and sets a window', async () => {
    await detail
      .getByRole('combobox', { name: 'Use', exact: true })
      .selectOption({ label: 'Normal' });
    await expect(detail.getByRole('row', { name: /^Normal Pinned/ })).toBeVisible();
    const window = detail.getByLabel('Fit only the latest');
    await window.fill('20.5');
    await window.press('Enter');
    await expect(detail.getByRole('alert')).toHaveText('Type a whole number.');
    await window.fill('20');
    await window.press('Enter');
    await expect(detail.getByText('Before the window')).toBeVisible();
    const { distribution, past } = await report();
    expect(distribution).toBe('normal');
    expect(past.at(-21).use).toBe('outside-window');
  });

  await test.step('types a mean and a standard deviation, which the policy then uses', async () => {
    await detail.getByLabel('Type your own mean').fill('1,500');
    await detail.getByLabel('Your standard deviation').fill('120');
    await page.keyboard.press('Enter');
    await expect.poll(() => tileFigure(detail, 'Standard deviation')).toBe(120);
    await detail.getByRole('button', { name: 'Policy of this item' }).click();
    await expect(page.getByText('today’s level, 1,500 units a week')).toBeVisible();
    await expect(page.getByRole('row', { selected: true })).toContainText(item);
  });
});
