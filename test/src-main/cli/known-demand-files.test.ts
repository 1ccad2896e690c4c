import { expect, it } from 'vitest';
import { historyCsv, week } from '../services/small-files.ts';
import { basesurge, folderWith, jsonOf } from './run-cli.ts';

/** Each sells 100 a week for certain, and has the stock for its lead time. Week 20 is being planned. */
const FILES = {
  history: historyCsv({ bolt: 100, nut: 100 }),
  items: `item,on_hand,demand_mean,demand_sd,regular_unit_cost,regular_lead_time,holding_cost,backorder_cost
*,200,100,0,10,2,1,50`,
  forecast: `item,date,quantity\nbolt,${week(22)},250\nblot,${week(22)},1`,
  promotions: `item,date,uplift\nnut,${week(22)},+80%`,
  'customer-orders': `item,quantity,due_date\nnut,500,${week(15)}`,
};

function flags(...kinds) {
  const path = folderWith(FILES);
  return ['history', 'items', ...kinds].flatMap((kind) => [`--${kind}`, path(kind)]);
}

it('orders for a forecast and a promotion, and names a code that is no item', async () => {
  const { items, warnings } = await jsonOf(['plan', '--json', ...flags('forecast', 'promotions')]);
  expect(items.map(({ orders }) => orders[0].quantity)).toEqual([250, 180]);
  expect(warnings).toEqual([
    expect.stringMatching(/forecast: In neither the history nor the items.*: blot\.$/),
  ]);
});

it('replays the same with customer orders as without, and says so', async () => {
  const without = await basesurge(['backtest', ...flags()]);
  const { status, stdout, stderr } = await basesurge(['backtest', ...flags('customer-orders')]);
  expect([status, stdout]).toEqual([0, without.stdout]);
  expect(stderr).toContain('--customer-orders is not used');
});
