import type { ForecastEditRow } from '../../../../shared/api/contract.ts';
import type { Format } from '../../../../shared/basics/format.ts';
import { countOf } from '../../../../shared/basics/wording.ts';
import type { Verdict } from '../../../../shared/planning/forecast/review-edits.ts';
import { unitsOf } from '../../../components/labels.ts';

/** Errors within this share of each other count as the same. */
const TIE = 0.02;

/** 0.8 as "+80%". */
export function signedPercent(share: number, format: Format, decimals = 0): string {
  const size = format.percent(Math.abs(share), decimals);
  if (size === format.percent(0, decimals)) return size;
  return `${share < 0 ? '−' : '+'}${size}`;
}

export function scopeText(edit: ForecastEditRow, format: Format): string {
  const { items, itemCount = 0, group, description } = edit;
  if (!items) return group ?? 'All items';
  const count = countOf(itemCount, 'item', format);
  if (group) return `${group} (${count})`;
  if (itemCount > items.length) return `${count}: ${items.join(', ')}…`;
  return [items.join(', '), description].filter(Boolean).join(' ');
}

export function changeText(edit: ForecastEditRow, format: Format): string {
  const { quantity, uplift, isTotal, isPromotion, itemCount, lifted } = edit;
  if (uplift !== undefined) return signedPercent(uplift, format, (uplift * 100) % 1 > 1e-6 ? 1 : 0);
  if (quantity !== undefined) {
    return `${unitsOf(quantity, format)}${isTotal ? ' in all' : itemCount === 1 ? '' : ' each'}`;
  }
  if (!isPromotion) return 'Back to Basesurge’s';
  return lifted === undefined ? 'As earlier ones' : '';
}

export interface VerdictWording {
  label: 'Better' | 'Worse' | 'Same';
  tone: 'good' | 'warning' | 'neutral';
  /** The two errors, the planner's first. */
  errors: string;
}

export function verdictWording(verdict: Verdict, format: Format): VerdictWording {
  const { plannerError, productError, plannerWape, productWape } = verdict;
  const [yours, ours] =
    plannerWape === undefined || productWape === undefined
      ? [plannerError, productError].map((units) => unitsOf(units, format))
      : [plannerWape, productWape].map((share) => format.percent(share, 0));
  const errors = `${yours} off, Basesurge ${ours}`;
  if (Math.abs(plannerError - productError) <= TIE * productError) {
    return { label: 'Same', tone: 'neutral', errors };
  }
  return plannerError < productError
    ? { label: 'Better', tone: 'good', errors }
    : { label: 'Worse', tone: 'warning', errors };
}
