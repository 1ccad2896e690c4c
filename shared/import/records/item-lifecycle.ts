import type { ItemField, ItemSettings } from '../../inputs/item-settings.ts';
import { isEmptyValue, quoted, textOf, type Cell } from '../cells/cell.ts';
import { readFlag } from '../cells/flags.ts';
import type { Column } from '../sheet/columns.ts';
import { anyOf, containing, exactly, wordsOf } from '../sheet/header-words.ts';
import { listed } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';

// How ERPs say that an item is no longer bought.

const STATUS = exactly(
  `(?:${anyOf('item, product, material, article, artikel, part, sku, life cycle')} ?)?${anyOf('status, state, statut, estado, stato')}|${anyOf('life cycle(?: phase| stage)?')}`,
);
const ACTIVE = exactly(`(?:is )?${anyOf('active, enabled, aktiv, actif, activo, attivo, actief')}`);
const ENDED = containing(
  anyOf(`discontinued, obsolete, end of life, eol, inactive, not active, delisted, retired, phased? out,
    superseded, auslauf\\w*, ausgelaufen, inaktiv, inactif, arrete, descatalogado, obsoleto`),
);
/** "To be discontinued" is still bought. */
const NOT_YET = containing(anyOf('to be, will be, soon, pending, planned, non, not(?! active)'));

function saysEnded(text: string): boolean {
  const words = wordsOf(text);
  return ENDED.test(words) && !NOT_YET.test(words);
}

/** How surely a column under another name, such as "Status" or "Active", says which items are discontinued. */
export function discontinuedRank(column: Column, texts: () => string[]): number {
  if (column.matches(STATUS)) return texts().some(saysEnded) ? 2 : 0;
  return column.matches(ACTIVE) && texts().some((text) => readFlag(text) === false) ? 1 : 0;
}

/** Gives a function that writes the column's cells as a clean file has them. */
export function cleanerOf(field: ItemField, column: Column): (cell: Cell) => Cell {
  if (field === 'replaces') return (cell) => (isEmptyValue(textOf(cell)) ? '' : cell);
  if (field !== 'discontinued') return (cell) => cell;
  const [isStatus, isInverted] = [column.matches(STATUS), column.matches(ACTIVE)];
  return (cell) => {
    const text = textOf(cell);
    const flag = readFlag(text);
    if (saysEnded(text)) return 'yes';
    if (isStatus) return isEmptyValue(text) ? '' : 'no';
    return isInverted && flag !== undefined ? String(!flag) : cell;
  };
}

/** A guess that stops orders is never left unsaid. */
export function noteDiscontinued(
  { reading }: Table,
  column: Column | undefined,
  items: ItemSettings[],
): void {
  const codes = items.filter(({ discontinued }) => discontinued).map(({ item }) => quoted(item));
  if (!column || column.matches(/^discontinued$/) || codes.length === 0) return;
  reading.note(
    `Discontinued by ${column.title}, so no longer ordered: ${listed(codes)}.`,
    'columns',
  );
}
