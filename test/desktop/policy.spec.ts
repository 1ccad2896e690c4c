import { expect, test } from './harness.ts';
import { resultsOf } from './support/scenarios.ts';
import { openSample, openWeeklyDemand, settled, tileFigure } from './support/screens.ts';

test('the portfolio’s totals, table, pin and backtest agree with the results', async ({ app }) => {
  const { page } = app;
  const scenarioId = await openSample(app);
  // Under a fill-rate target each policy implies its own backorder cost, so costs would not subtract.
  await app.call('editItems', { scenarioId, edits: [{ item: '7010', clear: ['fillRate'] }] });
  await app.solved(scenarioId);
  const summary = page.getByRole('region', { name: 'All items' });
  const firstRow = page.getByRole('row').nth(1);
  const results = await resultsOf(app, scenarioId);
  const cost = results.reduce((sum, { figures }) => sum + figures.cost, 0);
  await expect.poll(() => tileFigure(summary, 'Cost')).toBe(Math.round(cost));

  await test.step('sorts by gap and by saving, largest first', async () => {
    for (const [name, figure] of [
      ['Within', 'gap'],
      ['Saving', 'saving'],
    ]) {
      await page.getByRole('columnheader', { name }).getByRole('button').click();
      const largest = results.toSorted((a, b) => b.figures[figure] - a.figures[figure])[0];
      await expect(firstRow).toContainText(largest.description);
    }
  });

  await test.step('filters by class, by keyboard', async () => {
    await page.getByRole('button', { name: 'Filter' }).press('Enter');
    await page.getByRole('menuitem', { name: 'Class' }).press('ArrowRight');
    await page.getByRole('menuitemcheckbox', { name: 'Class C' }).press('Enter');
    const count = results.filter(({ figures }) => figures.abc === 'C').length;
    await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', String(count + 1));
    await page.getByRole('button', { name: 'Remove the filter Class C' }).press('Enter');
  });

  await test.step('shows what a pin for the scenario costs', async () => {
    await page.getByLabel('Policy for all items').selectOption({ label: 'Regular only' });
    await expect(page.getByRole('button', { name: 'Undo' })).toBeVisible();
    await expect(firstRow).toContainText('Regular only');
    await app.solved(scenarioId);
    const pinned = (await app.call('portfolio', { scenarioId })).yearly.cost;
    const extra = Math.round(pinned - cost).toLocaleString('en-US');
    await expect(summary).toContainText(`cost $${extra} a year more`);
    // The notice may have gone by the time that all items are planned.
    await app.menu('undo');
    await expect.poll(() => tileFigure(summary, 'Cost')).toBe(Math.round(cost));
  });

  await test.step('replays by itself, and sets the result beside the promise', async () => {
    const checks = summary.getByRole('list', { name: 'Service on past demand' });
    await expect(checks).toContainText('against a target of', { timeout: 120_000 });
    const { outcomes, promise } = (await app.call('lastBacktest', { scenarioId })).backtest;
    const fillRate = (100 * outcomes.basesurge.fillRate).toFixed(1);
    await expect(summary).toContainText(`${fillRate}% replayed`);
    const [replayed, quoted] = [promise.yearlyCost.replayed, promise.yearlyCost.promised].map(
      (cost) => Math.round(cost).toLocaleString('en-US'),
    );
    await expect(checks).toContainText(`cost $${replayed} a year, against $${quoted} quoted`);
  });

  await test.step('backtests the last weeks', async () => {
    await page.getByRole('button', { name: 'Backtest…' }).click();
    const dialog = page.getByRole('dialog', { name: 'Backtest' });
    await dialog.getByLabel('Replay from').selectOption({ index: 138 });
    await dialog.getByRole('button', { name: 'Run the backtest' }).click();
    const last = async () => (await app.call('lastBacktest', { scenarioId })).backtest;
    await expect.poll(async () => (await last()).start, { timeout: 60_000 }).toBe(138);
    await expect(dialog).toContainText('On past demand this plan cost');
    const backtest = await last();
    const textbookCost = Math.round(backtest.outcomes.textbook.cost).toLocaleString('en-US');
    await expect(dialog.getByRole('row', { name: /^Textbook rule/ })).toContainText(textbookCost);
    await page.keyboard.press('Escape');
  });

  await test.step('marks a skipped item, with its reason, and the backtest as out of date', async () => {
    const edits = [{ item: '0042', set: { regularMinOrder: 900, regularCapacity: 10 } }];
    await app.call('editItems', { scenarioId, edits });
    await expect(summary).toContainText('Backtest (out of date)');
    await summary.getByRole('button', { name: '1 skipped item' }).click();
    await expect(firstRow).toContainText('Skipped');
    await firstRow.click();
    const { skippedReason } = (await resultsOf(app, scenarioId)).find(
      ({ item }) => item === '0042',
    );
    await expect(page.getByRole('region', { name: 'Policy of the item' })).toContainText(
      skippedReason,
    );
  });
});

