import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { addPeriods } from '../../../shared/time/calendar.ts';
import { expect, temporaryFolder, type RunningApp } from '../harness.ts';
import { importFile } from './scenarios.ts';

/** Opens the sample as a planner would, and waits until it is solved. Gives the scenario's id. */
export async function openSample(app: RunningApp) {
  await app.menu('open-sample');
  await app.page.getByRole('heading', { name: 'Policy', level: 1 }).waitFor();
  const scenarioId = (await app.call('appState', {})).scenarios.at(-1).id;
  await app.solved(scenarioId);
  return scenarioId;
}

/** A solved scenario of these items' weekly demand, on the placeholder defaults. Gives its id. */
export async function openWeeklyDemand(app: RunningApp, demand: Record<string, number[]>) {
  const rows = Object.entries(demand).flatMap(([item, weeks]) =>
    weeks.map((units, week) => `${item},${addPeriods('2025-01-06', 'week', week)},${units}`),
  );
  const path = join(temporaryFolder(), 'weeks.csv');
  writeFileSync(path, ['item,date,quantity', ...rows].join('\n'));
  const scenarioId = await importFile(app, 'history', path);
  await app.solved(scenarioId);
  return scenarioId;
}

/** Waits until nothing on screen is still being fetched. */
export async function settled({ page }: RunningApp) {
  await expect(page.locator('.loading, [aria-busy=true]')).toHaveCount(0);
}

/** The figure in a stat tile, as a number. */
export async function tileFigure(within, label: string) {
  const tile = within.locator('dl').filter({ hasText: new RegExp(`^\\s*${label}`) });
  return Number((await tile.locator('.value').first().innerText()).replace(/[^\d.-]/g, ''));
}
