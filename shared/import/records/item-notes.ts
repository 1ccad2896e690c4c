import { ITEM_COLUMNS } from '../../inputs/item-columns.ts';
import type { ItemField, ItemSettings } from '../../inputs/item-settings.ts';
import { isMissing, quoted, textOf } from '../cells/cell.ts';
import type { Column } from '../sheet/columns.ts';
import { wordsOf } from '../sheet/header-words.ts';
import { RowTally, listed } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';
import { noteUnreadColumns, type NumberedRow } from './field-columns.ts';

export function noteColumns(table: Table, found: Map<ItemField, Column>): void {
  const { reading } = table;
  noteUnreadColumns(table);
  if (!reading.standalone) return;

  // With no preview to show it, "Price" must not become the unit cost unremarked.
  const guesses = [...found]
    .map(([field, column]) => ({ field, column, header: ITEM_COLUMNS[field].header }))
    .filter(
      ({ field, column, header }) =>
        !reading.given.columns?.[field] && !column.wordings.includes(wordsOf(header)),
    )
    .map(({ column, header }) => `${column.shortTitle} as ${header}`);
  if (guesses.length > 0) {
    reading.note(`Columns are read by their names: ${guesses.join(', ')}.`, 'columns');
  }
  if (!found.has('onHand')) {
    reading.note('There is no on_hand column, so every item is planned from no stock.', 'columns');
  }
}

export function noteRows(
  { reading }: Table,
  found: Map<ItemField, Column>,
  records: NumberedRow[],
  leftOut: RowTally,
): void {
  if (leftOut.count > 0) {
    reading.note(`Totals, remarks and rows with no item code are left out: ${leftOut.rows}.`);
  }
  const columns = [...found].filter(([field]) => ITEM_COLUMNS[field].type !== 'text');
  const isReadAsEmpty = (text: string): boolean => isMissing(text) && !text.startsWith('#');
  const missing = new RowTally();
  for (const { row, rowNumber } of records) {
    if (columns.some(([, { index }]) => isReadAsEmpty(textOf(row[index])))) missing.add(rowNumber);
  }
  if (missing.count > 0) {
    reading.note(
      `Cells marked as not available are read as empty, so the defaults apply: ${missing.rows}.`,
    );
  }
}

export function noteFaults({ reading }: Table, items: ItemSettings[]): void {
  const faulty = items.filter(({ faults }) => faults);
  // A plan made from the file alone gives each skipped item's reason itself.
  if (faulty.length === 0 || reading.standalone) return;
  const [fault] = Object.values(faulty[0].faults ?? {});
  const codes = listed(faulty.map(({ item }) => quoted(item)));
  reading.note(
    `${reading.count(faulty.length, 'item')} will be skipped until fixed: ${codes}. ${fault}`,
  );
}
