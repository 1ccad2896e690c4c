import type { Period } from '../../time/calendar.ts';
import { folded } from '../cells/cell.ts';

const LANGUAGES = 'en de de-AT fr es pt it nl sv da nb fi pl cs ro hu tr ru'.split(' ');
/** Abbreviations that spreadsheets write and the system's locale data lacks. */
const OTHER_MONTH_NAMES = { mrz: 3, maerz: 3, fevr: 2, sept: 9, setiembre: 9 };

function namesOf(options: Intl.DateTimeFormatOptions[], dates: number[]): [string, number][] {
  return LANGUAGES.flatMap((language) =>
    options.flatMap((option) => {
      const format = new Intl.DateTimeFormat(language, { ...option, timeZone: 'UTC' });
      return dates.map((date, index): [string, number] => {
        const parts = format.formatToParts(date);
        const name = parts.find(({ type }) => type === 'month' || type === 'weekday')?.value ?? '';
        return [folded(name).replace(/\.$|-feira$/, ''), index + 1];
      });
    }),
  );
}

let months: Map<string, number> | undefined;
let weekdays: Map<string, number> | undefined;

/** From 1 for January. `word` is folded. */
export function monthOfName(word: string): number | undefined {
  months ??= new Map([
    ...Object.entries(OTHER_MONTH_NAMES),
    // With a day, some languages decline the month's name.
    ...namesOf(
      [{ month: 'short' }, { month: 'long' }, { month: 'long', day: 'numeric' }],
      Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month)),
    ).reverse(),
  ]);
  return months.get(word);
}

export function isWeekdayName(word: string): boolean {
  weekdays ??= new Map(
    namesOf(
      [{ weekday: 'short' }, { weekday: 'long' }],
      Array.from({ length: 7 }, (_, day) => Date.UTC(2001, 0, day + 1)),
    ),
  );
  return word.length > 1 && weekdays.has(word);
}

export type DatePart = Period | 'quarter' | 'year';

const PART_WORDS: [DatePart, RegExp][] = [
  ['year', /^(year|yr|yyyy|fy|jahr|annee|an|ano|anno|jaar|ar|aar|rok|vuosi|年)$/],
  ['quarter', /^(q|qtr|quarter|quartal|trimestre|kwartaal)$/],
  ['month', /^(m|mm|mth|month|monat|mois|mes|mese|maand|manad|maned|miesiac|mesic|kuukausi|月)$/],
  [
    'week',
    /^(w|ww|wk|week|cw|kw|woche|kalenderwoche|s|sem|semaine|semana|settimana|vecka|uge|uke|viikko|tydzien|tyden)$/,
  ],
  ['day', /^(d|dd|day|tag|jour|dia|giorno|dag|dzien|日)$/],
];

/** The part of a date that a folded word names, as in "week 5", "KW 5" and "2024M05". */
export function datePartOf(word: string): DatePart | undefined {
  return PART_WORDS.find(([, words]) => words.test(word))?.[0];
}
