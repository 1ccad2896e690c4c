import axe from 'axe-core';
import { join } from 'node:path';
import { expect, test, type RunningApp } from './harness.ts';
import { openSample, settled } from './support/screens.ts';

/** Fails on any serious finding in either theme, and on anything wider than the smallest window. */
async function audit(app: RunningApp, place: string) {
  await settled(app);
  for (const theme of ['light', 'dark'] as const) {
    await app.menu(`theme-${theme}`);
    await app.page.waitForFunction(
      (theme) => matchMedia(`(prefers-color-scheme: ${theme})`).matches,
      theme,
    );
    // Only contrast depends on the theme.
    const only = theme === 'dark' ? { runOnly: ['color-contrast'] } : {};
    const { violations } = await app.page.evaluate(
      (only) => window.axe.run({ ...only, preload: false, resultTypes: ['violations'] }),
      only,
    );
    const findings = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
    expect.soft(findings, `${place}, ${theme}`).toEqual([]);
  }
  const tooWide = await app.page
    .locator('main, main section, [role=tabpanel], [role=dialog], .card')
    .evaluateAll((boxes) =>
      boxes.filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.className),
    );
  expect.soft(tooWide, `${place} fits`).toEqual([]);
}

/** Audits each tab on screen, or the screen as it is where it has none. */
async function auditTabs(app: RunningApp, place: string) {
  await settled(app);
  const tabs = await app.page.getByRole('tablist').first().getByRole('tab').all();
  if (tabs.length === 0) await audit(app, place);
  for (const tab of tabs) {
    await tab.click();
    await audit(app, `${place}: ${await tab.innerText()}`);
  }
}

async function auditPopup(app: RunningApp, role: 'dialog' | 'menu', place: string) {
  await app.page.getByRole(role).waitFor();
  await audit(app, place);
  await app.page.keyboard.press('Escape');
  await app.page.getByRole(role).waitFor({ state: 'hidden' });
}

test('no screen has a serious accessibility finding, in light or dark', async ({ app }) => {
  const { page } = app;
  async function visit(screen: string) {
    await page.getByRole('navigation').getByRole('button', { name: screen, exact: true }).click();
    await page.getByRole('heading', { name: screen, level: 1 }).waitFor();
  }
  await page.evaluate(axe.source);
  await page.getByRole('heading', { name: 'Welcome to Basesurge' }).waitFor();
  await audit(app, 'First launch');
  await app.answerOpenDialog(join(import.meta.dirname, '../../examples/history.csv'));
  await page.getByRole('button', { name: /^Import a demand file/ }).click();
  await page.getByText('Total, net of returns').waitFor();
  await auditPopup(app, 'dialog', 'Import');

  const scenarioId = await openSample(app);
  const edits = [{ item: '0042', set: { regularDutyRate: 0.25 } }];
  await app.solved(
    (await app.call('duplicateScenario', { scenarioId, name: 'Duty', edits })).scenarioId,
  );
  await audit(app, 'Policy');
  await page.getByRole('button', { name: 'Backtest…' }).click();
  await auditPopup(app, 'dialog', 'Backtest');
  await page.getByRole('button', { name: /^Scenario/ }).click();
  await auditPopup(app, 'menu', 'Scenario menu');
  await app.menu('rename-scenario');
  await auditPopup(app, 'dialog', 'Name and notes');
  await page.getByRole('searchbox').fill('2318');
  await page.getByRole('row', { name: /^2318/ }).click();
  await page.getByText('On past demand this plan cost').waitFor();
  await auditTabs(app, 'Policy of an item');

  await visit('Suppliers');
  for (const supplier of ['Busan', 'Porto', 'Ningbo']) {
    await page.getByRole('grid', { name: 'Suppliers' }).getByText(supplier).click();
    await page.getByRole('heading', { name: supplier, level: 2 }).waitFor();
    await audit(app, `Supplier ${supplier}`);
  }

  for (const screen of ['Data', 'Demand', 'Compare', 'Orders']) {
    await visit(screen);
    await auditTabs(app, screen);
  }
  await page.getByRole('tab', { name: /^Order lines/ }).click();
  await page.getByRole('row').nth(1).getByRole('gridcell').first().click();
  await page.getByRole('img', { name: /^Projected stock/ }).waitFor();
  await audit(app, 'Orders of an item');
  await page.getByRole('button', { name: 'Export…' }).click();
  await auditPopup(app, 'dialog', 'Export');
  await page.getByRole('button', { name: 'Mark as ordered…' }).click();
  await auditPopup(app, 'dialog', 'Mark as ordered');
});
