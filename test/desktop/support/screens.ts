import { expect, type RunningApp } from '../harness.ts';

/** Opens the sample as a planner would, and waits until it is solved. Gives the scenario's id. */
export async function openSample(app: RunningApp) {
  await app.menu('open-sample');
  await app.page.getByRole('heading', { name: 'Policy', level: 1 }).waitFor();
  const scenarioId = (await app.call('appState', {})).scenarios.at(-1).id;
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
