import type { Duration } from '../../time/duration.ts';
import { folded } from './cell.ts';

/** In lower case without accents. Several of these hold a word for plain days. */
const WORKING_DAYS = String.raw`wd|bd|(?:work(?:ing)?|business|week)[ -]?days?|(?:arbeits|werk)tag(?:en?)?|jours? ouvr(?:e|able)s?|dias? (?:habil(?:es)?|laborables?|uteis|util)|giorn[oi] lavorativ[oi]|werkdag(?:en)?|arbetsdag(?:ar)?|dni robocz(?:e|ych)`;
const NAMES_WORKING_DAYS = new RegExp(`(?:^| )(?:${WORKING_DAYS})(?= |$)`, 'g');

const UNIT_WORDS: [Duration['unit'], RegExp][] = [
  // AT and WT are German, and too short to be taken for a unit in a header.
  ['working-day', new RegExp(`^(?:${WORKING_DAYS}|at|wt)$`)],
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

/** The unit that a header gives to bare figures. `words` are as `wordsOf` gives them. */
export function durationUnitInHeader(words: string): Duration['unit'] | undefined {
  if (withoutWorkingDays(words) !== words) return 'working-day';
  return words
    .split(' ')
    .filter((word) => word.length > 1 || word === 'd')
    .map(durationUnitOf)
    .find((unit) => unit && unit !== 'working-day');
}

export function withoutWorkingDays(words: string): string {
  return words.replace(NAMES_WORKING_DAYS, '');
}

const INTERVALS: [RegExp, Duration][] = [
  [/^(daily|(every )?day|taglich)$/, { amount: 1, unit: 'day' }],
  [/^(weekly|(every )?week|wochentlich|hebdomadaire|semanal)$/, { amount: 1, unit: 'week' }],
  [/^(fortnightly|(every )?fortnight)$/, { amount: 2, unit: 'week' }],
  [/^(monthly|(every )?month|monatlich|mensuel(le)?|mensual)$/, { amount: 1, unit: 'month' }],
  [/^(quarterly|(every )?quarter|trimestriel(le)?|trimestral)$/, { amount: 3, unit: 'month' }],
];

/** "Monthly" and the like. */
export function intervalNamed(text: string): Duration | undefined {
  return INTERVALS.find(([words]) => words.test(folded(text)))?.[1];
}

/** "45 d" as its figure and its unit's word, which is empty for a bare number. */
export function splitDuration(text: string): { figure: string; word: string } {
  const start = text.search(/\p{L}/u);
  if (start < 0) return { figure: text, word: '' };
  return { figure: text.slice(0, start).trim(), word: text.slice(start) };
}
