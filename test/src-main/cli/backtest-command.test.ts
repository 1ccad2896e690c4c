import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { addPeriods } from '../../../shared/time/calendar.ts';
import { basesurge, example, folderWith, jsonOf, refusalOf } from './run-cli.ts';

const START = 92;
const LEAD_TIME = { regular: 4, express: 1 };
const ITEMS_HEADER =
  'item,on_hand,regular_unit_cost,regular_lead_time,express_unit_cost,express_lead_time,holding_cost,backorder_cost';
const DEFAULTS = `${ITEMS_HEADER}\n*,0,10,4,12,1,1,19`;
const [HISTORY_HEADER, ...HISTORY] = readFileSync(example('history.csv'), 'utf8')
  .trim()
  .split('\n');
const week = (index) => addPeriods('2024-01-08', 'week', index);
const backtest = (path) => [
  'backtest',
  '--history',
  example('history.csv'),
  '--items',
  path('defaults.csv'),
];

/** Plays an item's orders by the protocol, and gives its cost and its state in each period. */
function replay({ item, regularOrders, expressOrders }) {
  const demand = HISTORY.filter((line) => line.startsWith(`${item},`)).map((line) =>
    Number(line.split(',')[2]),
  );
  let stock = Math.round(demand.slice(START - 26, START).reduce((a, b) => a + b) / 26);
  let open = [0, 1, 2, 3].map((ahead) => ({
    source: 'regular',
    quantity: stock,
    due: START + ahead,
  }));
  let cost = 0;
  const states = new Map();
  const closing = [];
  for (let now = START; now < demand.length; now++) {
    states.set(now, { stock, open: [...open] });
    const placed = { regular: regularOrders[now - START], express: expressOrders[now - START] };
    for (const source in placed)
      open.push({ source, quantity: placed[source], due: now + LEAD_TIME[source] });
    for (const { quantity, due } of open) if (due === now) stock += quantity;
    open = open.filter(({ due }) => due > now);
    stock -= demand[now];
    if (now >= START + 4) cost += 2 * placed.express + Math.max(stock, -19 * stock);
    if (now >= START + 4) closing.push(stock);
  }
  return { cost, states, closing };
}

it('reports the cost of its own orders, which are those of plan on the history cut there', async () => {
  const path = folderWith({ 'defaults.csv': DEFAULTS });
  const result = await jsonOf([...backtest(path), '--start', String(START), '--json']);
  const replays = result.items.map(replay);
  expect(result.items.map(({ cost }) => cost)).toEqual(replays.map(({ cost }) => cost));
  expect(result.cost).toBe(replays.reduce((sum, { cost }) => sum + cost, 0));
  const closing = replays.flatMap(({ closing }) => closing);
  const served = closing.filter((units) => units >= 0).length / closing.length;
  expect(result.outcomes.basesurge.serviceLevel).toBeCloseTo(served, 12);
  expect(result.promise.serviceLevel.replayed).toBeCloseTo(served, 12);
  expect(result.promise.yearlyCost.replayed / (result.cost / 8)).toBeCloseTo(52, 0);
  expect(Object.keys(result.baselines)).toEqual(['textbook', 'regular-only', 'express-only']);

  const now = START + 7;
  const states = result.items.map(({ item }, place) => ({
    item,
    ...replays[place].states.get(now),
  }));
  const cut = folderWith({
    'history.csv': [
      HISTORY_HEADER,
      ...HISTORY.filter((line) => line.split(',')[1] < week(now)),
    ].join('\n'),
    'items.csv': [DEFAULTS, ...states.map(({ item, stock }) => `${item},${stock},,,,,,`)].join(
      '\n',
    ),
    'open.csv': ['item,source,quantity,due_date']
      .concat(
        states.flatMap(({ item, open }) =>
          open.map(({ source, quantity, due }) => [item, source, quantity, week(due)].join()),
        ),
      )
      .join('\n'),
  });
  const plan = await jsonOf([
    'plan',
    '--history',
    cut('history.csv'),
    '--items',
    cut('items.csv'),
    '--open-orders',
    cut('open.csv'),
    '--json',
  ]);
  const ordered = ({ orders }, source) =>
    orders.find((line) => line.source === source)?.quantity ?? 0;
  expect(plan.items.map((item) => [ordered(item, 'regular'), ordered(item, 'express')])).toEqual(
    result.items.map(({ regularOrders, expressOrders }) => [regularOrders[7], expressOrders[7]]),
  );
});

it('prints a table, and refuses a start outside the history', async () => {
  const path = folderWith({ 'defaults.csv': DEFAULTS });
  expect((await basesurge([...backtest(path), '--start', '98'])).stdout).toMatch(
    /^Textbook rule +[\d,]+ +100\.0%/m,
  );
  expect(await refusalOf([...backtest(path), '--start', '104'])).toContain('from 1 to 103');
});
