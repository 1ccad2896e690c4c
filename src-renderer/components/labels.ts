import type { Format } from '../../shared/basics/format.ts';
import type { DemandPattern } from '../../shared/demand/demand-report.ts';
import { PERIODS } from '../../shared/time/calendar.ts';

export const PATTERN_LABELS: Record<DemandPattern, string> = {
  smooth: 'Smooth',
  erratic: 'Erratic',
  intermittent: 'Intermittent',
  lumpy: 'Lumpy',
  none: 'No demand',
};

export const PERIOD_OPTIONS = PERIODS.map((value) => ({ value, label: `${value}s` }));

/** "1 unit", "12.5 units" */
export function unitsOf(quantity: number, format: Format): string {
  const written = format.quantity(quantity);
  return `${written} ${written === format.quantity(1) ? 'unit' : 'units'}`;
}
