import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { addPeriods } from '../../../shared/time/calendar.ts';
import { expect, temporaryFolder, type RunningApp } from '../harness.ts';
import { importFile } from './scenarios.ts';

/** Mean units a week, round so that purchases can be worked out by hand. */
const DEMAND = { '0042': 100, BOLT: 40, NUT: 20 };

export const WORKSHOP_ITEMS = `item,on_hand,regular_supplier,regular_unit_cost,regular_lead_time,express_supplier,express_unit_cost,express_lead_time,holding_rate,service_level
*,,Ningbo,10,6 weeks,Monterrey,13,1 week,25%,95%
0042,500,,8,,,,,,
BOLT,200,Porto,,,,,,,
NUT,90,,,,,,,,
`;

/** Opens a scenario of three items on the Data screen. null leaves out the items file. */
export async function openWorkshop(app: RunningApp, items: string | null = WORKSHOP_ITEMS) {
  const folder = temporaryFolder();
  const history = Object.entries(DEMAND).flatMap(([item, mean]) =>
    Array.from({ length: 40 }, (_, week) => {
      const swing = [0.2, -0.3, -0.1, 0.3, -0.1][week % 5];
      return `${item},${addPeriods('2025-01-06', 'week', week)},${Math.round(mean * (1 + swing))}`;
    }),
  );
  writeFileSync(join(folder, 'Workshop.csv'), ['item,date,quantity', ...history].join('\n'));
  const scenarioId = await importFile(app, 'history', join(folder, 'Workshop.csv'));
  if (items) {
    writeFileSync(join(folder, 'items.csv'), items);
    await importFile(app, 'items', join(folder, 'items.csv'), scenarioId);
  }
  await expect(app.page.getByRole('heading', { name: 'Data', exact: true })).toBeVisible();
  return scenarioId;
}

/** What each item sets for itself, by its code. */
export async function ownSettings(app: RunningApp, scenarioId: number) {
  const { rows } = await app.call('listItems', { scenarioId, offset: 0, limit: 500 });
  return Object.fromEntries(rows.map(({ settings: { item, ...own } }) => [item, own]));
}
