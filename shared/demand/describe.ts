import type { DemandModel, FitRequest } from './demand-model.ts';
import type { DemandReport, DemandSummary } from './demand-report.ts';
import { totalMoments } from './demand-model.ts';
import { LAW_LABELS } from './law-ranking.ts';
import { lawWithMoments } from './law-with-moments.ts';
import { cdfOf, quantileOf } from './law.ts';
import { knownValues, periodUses } from './observations.ts';
import { patternOf } from './pattern.ts';

export function summaryOf(model: DemandModel): DemandSummary {
  const { mean, variance } = totalMoments(model, 0, 1);
  return {
    law: model.shape.family,
    method: model.forecast?.methods[0].label ?? 'Typed mean',
    mean,
    sd: Math.sqrt(variance),
    pattern: patternOf(knownValues(model.observations.values)),
    warnings: [],
  };
}

export function reportOf(model: DemandModel, request: FitRequest): DemandReport {
  const { history, calendar, now, settings } = request;
  const { sample } = model.shape;
  const law = lawWithMoments(model.shape, model.momentsAt(0));
  const width = Math.ceil((Math.max(0, ...sample) + 1) / 20);
  return {
    ...summaryOf(model),
    past: !history
      ? []
      : periodUses(history, calendar, now, settings).map((use, k) => ({
          index: history.start + k,
          demand: use === 'unknown' ? null : history.demand[k],
          expected: model.forecast?.expected[history.start + k - model.observations.first] || null,
          use,
        })),
    forecast: Array.from({ length: 26 }, (_, ahead) => {
      const moments = model.momentsAt(ahead);
      const then = lawWithMoments(model.shape, moments);
      const [low, high] = [quantileOf(then, 0.05), quantileOf(then, 0.95)];
      return { index: now + ahead, mean: moments.mean, low, high };
    }),
    histogram: Array.from({ length: 20 }, (_, bin) => {
      const [from, to] = [bin * width, (bin + 1) * width - 1];
      const seen = sample.filter((units) => units > from - 0.5 && units <= to + 0.5).length;
      const fitted = cdfOf(law, to + 0.5) - cdfOf(law, from - 0.5);
      return { from, to, observed: seen / (sample.length || 1), fitted };
    }),
    laws: model.laws.map(({ family, score }) => ({
      family,
      score,
      label: LAW_LABELS[family],
      chosen: family === model.shape.family,
    })),
    methods: model.forecast?.methods ?? [],
  };
}
