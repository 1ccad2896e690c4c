import { folded } from '../cells/cell.ts';

/** "OrderQty (pcs)" as "order qty pcs". */
export function wordsOf(header: string): string {
  return folded(header.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    .replaceAll('#', ' no ')
    .replace(/[^\p{L}\d%]+/gu, ' ')
    .trim();
}

/** Alternatives for a regular expression, from names separated by commas. Spaces are optional. */
export function anyOf(names: string): string {
  const alternatives = names.split(',').map((name) => name.trim().replaceAll(' ', ' ?'));
  return `(?:${alternatives.join('|')})`;
}

export function exactly(pattern: string): RegExp {
  return new RegExp(`^(?:${pattern})$`);
}

export function containing(pattern: string): RegExp {
  return new RegExp(`(?:^| )(?:${pattern})(?: |$)`);
}

/** How surely a header names something: 0 for not at all. The first pattern that fits counts. */
export type Ranking = [pattern: RegExp, rank: number][];

export function rankOf(ranking: Ranking, words: string): number {
  return ranking.find(([pattern]) => pattern.test(words))?.[1] ?? 0;
}
