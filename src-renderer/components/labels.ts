import type { DemandPattern } from '../../shared/demand/demand-report.ts';
import type { Format } from '../../shared/format.ts';

export const PATTERN_LABELS: Record<DemandPattern, string> = {
  smooth: 'Smooth',
  erratic: 'Erratic',
  intermittent: 'Intermittent',
  lumpy: 'Lumpy',
  none: 'No demand',
};

/** "1 item", "2,674 items" */
export function countOf(count: number, noun: string, format: Format): string {
  return `${format.number(count)} ${noun}${count === 1 ? '' : 's'}`;
}
