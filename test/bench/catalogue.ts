import { closeSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom } from '../../shared/basics/random.ts';
import { addPeriods } from '../../shared/time/calendar.ts';

const FIRST_WEEK = '2024-01-01';

/**
 * Writes the files of a made-up catalogue into `folder`, and gives their paths. Means run
 * from 0.3 to 3,000 a week; a third of the items have a season, and a fifth sell intermittently.
 */
export function writeCatalogue(folder: string, itemCount: number, weekCount = 104) {
  const random = seededRandom(itemCount);
  const between = (low, high) => low + (high - low) * random();
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const week = (index) => addPeriods(FIRST_WEEK, 'week', index);
  const weeks = Array.from({ length: weekCount }, (_, index) => week(index));
  const paths = {
    history: join(folder, 'history.csv'),
    items: join(folder, 'items.csv'),
    openOrders: join(folder, 'open-orders.csv'),
    suppliers: join(folder, 'suppliers.csv'),
  };

  const history = openSync(paths.history, 'w');
  writeSync(history, 'item,date,quantity\n');
  const items = [
    'item,on_hand,regular_supplier,regular_unit_cost,regular_lead_time,' +
      'express_supplier,express_unit_cost,express_lead_time,holding_rate,service_level',
  ];
  const orders = ['item,source,quantity,due_date'];

  for (let number = 1; number <= itemCount; number++) {
    const item = `P${String(number).padStart(6, '0')}`;
    const mean = 0.3 * 10_000 ** (random() ** 1.5);
    const spread = Math.sqrt(Math.log(1 + 1 / mean + between(0.15, 0.6) ** 2));
    const swing = random() < 1 / 3 ? between(0.2, 0.6) : 0;
    const sellingWeeks = random() < 0.2 ? between(0.15, 0.6) : 1;
    const growth = between(-0.003, 0.003);
    const lines = weeks.map((date, index) => {
      const level =
        mean * Math.exp(growth * index) * (1 + swing * Math.sin((index * Math.PI) / 26));
      const sold = (level / sellingWeeks) * Math.exp(spread * normal() - spread ** 2 / 2);
      return `${item},${date},${random() < sellingWeeks ? Math.floor(sold + random()) : 0}\n`;
    });
    writeSync(history, lines.join(''));

    const price = between(2, 80);
    const leadTime = Math.round(between(4, 14));
    items.push(
      [
        item,
        Math.round(mean * between(0.5, 5)),
        ['Ningbo', 'Taichung', 'Porto'][number % 3],
        price.toFixed(2),
        leadTime,
        ['Monterrey', 'Reno'][number % 2],
        (price * between(1.01, 1.2)).toFixed(2),
        Math.round(between(0, 2)),
        0.3,
        [0.9, 0.95, 0.98][Math.floor(between(0, 3))],
      ].join(),
    );
    for (let ahead = 1; ahead < leadTime; ahead += 3) {
      orders.push(`${item},regular,${Math.ceil(2.5 * mean)},${week(weekCount + ahead)}`);
    }
  }
  closeSync(history);
  writeFileSync(paths.items, items.join('\n') + '\n');
  writeFileSync(paths.openOrders, orders.join('\n') + '\n');
  const ships = ['Ningbo', 'Taichung', 'Porto'].map((name) => `${name},4,${week(weekCount)},1`);
  writeFileSync(
    paths.suppliers,
    ['supplier,order_every,next_order_date,lead_time_sd', ...ships, ''].join('\n'),
  );
  return paths;
}
