import { textOf, type Cell, type Row } from '../cells/cell.ts';
import type { Column } from '../sheet/columns.ts';
import { HAS_TOTAL } from '../sheet/header-names.ts';
import { wordsOf } from '../sheet/header-words.ts';
import { inFileOrder } from '../sheet/item-key.ts';
import type { Reading } from '../sheet/reading.ts';
import type { HistoryLayout } from './layout.ts';

/** A pivot table or a merged cell writes its value once, above the rows that share it. */
function isWrittenOnce({ cells }: Column): boolean {
  const filled = cells.filter(Boolean);
  return (
    cells[0] !== '' && filled.length <= 0.7 * cells.length && new Set(filled).size === filled.length
  );
}

/** Gives a function that fills each row's empty item and date cells from above, if they should be. */
export function fillDown(reading: Reading, layout: HistoryLayout): ((row: Row) => Row) | undefined {
  const columns = inFileOrder([...layout.key, ...layout.dates]);
  // In a wide table, an empty cell in the one column that tells rows apart marks a total or an error.
  const outer = layout.layout === 'long' && columns.length > 1 ? columns : columns.slice(0, -1);
  const guess = outer.some(isWrittenOnce) ? 'above' : 'skip';
  if ((reading.given.blankItems ?? guess) === 'skip') return undefined;
  reading.choose('blankItems', guess);
  reading.note('Empty item and date cells are filled from the row above.', 'blankItems');

  const above = new Map<Column, Cell | undefined>();
  return (row) => {
    const texts = columns.map(({ index }) => textOf(row[index]));
    const isSubtotal = texts.includes('') && texts.some((text) => HAS_TOTAL.test(wordsOf(text)));
    if (isSubtotal || (!texts.some(Boolean) && !reading.given.blankItems)) return row;
    const filled = [...row];
    columns.forEach((column, at) => {
      if (texts[at]) above.set(column, row[column.index]);
      else filled[column.index] = above.get(column);
    });
    const hasFigure = layout.figures.some(({ index }) => textOf(row[index]) !== '');
    return hasFigure ? filled : row;
  };
}
