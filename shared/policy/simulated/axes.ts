import { clamp, tidy } from '../../basics/numbers.ts';
import type { SearchRange } from '../../numerics/line-search.ts';
import type { PolicyParameters } from '../../simulation/order-rule.ts';
import { nearestOrder } from '../../supply/lots.ts';
import type { Roles, Source } from '../../supply/suppliers.ts';
import type { SimulatedModel } from './model.ts';
import { LONGEST_MEMORY } from './settling.ts';

/** The values that one parameter may take, numbered by whole points. */
export interface Axis extends SearchRange {
  finest: number;
  unitsAt: (point: number) => number;
}

export type ParameterName = keyof PolicyParameters;

type AxisOf = (model: SimulatedModel, roles: Roles, guess: number) => Axis;

/** How each kind of parameter is searched. The levels are tuned afresh for each size of order. */
export const PARAMETERS: Record<ParameterName, { axis: AxisOf; isOrderSize?: true }> = {
  expressLevel: { axis: (model, { fast }, guess) => levelAxis(model, fast, guess) },
  regularLevel: { axis: (model, { slow }, guess) => levelAxis(model, slow, guess) },
  expressReorderPoint: { axis: (model, { fast }, guess) => levelAxis(model, fast, guess) },
  regularReorderPoint: { axis: (model, { slow }, guess) => levelAxis(model, slow, guess) },
  standingOrder: { axis: standingOrderAxis, isOrderSize: true },
  cap: { axis: capAxis, isOrderSize: true },
};

function levelAxis(model: SimulatedModel, source: Source, guess: number): Axis {
  const { step, wholeUnits } = model.grid;
  const periods = model.leadTime(source) + 1;
  const lot = model.hasLotSizes(source) ? model.lots(source).smallest : 0;
  // Level demand has no step of its own to go by.
  const unit = model.sd === 0 && wholeUnits ? 1 : step;
  const scale =
    Math.hypot(model.sdInUnits * Math.sqrt(periods), Math.min(lot, model.volume) / 2) / unit;
  const offset = model.units(0, periods);
  const low = Math.floor(-offset / unit);
  return {
    low,
    high: Infinity,
    start: Math.max(Math.round((guess - offset) / unit), low),
    stride: scale / 4,
    finest: model.sd === 0 ? 1 : scale / 16,
    unitsAt: (point) =>
      Math.max(wholeUnits ? Math.round(offset + point * unit) : tidy(offset + point * unit), 0),
  };
}

function standingOrderAxis(model: SimulatedModel, { slow }: Roles, guess: number): Axis {
  // Any closer to mean demand, and the stock would take too long to settle.
  const most = model.volume - model.sdInUnits / Math.sqrt(LONGEST_MEMORY / 2);
  const order = Math.min(guess, most);
  const axis = orderAxis(model, slow, order, most, (model.volume - order) / 4);
  // With no level to hold it back, stock is far more sensitive to this order than to a cap.
  return { ...axis, finest: axis.finest / 3 };
}

function capAxis(model: SimulatedModel, { slow }: Roles, guess: number): Axis {
  return orderAxis(
    model,
    slow,
    guess,
    Infinity,
    model.sdInUnits / Math.sqrt(model.leadTime(slow) + 1) / 3,
  );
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
