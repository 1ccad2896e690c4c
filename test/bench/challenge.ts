import { basename } from 'node:path';
import { withStockOuts } from '../../shared/import/history/with-stock-outs.ts';
import { planItem } from '../../shared/planning/plan-item.ts';
import { addPeriods } from '../../shared/time/calendar.ts';
import { readTable } from '../../src-main/files/read/read-table.ts';
import { pooledOf } from '../shared/demand/made-up-demand.ts';

// `npm run bench challenge SALES IN-STOCK`: the VN2 inventory challenge, rehearsed on its own history.
// One supplier, two weeks away; six weekly orders; lost sales; weeks 3 to 8 are scored.

const [HOLDING, LOST_SALE, LEAD_TIME, ORDERS] = [0.2, 1, 2, 6];
const WEEKS = LEAD_TIME + ORDERS;
/** Rehearsals begin so many weeks before the history ends. The last has the challenge's own season. */
const STARTS = [8, 16, 32, 52];

const sum = (values) => values.reduce((total, value) => total + value, 0);
const mean = (values) => sum(values) / (values.length || 1);

async function read(path, kind, mapping?) {
  const source = { path, name: basename(path) };
  return (await readTable({ source, kind, mapping, locale: 'en' })).table;
}

const [salesPath, inStockPath] = process.argv.slice(2);
if (!inStockPath) {
  console.error('Name the two files: npm run bench challenge SALES.csv IN-STOCK.csv');
  process.exit(2);
}
const history = withStockOuts(
  (await read(salesPath, 'history')).history,
  (await read(inStockPath, 'stock-outs', { yesMeans: 'in-stock' })).items,
);
const { calendar, items } = history;
const dateOf = (week) => addPeriods(calendar.first, 'week', week);
const soldIn = (item, week) => item.demand[week - item.start] || 0;
const weeksInStock = (item, from, to) =>
  Array.from({ length: to - from }, (_, k) => from + k).filter(
    (t) => !item.outOfStock?.includes(t),
  );

function planned(settings) {
  return (week) => {
    const pooled = pooledOf(history, week);
    const context = { calendar, date: dateOf(week), pooled, locale: 'en' };
    return (item, onHand, due) => {
      const { orders = [] } = planItem(context, {
        history: item,
        settings: {
          item: item.item,
          onHand,
          regularUnitCost: 1,
          regularLeadTime: { amount: LEAD_TIME, unit: 'week' },
          holdingCost: HOLDING,
          ...settings,
        },
        openOrders: due.map((quantity, k) => ({
          item: item.item,
          source: 'regular',
          quantity,
          dueDate: dateOf(week + k),
        })),
      });
      return orders[0]?.quantity ?? 0;
    };
  };
}

/** Up to four weeks of a 13-week mean, with the season of all items, like the organiser's benchmark. */
function fourWeeksCover(week) {
  const totals = Array.from({ length: week }, (_, t) =>
    mean(items.filter((item) => !item.outOfStock?.includes(t)).map((item) => soldIn(item, t))),
  );
  const factor = (t) => mean(totals.filter((_, past) => (t - past) % 52 === 0));
  const factors = Array.from({ length: week + 4 }, (_, t) => factor(t));
  return (item, onHand, due) => {
    const level = mean(
      weeksInStock(item, week - 13, week).map((t) => soldIn(item, t) / factors[t]),
    );
    return Math.max(0, Math.round(level * sum(factors.slice(week)) - onHand - sum(due)));
  };
}

/** Each item starts as in the challenge, with about a week's sales in stock and one more on its way. */
function score(start, ruleAt) {
  const states = items.map((item) => {
    const usual = Math.ceil(
      mean(weeksInStock(item, start - 13, start).map((t) => soldIn(item, t))),
    );
    return { item, onHand: usual, due: [0, usual] };
  });
  let cost = 0;
  for (let k = 0; k < WEEKS; k++) {
    const order = k < ORDERS ? ruleAt(start + k) : () => 0;
    for (const state of states) {
      state.due.push(order(state.item, state.onHand, state.due));
      const left = state.onHand + state.due.shift() - soldIn(state.item, start + k);
      state.onHand = Math.max(left, 0);
      if (k >= LEAD_TIME) cost += left > 0 ? HOLDING * left : -LOST_SALE * left;
    }
  }
  return Math.round(cost);
}

const RULES = {
  Basesurge: planned({ lostSaleCost: LOST_SALE }),
  'as backorders': planned({ backorderCost: LOST_SALE, policy: 'regular-only' }),
  "four weeks' cover": fourWeeksCover,
};
const rows = STARTS.map((back) => calendar.periodCount - back).map((start) => [
  dateOf(start),
  Object.fromEntries(Object.entries(RULES).map(([name, rule]) => [name, score(start, rule)])),
]);
console.table(Object.fromEntries(rows));
