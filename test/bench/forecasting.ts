import { seededRandom } from '../../shared/basics/random.ts';
import { fitDemand } from '../../shared/demand/demand-model.ts';
import {
  counts,
  drawDemand,
  historyOf,
  pooledOf,
  replayOf,
  wave,
} from '../shared/demand/made-up-demand.ts';
import { costUnderDistribution, replayItem, smoothedDistribution } from './demand/protocol.ts';

// `npm run bench forecasting`: backtests on made-up demand, and the time that a fit takes.

const [HISTORY, REPLAYED] = [104, 60];
const MEANS = [0.5, 3, 10, 50];
const DISPERSIONS = [1, 2, 4];
const random = seededRandom(2026);

/** Each gives one item's level in each week, as a share of its usual mean. */
const FAMILIES = {
  steady: () => () => 1,
  drifting() {
    let level = 1;
    return () => (level *= Math.exp(0.2 * (random() - 0.5)));
  },
  trending() {
    const growth = random() < 0.5 ? 0.01 : -0.01;
    return (week) => Math.exp(growth * (week - HISTORY));
  },
  seasonal() {
    const peak = 52 * random();
    return (week) => wave(week, 52.18, peak, 0.5);
  },
  shifting() {
    const [at, factor] = [HISTORY + 30 * random(), random() < 0.5 ? 2 : 0.4];
    return (week) => (week < at ? 1 : factor);
  },
  dying() {
    const at = HISTORY + 30 * random();
    return (week) => Number(week < at);
  },
  /** Two to five weeks at two to four times the level, about three times a year, and never announced. */
  promoted() {
    let [left, factor] = [0, 1];
    return () => {
      if (left <= 0 && random() < 0.07)
        [left, factor] = [2 + Math.floor(4 * random()), 2 + 2 * random()];
      return left-- > 0 ? factor : 1;
    };
  },
  'dropping together': () => (week) => (week < HISTORY + 20 ? 1 : 0.75),
};

/** A promotion or a small drop is lost in the noise of a slow mover. */
const SCALES = { promoted: 10, 'dropping together': 10 };

function catalogueOf(family, size, scale = 1) {
  const distributions = Array.from({ length: size }, (_, k) => [
    scale * MEANS[k % 4],
    DISPERSIONS[k % 3],
  ]);
  const demands = distributions.map(([mean, dispersion]) => {
    const levelAt = family();
    const distributionAt = (week) => counts(mean * levelAt(week), dispersion);
    return drawDemand(random() * 2 ** 31, HISTORY + REPLAYED, distributionAt);
  });
  return {
    history: historyOf(demands),
    distributions: distributions.map((distribution) => counts(...distribution)),
  };
}

/** Each item's costs are in its own standard deviations, so that small items count too. */
function measure(name, size) {
  const { history, distributions } = catalogueOf(FAMILIES[name], size, SCALES[name]);
  const replay = replayOf(history, HISTORY);
  const total = (costOf) =>
    history.items.reduce((sum, item, k) => sum + costOf(item, k) / distributions[k].sd, 0);
  const backtests = history.items.map((item) => replayItem(history, item, replay));
  const textbook = total((_, k) => backtests[k].outcomes.textbook.cost);
  const basesurge = total((_, k) => backtests[k].outcomes.basesurge.cost);
  const smoothed = total((item) =>
    costUnderDistribution(history, item, HISTORY, smoothedDistribution),
  );
  console.log(
    `${name}, ${size} items: ${(basesurge / textbook).toFixed(3)} of the textbook rule's cost ` +
      `(the smoothed rule: ${(smoothed / textbook).toFixed(3)})`,
  );
  if (name !== 'steady') return;
  const knowing = total((item, k) =>
    costUnderDistribution(history, item, HISTORY, () => distributions[k]),
  );
  const excess = (100 * (basesurge / knowing - 1)).toFixed(1);
  console.log(
    `  ${excess}% above the policy that knows the true distribution (target: 10% or less)`,
  );
}

function timeFits() {
  const { history } = catalogueOf(FAMILIES.seasonal, 240);
  const { calendar } = history;
  const request = { calendar, now: calendar.periodCount, shared: pooledOf(history) };
  const times = history.items.map((item) => {
    const began = performance.now();
    fitDemand({ ...request, history: item, settings: {} });
    return performance.now() - began;
  });
  const median = times.sort((a, b) => a - b)[times.length / 2];
  console.log(
    `Fitting ${calendar.periodCount} weeks: a median of ${median.toFixed(2)} ms an item (target: 2 ms)`,
  );
}

for (const name of Object.keys(FAMILIES)) measure(name, name === 'steady' ? 120 : 36);
timeFits();
