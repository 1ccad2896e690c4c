import { clamp, tidy } from '../../basics/numbers.ts';
import type { SearchRange } from '../../numerics/line-search.ts';
import type { PolicyParameters } from '../../simulation/order-rule.ts';
import { nearestOrder } from '../../supply/lots.ts';
import type { Roles, Source } from '../../supply/suppliers.ts';
import { economicOrder } from './guesses.ts';
import type { SimulatedModel } from './model.ts';
import { LONGEST_MEMORY } from './settling.ts';

/** The values that one parameter may take, numbered by whole points. */
export interface Axis extends SearchRange {
  finest: number;
  unitsAt: (point: number) => number;
}

export type ParameterName = keyof PolicyParameters;

type AxisOf = (model: SimulatedModel, roles: Roles, guess: number) => Axis;

/**
 * How each kind of parameter is searched. Where a level has a reorder point, the search moves the two
 * by the level's axis, and sets them apart by the reorder point's. The others are tuned afresh for
 * each size of order, which is set by the parameter of the highest `sizeRank`.
 */
export const PARAMETERS: Record<ParameterName, { axis: AxisOf; sizeRank?: number }> = {
  expressLevel: { axis: (model, { fast }, guess) => levelAxis(model, fast, guess) },
  regularLevel: { axis: (model, { slow }, guess) => levelAxis(model, slow, guess) },
  expressReorderPoint: {
    axis: (model, { fast }, guess) => lotAxis(model, fast, guess),
    sizeRank: 1,
  },
  regularReorderPoint: {
    axis: (model, { slow }, guess) => lotAxis(model, slow, guess),
    sizeRank: 2,
  },
  standingOrder: { axis: standingOrderAxis, sizeRank: 3 },
  cap: { axis: capAxis, sizeRank: 3 },
};

function levelAxis(model: SimulatedModel, source: Source, guess: number): Axis {
  const { wholeUnits } = model.grid;
  const periods = model.cover(source);
  const lot = model.hasLotSizes(source) ? model.lots(source).smallest : 0;
  const unit = model.levelStep;
  const lumpiness = model.hasConditions ? model.delaySd(source) + model.volume / 8 : 0;
  const sd = model.sdInUnits * Math.sqrt(periods);
  const scale = Math.hypot(sd, Math.min(lot, model.volume) / 2 + lumpiness) / unit;
  const offset = model.units(0, periods);
  const least = model.isLost ? 0 : -Infinity;
  const low = Math.floor((least - offset) / unit);
  return {
    low,
    high: Infinity,
    start: Math.max(Math.round((guess - offset) / unit), low),
    stride: scale / 4,
    finest: model.isCertain ? 1 : scale / 16,
    unitsAt: (point) =>
      Math.max(wholeUnits ? Math.round(offset + point * unit) : tidy(offset + point * unit), least),
  };
}

/** How far a level lies above its reorder point. Steady demand has a valley for each whole number of intervals. */
function lotAxis(model: SimulatedModel, source: Source, guess: number): Axis {
  const unit = model.levelStep;
  const perOrder = model.volume * model.interval(source);
  const high = Math.ceil(model.lots(source).largest / unit);
  const intervals = Math.ceil(guess / perOrder);
  const scale = Math.max(guess, model.sdInUnits) / unit;
  const valleys = [intervals - 1.5, intervals - 0.5, intervals + 0.5].map(
    (count) => count * perOrder,
  );
  return {
    low: 1,
    high,
    start: clamp(Math.round(guess / unit), 1, high),
    otherStarts:
      model.sdInUnits * Math.sqrt(guess / model.volume) < perOrder / 2
        ? valleys.map((units) => units / unit)
        : [],
    stride: scale / 5,
    finest: scale / 20,
    unitsAt: (point) => tidy(point * unit),
  };
}

function standingOrderAxis(model: SimulatedModel, { slow }: Roles, guess: number): Axis {
  const interval = model.interval(slow);
  // Any closer to mean demand, and the stock would take too long to settle.
  const most = interval * (model.volume - model.sdInUnits / Math.sqrt(LONGEST_MEMORY / 2));
  const order = Math.min(guess, most);
  const axis = orderAxis(model, slow, order, most, (interval * model.volume - order) / 4);
  // With no level to hold it back, stock is far more sensitive to this order than to a cap.
  return { ...axis, finest: axis.finest / 3 };
}

function capAxis(model: SimulatedModel, { slow }: Roles, guess: number): Axis {
  const stride = (model.interval(slow) * model.sdInUnits) / Math.sqrt(model.cover(slow)) / 3;
  return orderAxis(model, slow, guess, Infinity, Math.max(stride, economicOrder(model, slow) / 10));
}

/** Orders that the supplier accepts. Ordering nothing is a limiting case, and is not searched. */
function orderAxis(
  model: SimulatedModel,
  source: Source,
  guess: number,
  most: number,
  stride: number,
): Axis {
  const lots = model.lots(source);
  const unit = lots.multiple || (model.sd > 0 ? model.grid.step / 100 : model.volume / 100);
  const low = Math.max(Math.floor(lots.smallest / unit + 1e-9), 1);
  const highest = Math.min(Math.floor(most / unit + 1e-9), Math.ceil(lots.largest / unit - 1e-9));
  const high = Math.max(highest, low);
  return {
    low,
    high,
    start: clamp(Math.round(guess / unit), low, high),
    stride: stride / unit,
    finest: stride / unit / 3,
    unitsAt: (point) =>
      tidy(nearestOrder(Math.max(point * unit, lots.smallest), lots, lots.largest)),
  };
}
