import type { Period } from '../../time/calendar.ts';
import { TUNING } from '../tuning.ts';
import { meanSinceLastShift } from './last-shift.ts';
import { tsb, dampedTrend, smoothedLevel, type Smoother } from './smoothing.ts';

export interface Method {
  label: string;
  smoother: Smoother;
  /** Its weight against the others before the history is looked at. */
  prior: number;
}

/** Gains are stated for weekly data. A longer period, which says more, is given more weight. */
const GAIN_SCALE: Record<Period, number> = { day: 0.2, week: 1, month: 1.5 };

/** The candidates for following an item's level. Of two that do equally well, the earlier leads. */
export function methodsFor(period: Period, intermittent: boolean): Method[] {
  const scale = GAIN_SCALE[period] * (intermittent ? TUNING.blend.intermittentSpeed : 1);
  const levels = [0.04, 0.1, 0.2, 0.4].map((gain) => ({
    label: 'Smoothed level',
    smoother: smoothedLevel(gain * scale),
    prior: 1,
  }));
  const trends = [0.1, 0.25].map((gain) => ({
    label: 'Damped trend',
    smoother: dampedTrend(gain * scale, 0.15 * scale),
    prior: 0.5,
  }));
  const sales = [0.05, 0.15].map((gain) => ({
    label: 'Chance and size of a sale (TSB)',
    smoother: tsb(gain * scale, 0.1),
    prior: 1.8,
  }));
  return [
    { label: 'Constant level', smoother: smoothedLevel(0), prior: 3 },
    { label: 'Level since its last shift', smoother: meanSinceLastShift, prior: 1.5 },
    ...levels,
    ...(intermittent ? sales : trends),
  ];
}
