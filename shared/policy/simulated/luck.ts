import { positive } from '../../basics/numbers.ts';
import type { SupplierRule } from '../../simulation/order-rule.ts';
import { lossCell, type SimulatedModel } from './model.ts';
import type { Paths } from './paths.ts';

/** The stock that met one period's demand on each path, its expected loss, and its chance of any. */
export type Period = Record<'stock' | 'lost' | 'risk', Float64Array>;

/** A level's control takes a distribution for each period of its interval, so longer ones get none. */
const LONGEST_INTERVAL = 13;

/** Figures of each path whose mean is known to be 0, whatever the rule. They explain most of its luck. */
export class Luck {
  readonly #model: SimulatedModel;
  /** Sums of a surprise in demand times something known before it. */
  readonly #sums: Float64Array[];
  readonly controls: Float64Array[];

  constructor(model: SimulatedModel, parts: readonly SupplierRule[], paths: Paths) {
    this.#model = model;
    this.#sums = Array.from({ length: 5 }, () => new Float64Array(paths.count));
    const levels = parts.filter(
      ({ source, level }) =>
        level < Infinity && model.cover(source) > 1 && model.interval(source) <= LONGEST_INTERVAL,
    );
    this.controls = [
      ...this.#sums,
      ...levels.map((part) => surpriseInBackorders(model, part, paths)),
    ];
  }

  add(weight: number, demand: Float64Array, { stock, lost, risk }: Period): void {
    const { volume, sdInUnits, isLost } = this.#model;
    const [plain, byStock, byRisk, squared, inLosses] = this.#sums;
    for (let path = 0; path < demand.length; path++) {
      const surprise = demand[path] - volume;
      plain[path] += weight * surprise;
      byStock[path] += weight * surprise * (stock[path] - volume);
      byRisk[path] += weight * surprise * risk[path];
      squared[path] += weight * (surprise * surprise - sdInUnits * sdInUnits);
      if (isLost) inLosses[path] += weight * (positive(demand[path] - stock[path]) - lost[path]);
    }
  }
}

/** The backorders that this level alone would have had on the same demand, less their known mean. */
function surpriseInBackorders(
  model: SimulatedModel,
  { source, level, reorderPoint }: SupplierRule,
  { demand, periodWeights, count }: Paths,
): Float64Array {
  const interval = model.interval(source);
  const leadTime = model.cover(source) - interval;
  const { step } = model.grid;
  const { cells, origin } = model.lossTable(1);
  const last = cells.length / 2 - 1;
  const trigger = Math.min(level, reorderPoint);
  const expectedIn = Array.from({ length: interval }, (_, phase) => {
    const periods = leadTime + phase + 1;
    return step * model.demandOver(periods).shortfall(model.steps(trigger, periods));
  });
  const surprises = new Float64Array(count);
  const left = new Float64Array(count).fill(trigger);
  for (let t = 0; t < demand.length; t++) {
    const weight = periodWeights[t];
    const sold = demand[t];
    const expected = expectedIn[Math.max(t - leadTime, 0) % interval];
    for (let path = 0; path < count; path++) {
      const stock = left[path];
      const at = lossCell(stock, origin, 1 / step, last);
      surprises[path] += weight * (cells[at + 1] - cells[at] * stock - expected);
      left[path] = stock - sold[path];
    }
    // The order that arrives next replaces what was sold in the interval before it was placed.
    const placedIn = t + 1 - leadTime;
    if (placedIn <= 0 || placedIn % interval > 0) continue;
    for (let earlier = placedIn - interval; earlier < placedIn; earlier++) {
      const replaced = demand[earlier];
      for (let path = 0; path < count; path++) left[path] += replaced[path];
    }
  }
  return surprises;
}
