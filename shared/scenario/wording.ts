import type { Format } from '../format.ts';

const MOST_NAMED = 5;

/** "1 item", "1,200 items" */
export function counted(count: number, noun: string, format: Format): string {
  return `${format.number(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** "Heading (12 orders): A, B, C, D, E and 7 more." from the item code of each, or nothing for none. */
export function report(heading: string, noun: string, codes: string[], format: Format): string[] {
  if (codes.length === 0) return [];
  const distinct = [...new Set(codes)];
  const rest = distinct.length - MOST_NAMED;
  const named = distinct.slice(0, MOST_NAMED).join(', ');
  const more = rest > 0 ? ` and ${format.number(rest)} more` : '';
  return [`${heading} (${counted(codes.length, noun, format)}): ${named}${more}.`];
}
