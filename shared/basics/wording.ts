import type { Format } from './format.ts';

const MOST_NAMED = 5;

/** "1 item", "1,200 items" */
export function countOf(count: number, noun: string, format: Format): string {
  return `${format.number(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/**
 * "Heading (12 items): A, B, C, D, E and 7 more.", or no message for no codes. `codes` has an
 * item's code for each `noun` that is counted.
 */
export function itemsUnder(
  heading: string,
  codes: string[],
  format: Format,
  noun = 'item',
): string[] {
  if (codes.length === 0) return [];
  const distinct = [...new Set(codes)];
  const rest = distinct.length - MOST_NAMED;
  const named = distinct.slice(0, MOST_NAMED).join(', ');
  const more = rest > 0 ? ` and ${format.number(rest)} more` : '';
  return [`${heading} (${countOf(codes.length, noun, format)}): ${named}${more}.`];
}
