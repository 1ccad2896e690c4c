import { totalMoments, type DemandModel } from './demand-model.ts';
import type { Moments } from './distributions/distribution.ts';
import { withFewSalesCut } from './forecast/outsized-sale.ts';
import { errorsOf, ErrorVariance } from './forecast/variance.ts';

/** A forecast from fewer periods than this says nothing of later ones. */
const SETTLING = 6;

/**
 * For each observed period from `from` on, about what was then forecast for the total of `periods`
 * periods. The level and the errors are those known at the time; the blend and the season are today's.
 */
export function pastForecasts(
  model: DemandModel,
  periods: number,
  from: number,
): (Moments | undefined)[] {
  const {
    forecast,
    carryOver,
    observations: { values },
    shape: { wholeUnits },
  } = model;
  if (!forecast) return [];
  const { expected, factors } = forecast;
  const { usual } = errorsOf(withFewSalesCut(values), forecast, model.today.mean, wholeUnits);
  const unit = { ...model, momentsAt: () => ({ mean: 1, variance: 1 - carryOver ** 2 }) };
  const widening = totalMoments(unit, 0, periods).variance;
  const runShare = (carryOver * (1 - carryOver ** periods)) / (1 - carryOver);
  const errors = new ErrorVariance(forecast, wholeUnits);
  const forecasts = new Array<Moments | undefined>(values.length);
  for (let t = 1; t < values.length; t++) {
    if (Number.isNaN(values[t])) continue;
    if (t >= Math.max(from, SETTLING)) {
      let exposure = 0;
      for (let k = t; k < t + periods; k++) exposure += factors[Math.min(k, values.length - 1)];
      const level = expected[t] / factors[t];
      const run = runShare * (usual[t - 1] - expected[t - 1] || 0);
      forecasts[t] = {
        mean: Math.max(0, level * exposure + run),
        variance: widening * errors.around(level)(level, exposure / periods),
      };
    }
    errors.add(t, usual[t]);
  }
  return forecasts;
}
