import Papa from 'papaparse';
import { median } from '../../../shared/basics/numbers.ts';
import { SEPARATORS, type Separator } from '../../../shared/import/mapping.ts';

export const SEPARATOR_CHARACTERS: Record<Separator, string> = {
  comma: ',',
  semicolon: ';',
  tab: '\t',
  pipe: '|',
  space: ' ',
};

/** Excel's way to declare the separator, on a line of its own. */
export const DECLARATION = /^"?sep=(.)"?[,;\t]*(?=\n|$)/i;

const ROWS_JUDGED = 200;
/** Where two split the rows equally well: commas and spaces also occur inside cells. */
const PREFERENCE: Separator[] = ['tab', 'semicolon', 'pipe', 'comma'];

/** The separator that splits the most rows into one number of cells. */
export function separatorOf(start: string): Separator {
  const declared = DECLARATION.exec(start)?.[1];
  const named = SEPARATORS.find((separator) => SEPARATOR_CHARACTERS[separator] === declared);
  if (named) return named;

  const text = start.slice(0, 500_000);
  const splits = PREFERENCE.map((separator) => splitOf(text, SEPARATOR_CHARACTERS[separator]));
  const most = Math.max(...splits.map(({ share }) => share));
  const even = splits.filter(({ share }) => share >= 0.9 * most);
  // A pipe in each item code splits evenly too, but into fewer cells than the commas do.
  const best = even.find(
    ({ width, isPipe }) => !isPipe || even.every((other) => other.width <= width),
  );
  if (most > 0.3 && best) return PREFERENCE[splits.indexOf(best)];
  return splitOf(text.replace(/ +/g, ' '), ' ').share > 0.8 ? 'space' : 'comma';
}

function splitOf(
  text: string,
  delimiter: string,
): { share: number; width: number; isPipe: boolean } {
  const { data } = Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    preview: ROWS_JUDGED,
    skipEmptyLines: true,
  });
  // Titles stand at the top, and hold whatever punctuation they like.
  const titleCount = Math.floor(Math.min(data.length / 3, 20));
  const widths = data
    .slice(titleCount)
    .map(({ length }) => length)
    .filter((width) => width > 1);
  const width = median(widths);
  // Rows that stop at their last figure differ in width, and still show the separator.
  const score = (widths.length + widths.filter((each) => each === width).length) / 2;
  return { share: score / (data.length - titleCount || 1), width, isPipe: delimiter === '|' };
}
