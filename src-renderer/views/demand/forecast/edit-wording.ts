import type { ForecastEditRow, Response } from '../../../../shared/api/contract.ts';
import type { Format } from '../../../../shared/basics/format.ts';
import { countOf } from '../../../../shared/basics/wording.ts';
import { quoted } from '../../../../shared/import/cells/cell.ts';
import type { Verdict } from '../../../../shared/planning/forecast/review-edits.ts';
import { unitsOf } from '../../../components/labels.ts';

/** Errors count as the same within this share of each other, or of demand. */
const TIE = { ofError: 0.02, ofDemand: 0.01 };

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

export function daysText({ from, to }: ForecastEditRow, format: Format): string {
  return from === to ? format.date(to) : `${format.dayAndMonth(from)} to ${format.date(to)}`;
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
  const { demand, plannerError, productError, plannerWape, productWape } = verdict;
  const [yours, ours] =
    plannerWape === undefined || productWape === undefined
      ? [plannerError, productError].map((units) => unitsOf(units, format))
      : [plannerWape, productWape].map((share) => format.percent(share, 0));
  const errors = `${yours} off, Basesurge ${ours}`;
  const margin = Math.max(TIE.ofError * productError, TIE.ofDemand * demand);
  if (yours === ours || Math.abs(plannerError - productError) <= margin) {
    return { label: 'Same', tone: 'neutral', errors };
  }
  return plannerError < productError
    ? { label: 'Better', tone: 'good', errors }
    : { label: 'Worse', tone: 'warning', errors };
}

/** What the items and days of an edit already have, and how the two combine. */
export function overlapText(
  { count, latest }: Response<'overlappingEdits'>,
  isPromotion: boolean,
  format: Format,
): string | undefined {
  if (count === 0) return undefined;
  const named = latest.map((edit) => {
    const hasFigure = (edit.quantity ?? edit.uplift) !== undefined;
    const facts = [
      scopeText(edit, format),
      daysText(edit, format),
      hasFigure && changeText(edit, format),
    ];
    const name = `${edit.isPromotion ? 'a promotion' : 'an edit'}${edit.note ? ` ${quoted(edit.note)}` : ''}`;
    return `${name} (${facts.filter(Boolean).join(', ')})`;
  });
  if (count > latest.length) named.push(`${format.number(count - latest.length)} more`);
  const outcome =
    isPromotion && latest.some((edit) => edit.isPromotion)
      ? 'Where promotions overlap, the largest counts.'
      : 'Edits apply in the order in which they were made.';
  return `These days already have ${named.join(' and ')}. ${outcome}`;
}
