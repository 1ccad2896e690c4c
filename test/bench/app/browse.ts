import { setTimeout as pause } from 'node:timers/promises';
import type { RunningApp } from '../../desktop/harness.ts';
import { timeResponse } from './probes.ts';
import { reportTimes } from './report.ts';

const firstCells = (table: string) => `[aria-label="${table}"] [role="gridcell"]:first-child`;
const ITEM_CELLS = firstCells('Items');
export const FULL_TABLE = `[aria-busy="false"]${ITEM_CELLS}`;

async function reportEach(label: string, actions: (() => Promise<number>)[], target = 150) {
  const times = [];
  for (const action of actions) {
    await pause(500);
    times.push(await action());
  }
  reportTimes(label, times, target);
}

function openItems({ page }: RunningApp, screen: string, table: string, pane: string) {
  const open = (row) => () =>
    timeResponse(page.locator(firstCells(table)).nth(row), `[aria-label="${pane}"] canvas`);
  return reportEach(`Opening an item on ${screen}`, [1, 2, 3, 4, 5, 6, 7].map(open));
}

/** Starts on the Policy screen of a solved catalogue, and ends there with an item open. */
export async function browse(app: RunningApp) {
  const { page } = app;
  const grid = page.getByRole('grid', { name: 'Items' });
  const header = (name) => grid.getByRole('columnheader', { name }).getByRole('button').first();
  const columns = [/^Item/, /^Saving/, /^Item/, /^Express/, /^Express/];
  await reportEach(
    'Sorting',
    columns.map((name) => () => timeResponse(header(name), ITEM_CELLS)),
  );
  const search = (text) => () => timeResponse(page.getByRole('searchbox'), ITEM_CELLS, text);
  await reportEach('Filtering', ['1', '12', '7', 'P0003', ''].map(search));
  await openItems(app, 'Policy', 'Items', 'Policy of the item');

  await page.getByRole('tab', { name: 'What if' }).click();
  await page.getByRole('heading', { name: 'For the negotiation' }).waitFor();
  const slider = page.getByRole('slider', { name: 'Standard deviation of demand' });
  const move = (stop) => () => timeResponse(slider, '.what-if tbody', String(stop));
  await reportEach('A what-if slider, to its answer', [2, 5, 12, 15, 18, 21, 24].map(move), 100);
  await page.getByRole('button', { name: 'Close the item' }).click();

  await app.menu('go-demand');
  await page.locator('[aria-label="Demand of the item"] canvas').first().waitFor();
  await openItems(app, 'Demand', 'Items', 'Demand of the item');

  await app.menu('go-orders');
  await page.getByRole('tab', { name: /^Order/ }).click();
  await openItems(app, 'Orders', 'Order lines', 'Selected item');
  await app.menu('go-policy');
}
