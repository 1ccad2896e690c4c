import { defaultStart } from '../../shared/backtest/replay.ts';
import type { History } from '../../shared/demand/history.ts';
import { replayPortfolio } from '../shared/backtest/replay-portfolio.ts';
import { knownAround, namedHistories } from './demand/files.ts';
import { settingsOf } from './demand/protocol.ts';

// `npm run bench service FOLDER-OR-FILE…`: asked against achieved service, for docs/forecasting.md.
// ASKED is the target. EVERY=5 takes every fifth item. SUPPLIERS=1 leaves out the express supplier
// and halves the lead time. LOST=1 loses unmet demand. PLANNED=1 rebuilds the safety terms in each
// period as a plan does, where a backtest feeds them back.

const { ASKED = 0.95, EVERY = 1, SUPPLIERS, LOST, PLANNED } = process.env;

async function achieved(history: History, measure: string) {
  const { calendar } = history;
  const items = knownAround(history, defaultStart(calendar.periodCount)).filter(
    (_, k) => k % Number(EVERY) === 0,
  );
  function inputOf({ item }) {
    const target = { [measure]: Number(ASKED), unmetDemand: LOST ? 'lost' : undefined };
    const settings = settingsOf(calendar.period, item, target);
    if (SUPPLIERS !== '1') return { settings };
    settings.regularLeadTime.amount /= 2;
    return { settings: { ...settings, expressUnitCost: undefined, expressLeadTime: undefined } };
  }
  const asPlanned = Boolean(PLANNED);
  const { summary, replay } = await replayPortfolio({ calendar, items }, inputOf, { asPlanned });
  const { averageStock, [measure]: share } = summary.outcomes.basesurge;
  const terms = [0, -1].map((at) => JSON.stringify(replay.pooled.at(at).safety)).join(' to ');
  return `${(100 * share).toFixed(1)}% with ${Math.round(averageStock)} in stock, and terms from ${terms}`;
}

for await (const [name, history] of namedHistories()) {
  for (const measure of ['serviceLevel', 'fillRate'])
    console.log(`${name}, ${measure} of ${ASKED}: ${await achieved(history, measure)}`);
}
