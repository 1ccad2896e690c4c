import { isEmptyValue, textOf, type Cell } from '../cells/cell.ts';
import { numberReadings } from '../cells/numbers.ts';
import { isCalendarLabel, readDateLabel } from '../dates/date-label.ts';

export type CellKind = 'empty' | 'number' | 'date' | 'text';

const BOOLEAN = /^(true|false)$/i;

/** What a cell looks like on its own. 20240105 looks like a number. */
export function kindOf(cell: Cell | undefined): CellKind {
  if (typeof cell === 'number') return 'number';
  const text = textOf(cell);
  if (isEmptyValue(text)) return 'empty';
  if (numberReadings(text.replace(/\s*%$/, '')) || BOOLEAN.test(text)) return 'number';
  if (!/\d/.test(text)) return 'text';
  const label = readDateLabel(text);
  return isCalendarLabel(label) && label?.otherWords === '' ? 'date' : 'text';
}
