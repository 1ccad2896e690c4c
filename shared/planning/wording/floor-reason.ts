import type { Assessment } from '../item/assess-item.ts';

/** `opening`, and then "40 of minimum stock, and 12 more to keep the 95% fill rate on real demand". */
export function floorSentence({ input, format, decision }: Assessment, opening: string): string {
  const { minStock, forTarget } = decision.floor;
  const { fillRate, serviceLevel } = input.settings;
  const share = fillRate ?? serviceLevel;
  const target =
    share === undefined
      ? 'the target'
      : `the ${format.percent(share)} ${fillRate === undefined ? 'service level' : 'fill rate'}`;
  const units = format.quantity(Math.abs(forTarget));
  const parts = [
    minStock > 0 && `${format.quantity(minStock)} of minimum stock`,
    forTarget > 0 && `${units} more to keep ${target} on real demand`,
    forTarget < 0 && `a cut of ${units}, as real demand needs less for ${target}`,
  ].filter(Boolean);
  return parts.length > 0 ? `${opening} ${parts.join(', and ')}.` : '';
}
