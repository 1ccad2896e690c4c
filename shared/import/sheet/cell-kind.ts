import { isEmptyValue, textOf, type Cell } from '../cells/cell.ts';
import { numberReadings } from '../cells/numbers.ts';
import { isCalendarLabel, readDateLabel } from '../dates/date-label.ts';

export type CellKind = 'empty' | 'number' | 'date' | 'text';

const DOTTED_MONTH = /^[0-5]?\d\.(199|20[0-4])\d$|^(199|20[0-4])\d\.(0[1-9]|1[0-2])$/;
const BOOLEAN = /^(true|false)$/i;

/** What a cell looks like on its own. 20240105 looks like a number. */
export function kindOf(cell: Cell | undefined): CellKind {
  if (typeof cell === 'number') return 'number';
  const text = textOf(cell);
  if (isEmptyValue(text)) return 'empty';
  if (DOTTED_MONTH.test(text)) return 'date';
  if (numberReadings(text.replace(/\s*%$/, '')) || BOOLEAN.test(text)) return 'number';
  if (!/\d/.test(text)) return 'text';
  const label = readDateLabel(text);
  return isCalendarLabel(label) && label?.otherWords === '' ? 'date' : 'text';
}
