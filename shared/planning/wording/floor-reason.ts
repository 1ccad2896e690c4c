import type { Assessment } from '../item/assess-item.ts';
import { sentences } from './phrases.ts';

/** An order's reason names the stock for a target from this share of the order. */
const NOTABLE = 0.05;

/** For a rule: `opening`, and then "40 of minimum stock and 12 extra for the 95% fill rate". */
export function floorSentence(assessment: Assessment, opening: string): string {
  const { forTarget } = assessment.decision.floor;
  return sentences(
    added(assessment, opening, forTarget),
    forTarget < 0 &&
      `Safety stock is ${assessment.format.quantity(-forTarget)} lower, as past demand needed less for ${targetName(assessment)}.`,
  );
}

/** For an order of `quantity`: only what makes it notably larger. */
export function floorReason(assessment: Assessment, quantity: number): string {
  const { forTarget } = assessment.decision.floor;
  return added(assessment, 'The plan keeps', forTarget >= NOTABLE * quantity ? forTarget : 0);
}

function added(assessment: Assessment, opening: string, forTarget: number): string {
  const { format, decision } = assessment;
  const { minStock } = decision.floor;
  const parts = [
    minStock > 0 && `${format.quantity(minStock)} of minimum stock`,
    forTarget > 0 && `${format.quantity(forTarget)} extra for ${targetName(assessment)}`,
  ].filter(Boolean);
  return parts.length > 0 ? `${opening} ${parts.join(' and ')}.` : '';
}

/** "the 95% fill rate". */
export function targetName({ format, decision: { target } }: Assessment): string {
  if (!target) return 'the target';
  const isWhole = Math.abs(100 * target.share - Math.round(100 * target.share)) < 1e-9;
  const share = format.percent(target.share, isWhole ? 0 : undefined);
  return `the ${share} ${target.measure === 'fillRate' ? 'fill rate' : 'service level'}`;
}
