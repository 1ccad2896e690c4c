import type { Period } from '../planning/calendar.ts';
import type { Smoother } from './smoothing.ts';

export type SeasonSource = 'none' | 'own' | 'borrowed';

export interface Method {
  label: string;
  smoother: Smoother;
  /** How likely it is to be the best before the history is looked at, against the others. */
  prior: number;
}

/** Gains are stated for weekly data, and scaled for other periods. */
const GAIN_SCALE: Record<Period, number> = { day: 0.3, week: 1, month: 1.5 };

export const SEASON_LABELS: Record<SeasonSource, string> = {
  none: '',
  own: ' with season',
  borrowed: " with the portfolio's season",
};

export function methodsFor(period: Period, intermittent: boolean): Method[] {
  const scale = GAIN_SCALE[period];
  const level = (gain: number): Method => ({
    label: 'Smoothed level',
    smoother: { levelGain: gain * scale },
    prior: 1,
  });
  const trend = (gain: number): Method => ({
    label: 'Damped trend',
    smoother: { levelGain: gain * scale, trendGain: 0.15 * scale },
    prior: 0.3,
  });
  const chanceAndSize = (gain: number): Method => ({
    label: 'Smoothed chance and size of a sale',
    smoother: { levelGain: gain * scale, sizeGain: 0.1 },
    prior: 1,
  });
  return [
    { label: 'Constant level', smoother: { levelGain: 0 }, prior: 2 },
    ...[0.04, 0.1, 0.2, 0.4].map(level),
    ...(intermittent ? [0.05, 0.15].map(chanceAndSize) : [0.1, 0.25].map(trend)),
  ];
}
