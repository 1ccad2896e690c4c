import { folded } from './cell.ts';

const YES = /^(1(\.0)?|true|t|yes|y|x|ja|j|wahr|oui|vrai|si|sim|vero|verdadero|verdadeiro|waar)$/;
const NO = /^(0(\.0)?|false|f|no|n|nein|nee|falsch|non|faux|nao|falso|onwaar)$/;

/** Yes or no, as spreadsheets write them in the main European languages. */
export function readFlag(text: string): boolean | undefined {
  const word = folded(text);
  return YES.test(word) ? true : NO.test(word) ? false : undefined;
}
