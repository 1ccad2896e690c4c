import type { Duration } from '../../time/duration.ts';
import { folded } from './cell.ts';

const UNIT_WORDS: [Duration['unit'], RegExp][] = [
  ['day', /^(d|days?|tagen?|tage?|tg|j|jours?|dias?|giorn[oi]|gg|dag|dagen|dagar|dage|dni)$/],
  [
    'week',
    /^(w|wks?|weeks?|wo|wochen?|sem|semaines?|semanas?|settiman[ae]|weken|veckor|uger|tygodni)$/,
  ],
  ['month', /^(m|mos?|mths?|months?|monat|monaten?|mois|mes|meses|mes[ei]|maand|maanden)$/],
  ['period', /^(p|periods?|perioden?|periodes|periodos?)$/],
];

export function durationUnitOf(word: string): Duration['unit'] | undefined {
  const plain = folded(word).replace(/^calendar |\.$|\(s\)$/g, '');
  return UNIT_WORDS.find(([, words]) => words.test(plain))?.[0];
}

/** "45 d" as its figure and its unit's word, which is empty for a bare number. */
export function splitDuration(text: string): { figure: string; word: string } {
  const start = text.search(/\p{L}/u);
  if (start < 0) return { figure: text, word: '' };
  return { figure: text.slice(0, start).trim(), word: text.slice(start) };
}
