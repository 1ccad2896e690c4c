import type { DemandModel } from '../../demand/demand-model.ts';
import { pastForecasts } from '../../demand/past-forecasts.ts';
import { TUNING } from '../../demand/tuning.ts';
import type { Pooled } from '../../inputs/item-input.ts';
import { Inventory } from '../../simulation/inventory.ts';
import type { Period } from '../../time/calendar.ts';
import { safetyClassOf, type ServicePromise } from '../item/service-promise.ts';
import { baseStockLevels } from './base-stock-level.ts';
import { SafetyFeedback, type Served } from './safety-feedback.ts';

export interface PromisedItem {
  promise: ServicePromise;
  model: DemandModel;
}

type LevelFor = ReturnType<typeof baseStockLevels>;

/** Older periods would leave no trace in a term. */
const REPLAYED: Record<Period, number> = { day: 546, week: 78, month: 36 };

/**
 * The safety terms that feedback would have reached by period `now`. A plan keeps no state, and a
 * real backtest would take too long, so each item is replayed as a plain base-stock rule.
 */
export function quickSafetyTerms(
  items: PromisedItem[],
  now: number,
  period: Period,
): Pooled['safety'] {
  const feedback = new SafetyFeedback(period, TUNING.safetyTerm.quickAim);
  const from = now - REPLAYED[period];
  const levels = new Map<string, LevelFor>();
  const replays = items.map((item) => {
    const { measure, share, cover } = item.promise;
    // The level for a service level depends on the cover only through its demand.
    const key = `${share} ${measure === 'fillRate' && cover}`;
    const levelFor = levels.get(key) ?? baseStockLevels(item.promise);
    levels.set(key, levelFor);
    return baseStockReplay(item, levelFor, from);
  });
  for (let index = from; index < now; index++) {
    const { terms } = feedback;
    feedback.learn(
      replays.map((play) => play(index, terms)).filter((served) => served !== undefined),
    );
  }
  return feedback.terms;
}

/** Plays the periods one after the other. One that is left out of the fit is passed over. */
function baseStockReplay(
  { promise, model }: PromisedItem,
  levelFor: LevelFor,
  from: number,
): (index: number, terms: Pooled['safety']) => Served | undefined {
  const { measure, share, cover } = promise;
  const { first, values } = model.observations;
  const { wholeUnits } = model.shape;
  const safetyClass = safetyClassOf(promise, model);
  const forecasts = pastForecasts(model, cover, from - first);
  const costs = { regular: { unitCost: 0, leadTime: cover - 1 }, holdingCost: 0, backorderCost: 0 };
  const demand = new Float64Array(1);
  let inventory: Inventory | undefined;
  return (index, terms) => {
    const moments = forecasts[index - first];
    if (!moments) return undefined;
    const extra = (terms[safetyClass] ?? 0) * Math.sqrt(moments.variance);
    const level = levelFor(moments, wholeUnits) + (wholeUnits ? Math.round(extra) : extra);
    inventory ??= new Inventory(costs, { netStock: level, orders: [] });
    inventory.place('regular', Math.max(0, level - inventory.positionWithin(Infinity)[0]));
    demand[0] = values[index - first];
    inventory.endPeriod(demand);
    if (inventory.period < cover) return undefined;
    const isShort = inventory.netStock[0] < -1e-9;
    return {
      measure,
      share,
      cover,
      safetyClass,
      demand: demand[0],
      unmet: inventory.unmet[0],
      isShort,
    };
  };
}
