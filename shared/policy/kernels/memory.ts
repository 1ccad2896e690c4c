import { usesSlowSupplier, type OrderRule } from '../../simulation/order-rule.ts';
import type { Lots } from '../../supply/lots.ts';
import type { Model } from '../model.ts';
import type { SteadyModel } from '../steady-model.ts';

/** Roughly how many periods a rule takes to forget its state. A simulation must be many times longer. */
export function memoryOf(model: Model, rule: OrderRule): number {
  const { grid, volume } = model;
  const [fast, slow] = [model.lots(rule.fast), model.lots(rule.slow)];
  const usesSlow = usesSlowSupplier(rule);
  const slowMost = usesSlow
    ? Math.min(rule.standingOrder ?? rule.cap ?? Infinity, slow.largest)
    : 0;
  const variance = (model.sd * grid.step) ** 2;
  // A random walk with this drift takes about so long to return.
  const settling = (drift: number): number => (variance > 0 ? variance / drift ** 2 : 0);
  // Where demand is nearly always a whole number of packs, the remainder of a pack changes only slowly.
  const creeping = ({ multiple }: Lots): number => {
    if (multiple === 0 || variance === 0) return 0;
    const drift = Math.abs(volume - Math.round(volume / multiple) * multiple);
    return Math.min(multiple ** 2 / (2 * Math.PI ** 2 * variance), multiple / drift);
  };
  const slowRate = rule.standingOrder ?? 0;
  const band = (rule.regularLevel ?? Infinity) - (rule.expressLevel ?? 0);
  const roomToWander = Math.max(band - model.leadTimeGap * Math.min(slowMost, volume), 0);

  return Math.max(
    usesSlow ? 2 * model.leadTimeGap : 0,
    periodsBetweenSurprises(model),
    periodsBetweenCostlyEvents(model, rule) / 4,
    volume > slowRate ? fast.smallest / (volume - slowRate) : 0,
    usesSlow && slowMost > 0 ? slow.smallest / volume : 0,
    creeping(fast),
    usesSlow && rule.standingOrder === undefined ? creeping(slow) : 0,
    settling(fast.largest + slowMost - volume),
    Math.min(settling(slowMost - volume), roomToWander ** 2 / variance || 0),
  );
}

/**
 * A tuned rule lets a top-up or a shortage happen about once in its cost over the holding cost
 * periods. A path that is too short to hold many leaves their cost out, and out of its error too.
 */
function periodsBetweenCostlyEvents(model: Model, rule: OrderRule): number {
  const { holdingCost, backorderCost } = model.problem;
  // With no capacity the position never falls below its level, and shortages are costed exactly.
  if (model.lots(rule.fast).largest < Infinity) return backorderCost / holdingCost;
  return rule.regularLevel === undefined ? 0 : Math.min(model.premium, backorderCost) / holdingCost;
}

/** Periods between demands other than the commonest one. */
export function periodsBetweenSurprises({ grid: { pmf } }: SteadyModel): number {
  return pmf.length === 1 ? 0 : 1 / (1 - pmf.reduce((most, weight) => Math.max(most, weight)));
}
