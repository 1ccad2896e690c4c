import { expect, it } from 'vitest';
import { historyCsv, week } from '../services/small-files.ts';
import { basesurge, example, folderWith, jsonOf } from './run-cli.ts';

/** Each sells 100 a week for certain, held at 1 a week. Week 20 is being planned. */
const FILES = {
  'history.csv': historyCsv({ bolt: 100, nut: 100 }),
  'items.csv': `item,on_hand,demand_mean,demand_sd,regular_supplier,regular_unit_cost,regular_lead_time,holding_cost,backorder_cost
bolt,300,100,0,Porto,10,3,1,50
nut,300,100,0,Busan,2,3,1,50`,
  'suppliers.csv': `supplier,order_cost,order_every,next_order_date\nPorto,800,,\nBusan,800,4 weeks,${week(22)}`,
  'receipts.csv': `supplier,order_date,received_date\nPorto,${week(1)},${week(4)}\nPorto,${week(2)},${week(5)}`,
};

function args() {
  const path = folderWith(FILES);
  return ['plan', ...Object.keys(FILES).flatMap((name) => [`--${name.slice(0, -4)}`, path(name)])];
}

it('gives each supplier, its next order, and an interval where it has a cost and none', async () => {
  const { suppliers, items } = await jsonOf([...args(), '--json']);
  const [{ orderInterval, ...porto }, busan] = suppliers;
  const both = { sources: ['regular'], items: 1 };
  expect(porto).toEqual({
    ...both,
    name: 'Porto',
    yearlySpend: 52_000,
    nextOrderDate: week(20),
    onTimeShare: 1,
    receipts: 2,
  });
  expect(busan).toEqual({ ...both, name: 'Busan', yearlySpend: 10_400, nextOrderDate: week(22) });
  expect(orderInterval).toMatchObject({ recommended: 4, isEstimate: false });
  // 13 orders at 800, and 150 units in stock on average.
  expect(orderInterval.choices[3]).toMatchObject({
    orderEvery: 4,
    yearlyCost: expect.closeTo(18_200, -1),
  });
  expect(items.map(({ nextOrders }) => nextOrders)).toEqual([
    [],
    [
      {
        source: 'regular',
        supplier: 'Busan',
        quantity: 600,
        orderDate: week(22),
        dueDate: week(25),
        value: 1200,
      },
    ],
  ]);
});

it('says the same in the readable plan', async () => {
  const { stdout } = await basesurge(args());
  expect(stdout).toMatch(/Busan +Next order on 19 Jan 2026: probably 1 line, about 1,200\./);
  expect(stdout).toContain(
    'Porto. Order every 4 weeks: that saves about 23,400 a year against every week.',
  );
});

it('plans the example files, and says nothing of suppliers without them', async () => {
  const flags = (...kinds) => kinds.flatMap((kind) => [`--${kind}`, example(`${kind}.csv`)]);
  const plain = ['plan', ...flags('history', 'items', 'open-orders')];
  expect((await basesurge(plain)).stdout).not.toMatch(/^(Suppliers|Next orders)$|closure/m);
  const { stdout } = await basesurge([...plain, ...flags('suppliers', 'receipts')]);
  expect(stdout).toMatch(/^Taichung +3 +[\d,]+ +12 +50%$/m);
  expect(stdout).toContain('do not cover today’s stock or closures');
});
