import { InputError } from '../../basics/input-error.ts';
import { ITEM_COLUMNS } from '../../inputs/item-columns.ts';
import { DEFAULTS_ITEM, type ItemField, type ItemSettings } from '../../inputs/item-settings.ts';
import { isProse, textOf } from '../cells/cell.ts';
import type { ReadTable } from '../imported-table.ts';
import { parseItemCell } from '../item-cells.ts';
import { LIMITS } from '../limits.ts';
import { columnList, type Column } from '../sheet/columns.ts';
import { IS_TOTAL } from '../sheet/header-names.ts';
import { wordsOf } from '../sheet/header-words.ts';
import { KEY_JOINER, keyOf } from '../sheet/item-key.ts';
import { RowTally } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';
import {
  decimalMarkIn,
  recordKey,
  recordsOf,
  useFields,
  type NumberedRow,
} from './field-columns.ts';
import {
  dropUnfitGuesses,
  itemFieldColumns,
  labelOfItemField,
  requireTerms,
  styleOfColumn,
} from './find-item-columns.ts';
import { cleanerOf, noteDiscontinued } from './item-lifecycle.ts';
import { noteColumns, noteFaults, noteRows } from './item-notes.ts';
import { mergeRows, type ItemRecord } from './merge-item-rows.ts';
import { warnOfTerms } from './term-warnings.ts';

/** Their columns may be the item's code, or a part of it. */
const MAY_BE_KEY: ItemField[] = ['description', 'group'];

export function readItems(table: Table): ReadTable<'items'> {
  const { reading } = table;
  const records = recordsOf(table);
  const found = itemFieldColumns(table, records);
  const termColumns = [...found]
    .filter(([field]) => !MAY_BE_KEY.includes(field))
    .map(([, column]) => column);
  const key = recordKey(
    table,
    table.columns.filter((column) => !termColumns.includes(column)),
    true,
  );
  for (const [field, column] of found) if (key.includes(column)) found.delete(field);
  dropUnfitGuesses(table, found, key, records);
  useFields(table, found, labelOfItemField);
  if (found.size === 0) {
    reading.ask(
      `${reading.place()} has no column of stock, costs or lead times. ${columnList(table.columns)}`,
      'columns',
    );
  }
  if (reading.standalone) requireTerms(table, found);

  const readRow = rowReader(table, found, records);
  const rowsOfItem = new Map<string, ItemRecord[]>();
  const leftOut = new RowTally();
  for (const record of records) {
    const item = codeOf(keyOf(record.row, key));
    const isRemark =
      isProse(item) &&
      record.row.filter((cell) => textOf(cell)).length === 1 &&
      !reading.known?.items.includes(item);
    if (
      item === '' ||
      item.length > LIMITS.codeLength ||
      isRemark ||
      IS_TOTAL.test(wordsOf(item))
    ) {
      leftOut.add(record.rowNumber);
    } else {
      const rows = rowsOfItem.get(item) ?? [];
      rows.push({ ...record, settings: readRow(item, record) });
      rowsOfItem.set(item, rows);
    }
  }
  if (rowsOfItem.size === 0) {
    reading.ask(
      `${reading.place()} has no row with an item. Add one for each item, or a * row for all.`,
    );
  }

  const items = [...rowsOfItem.values()].map((rows) => mergeRows(table, rows));
  const [defaultsFault] = Object.values(
    items.find(({ item }) => item === DEFAULTS_ITEM)?.faults ?? {},
  );
  if (defaultsFault) {
    reading.ask(`${defaultsFault} This is the * row, on which every item depends.`);
  }
  noteColumns(table, found);
  noteRows(table, found, records, leftOut);
  warnOfTerms(table, found, items);
  noteDiscontinued(table, found.get('discontinued'), items);
  noteFaults(table, items);
  return {
    table: { kind: 'items', items },
    summary: {
      itemCount: items.filter(({ item }) => item !== DEFAULTS_ITEM).length,
      rowCount: records.length - leftOut.count,
      total: items.reduce(
        (sum, { item, onHand = 0 }) => sum + (item === DEFAULTS_ITEM ? 0 : onHand),
        0,
      ),
    },
  };
}

/** With a key of several columns, the defaults have a * in any of them and nothing else. */
function codeOf(key: string): string {
  const isDefaults =
    key.includes(DEFAULTS_ITEM) &&
    key.split(KEY_JOINER).every((part) => part === DEFAULTS_ITEM || part === '');
  return isDefaults ? DEFAULTS_ITEM : key;
}

function rowReader(
  table: Table,
  found: Map<ItemField, Column>,
  records: NumberedRow[],
): (item: string, record: NumberedRow) => ItemSettings {
  const { reading } = table;
  const numeric = [...found].filter(([field]) =>
    ['number', 'money', 'rate'].includes(ITEM_COLUMNS[field].type),
  );
  const amounts = numeric
    .filter(([field]) => ITEM_COLUMNS[field].type !== 'rate')
    .map(([, column]) => column);
  const rates = numeric.map(([, column]) => column).filter((column) => !amounts.includes(column));
  const decimal = decimalMarkIn(table, records, amounts, rates);
  const readers = [...found].map(([field, column]) => ({
    field,
    column,
    clean: cleanerOf(field, column),
    ...styleOfColumn(table, field, column, decimal),
  }));

  return (item, { row, rowNumber }) => {
    const overflow = table.overflowOf(row, true);
    if (overflow) return { item, faults: { row: `${reading.place(rowNumber)}: ${overflow}` } };
    const settings: ItemSettings = { item };
    for (const { field, column, clean, style, factor, namesTime } of readers) {
      try {
        const value = parseItemCell(field, clean(row[column.index] ?? ''), style);
        if (value !== undefined) {
          Object.assign(settings, { [field]: typeof value === 'number' ? value * factor : value });
          // "Capacity per month" stays that under an order calendar.
          if (namesTime && field.endsWith('Capacity'))
            Object.assign(settings, { [`${field}Per`]: 'period' });
        }
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        settings.faults = {
          ...settings.faults,
          [field]: `${reading.place(rowNumber, column)}: ${error.message}`,
        };
      }
    }
    return settings;
  };
}