test('one item: its rule, certificate, optimum, pin, curves and a saved what-if', async ({
  app,
}) => {
  const { page } = app;
  const item = 'HANGER';
  const weeks = Array.from({ length: 40 }, (_, week) => [2, 0, 4, 1, 3, 2, 1][week % 7]);
  const scenarioId = await openWeeklyDemand(app, { CHAIN: weeks, [item]: weeks });
  // Small enough for the exact optimum, with a premium at which both suppliers are used.
  const set = {
    regularUnitCost: 10,
    regularLeadTime: { amount: 3, unit: 'week' },
    expressUnitCost: 10.2,
    expressLeadTime: { amount: 0, unit: 'week' },
    holdingCost: 0.1,
    serviceLevel: 0.95,
  };
  await app.call('editItems', { scenarioId, edits: [{ item, set }] });
  await app.menu('go-policy');
  const detail = page.getByRole('region', { name: 'Policy of the item' });
  const { plan, certificate } = await app.call('policyReport', { scenarioId, item });

  await page.getByRole('searchbox').fill(item);
  await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '2');
  await page.getByRole('grid').press('Enter');
  await expect(detail).toContainText(plan.rule);
  await expect(detail).toContainText(certificate);
  await expect(detail).toContainText('On past demand this plan cost');

  await test.step('finds the exact optimum on request', async () => {
    await detail.getByRole('button', { name: 'Find the exact optimum' }).click();
    const { optimalCost } = await app.call('exactOptimum', { scenarioId, item });
    await expect(detail).toContainText(`The exact optimum costs $${optimalCost.toFixed(2)} a year`);
  });

  await test.step('pins and unpins a policy', async () => {
    await detail.getByRole('button', { name: 'Pin Express only' }).click();
    await expect(detail).toContainText(/Pinned for this item: it costs \$[\d.]+ a year more/);
    await detail.getByRole('button', { name: 'Unpin Express only' }).click();
    await expect(detail).toContainText(plan.rule);
  });

  await test.step('draws the curves, and gives the theorem’s threshold under Method', async () => {
    await detail.getByRole('tab', { name: 'Cost curves' }).click();
    await expect(detail.getByRole('img', { name: /^Cost against the/ })).toHaveCount(2);
    await detail.getByRole('tab', { name: 'Method' }).click();
    await expect(detail).toContainText(/that is about 10\d+ weeks/);
  });

  await test.step('saves a what-if as a scenario that costs what the sliders said', async () => {
    await detail.getByRole('tab', { name: 'What if' }).click();
    await detail.getByRole('slider', { name: 'Regular lead time' }).press('ArrowRight');
    await detail.getByRole('slider', { name: 'Service level target' }).press('End');
    await settled(app);
    const shown = await detail
      .getByRole('row', { name: /^Cost a year/ })
      .getByRole('cell')
      .nth(1)
      .innerText();
    await detail.getByRole('button', { name: 'Save as a scenario' }).click();
    await page.getByRole('dialog').getByLabel('Name').press('Enter');
    await page.getByRole('button', { name: 'Open it' }).waitFor();

    const copy = (await app.call('appState', {})).scenarios.find(({ id }) => id !== scenarioId);
    expect(copy.name).toBe('HANGER: regular lead time 4 weeks, service level target 99.9%');
    const saved = await app.call('policyReport', { scenarioId: copy.id, item });
    expect(shown).toBe(`$${saved.plan.yearly.cost.toFixed(2)}`);
    expect((await app.call('policyReport', { scenarioId, item })).plan.yearly).toEqual(plan.yearly);
  });

  await detail.getByRole('tab', { name: 'What if' }).press('Escape');
  await expect(detail).toBeHidden();
  await expect(page.getByRole('grid')).toBeFocused();
});
