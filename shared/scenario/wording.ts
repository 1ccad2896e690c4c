import type { Format } from '../format.ts';

const MOST_NAMED = 5;

/** "1 item", "1,200 items" */
export function counted(count: number, noun: string, format: Format): string {
  return `${format.number(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** "A, B, C, D, E and 7 more" */
export function someOf(names: Iterable<string>, format: Format): string {
  const all = [...new Set(names)];
  const more = all.length - MOST_NAMED;
  return all.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${format.number(more)} more` : '');
}
