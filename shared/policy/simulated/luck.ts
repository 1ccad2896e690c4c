import { positive } from '../../basics/numbers.ts';
import type { SupplierRule } from '../../simulation/order-rule.ts';
import { lossCell, type SimulatedModel } from './model.ts';
import type { Paths } from './paths.ts';

/** The stock that met one period's demand on each path, its expected loss, and its chance of any. */
export type Period = Record<'stock' | 'lost' | 'risk', Float64Array>;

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
      ({ source, level }) => level < Infinity && model.leadTime(source) > 0,
    );
    this.controls = [
      ...this.#sums,
      ...levels.map((part) => surpriseInBackorders(model, part, paths)),
    ];
  }

  add(weight: number, demand: Float64Array, { stock, lost, risk }: Period): void {
    const { volume, sdInUnits } = this.#model;
    const [plain, byStock, byRisk, squared, inLosses] = this.#sums;
    for (let path = 0; path < demand.length; path++) {
      const surprise = demand[path] - volume;
      plain[path] += weight * surprise;
      byStock[path] += weight * surprise * (stock[path] - volume);
      byRisk[path] += weight * surprise * risk[path];
      squared[path] += weight * (surprise * surprise - sdInUnits * sdInUnits);
      inLosses[path] += weight * (positive(demand[path] - stock[path]) - lost[path]);
    }
  }
}

/** The backorders that this level alone would have had on the same demand, less their known mean. */
function surpriseInBackorders(
  model: SimulatedModel,
  { source, level }: SupplierRule,
  { demand, periodWeights, count }: Paths,
): Float64Array {
  const leadTime = model.leadTime(source);
  const { origin, step } = model.grid;
  const { lossTable } = model;
  const last = lossTable.length / 2 - 1;
  const expected =
    step * model.demandOver(leadTime + 1).shortfall(model.steps(level, leadTime + 1));
  const surprises = new Float64Array(count);
  const left = new Float64Array(count).fill(level);
  const none = new Float64Array(count);
  for (let t = 0; t < demand.length; t++) {
    const weight = periodWeights[t];
    const sold = demand[t];
    const replaced = t < leadTime ? none : demand[t - leadTime];
    for (let path = 0; path < count; path++) {
      const stock = left[path];
      const at = lossCell(stock, origin, 1 / step, last);
      surprises[path] += weight * (lossTable[at + 1] - lossTable[at] * stock - expected);
      left[path] = stock + replaced[path] - sold[path];
    }
  }
  return surprises;
}
