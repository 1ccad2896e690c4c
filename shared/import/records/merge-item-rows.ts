import type { ItemField, ItemSettings } from '../../inputs/item-settings.ts';
import type { Period } from '../../time/calendar.ts';
import { lengthInPeriods } from '../../time/duration.ts';
import { quoted, textOf } from '../cells/cell.ts';
import { SITE_NAMES } from '../sheet/header-names.ts';
import { anyOf, exactly } from '../sheet/header-words.ts';
import { listed } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';
import type { NumberedRow } from './field-columns.ts';

export interface ItemRecord extends NumberedRow {
  settings: ItemSettings;
}

const BIN_OR_LOT = exactly(
  `${anyOf('(?:storage )?bin, storage location, s loc, shelf, lot, batch, serial, lagerplatz, charge')}(?: (?:no|number|code|id))?`,
);

/** An item may have several rows if they agree, give each place's stock, or give each supplier. */
export function mergeRows(table: Table, rows: ItemRecord[]): ItemSettings {
  const { reading } = table;
  const [{ settings }] = rows;
  if (rows.length === 1) return settings;
  const all = rows.map((row) => row.settings);
  const countOf = (view: (row: ItemRecord) => unknown): number =>
    new Set(rows.map((row) => JSON.stringify(view(row)))).size;

  const places = table.columns.filter(
    (column) => column.rank(SITE_NAMES) > 0 || column.matches(BIN_OR_LOT),
  );
  const isOneAPlace =
    countOf(({ row }) => places.map(({ index }) => textOf(row[index]))) === rows.length;
  if (
    isOneAPlace &&
    all.some(({ onHand }) => onHand !== undefined) &&
    countOf((row) => ({ ...row.settings, onHand: undefined })) === 1
  ) {
    reading.note(
      `Stock on hand is summed over ${listed(places.map(({ title }) => title))}.`,
      'item',
    );
    return { ...settings, onHand: all.reduce((sum, { onHand = 0 }) => sum + onHand, 0) };
  }
  if (countOf((row) => row.settings) === 1) return settings;

  const paired = rows.length === 2 && pairSuppliers(all, reading.known?.calendar.period ?? 'week');
  if (paired) {
    reading.note(
      'Where an item has a row for each of two suppliers, the slower is its regular supplier and the faster its express.',
    );
    return paired;
  }
  const place = `${reading.place()}, rows ${listed(rows.map(({ rowNumber }) => rowNumber))}`;
  return {
    ...settings,
    faults: { row: `${place}: ${quoted(settings.item)} has several rows that differ. Keep one.` },
  };
}

function pairSuppliers(rows: ItemSettings[], period: Period): ItemSettings | undefined {
  const leadTimeOf = ({ regularLeadTime }: ItemSettings): number =>
    regularLeadTime ? lengthInPeriods(regularLeadTime, period) : NaN;
  const [fast, slow] = rows.toSorted((a, b) => leadTimeOf(a) - leadTimeOf(b));
  const fields = Object.entries(fast);
  const isPair =
    leadTimeOf(fast) < leadTimeOf(slow) &&
    fast.regularSupplier !== slow.regularSupplier &&
    rows.every(
      (row) => !row.faults && Object.keys(row).every((field) => !field.startsWith('express')),
    ) &&
    fields.every(
      ([field, value]) =>
        field.startsWith('regular') || (slow[field as ItemField] ?? value) === value,
    );
  const asExpress = Object.fromEntries(
    fields.map(([field, value]) => [field.replace(/^regular/, 'express'), value]),
  );
  return isPair ? { ...asExpress, ...slow } : undefined;
}
