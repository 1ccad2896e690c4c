import type { History } from '../../demand/history.ts';
import { folded, quoted } from '../cells/cell.ts';
import { distinctCount } from '../sheet/columns.ts';
import { IS_TOTAL, UNIT_OF_MEASURE } from '../sheet/header-names.ts';
import { wordsOf } from '../sheet/header-words.ts';
import type { Reading } from '../sheet/reading.ts';
import { listed } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';
import type { AllSeries } from './item-series.ts';
import type { LineCollector } from './line-collector.ts';

/** Says what became of returns, repeated lines and figures that are blank or marked as unknown. */
export function noteLines(
  table: Table,
  collected: LineCollector,
  { repeats, returns, unknowns, areReceipts }: AllSeries,
): void {
  const { reading } = table;
  const { blanks } = collected.leftOut;
  if (collected.layout.key.length === 0 && collected.layout.layout !== 'items-across') {
    reading.note('No column names an item, so all lines are read as one item.', 'item');
  }
  collected.kinds?.report();
  if (returns.count > 0) {
    const units = reading.count(returns.units, 'unit');
    const fate =
      reading.choose('returns', areReceipts ? 'ignore' : 'net') === 'net'
        ? "taken off their period's demand"
        : 'left out of the demand';
    const what = areReceipts
      ? `Positive figures of ${units}, too many for returns, are taken for receipts and`
      : `Returns of ${units} are`;
    reading.note(`${what} ${fate}: ${returns.rows}.`, 'returns');
  }
  noteMixedUnits(table, collected);
  if (repeats.count > 0) {
    const isSummed = reading.choose('duplicates', 'sum') === 'sum';
    const fate = isSummed
      ? `are summed${acrossWhat(table, collected)}`
      : 'replace the earlier ones';
    reading.note(`Lines that repeat an item and a date ${fate}: ${repeats.rows}.`, 'duplicates');
  }
  if (unknowns.count > 0) {
    reading.note(`Figures marked as not available are left out of the fit: ${unknowns.rows}.`);
  }
  if (blanks.count > 0 && collected.layout.layout === 'long') {
    reading.note(`Blank quantities add nothing: ${blanks.rows}.`);
  }
}

function noteMixedUnits({ reading, columns }: Table, { layout: { key } }: LineCollector): void {
  const column = columns.find(
    (each) => each.matches(UNIT_OF_MEASURE) && !reading.roles.has(each.index),
  );
  const unitOfItem = new Map<string, string>();
  for (const [at, unit] of column?.cells.entries() ?? []) {
    const item = key.map(({ cells }) => cells[at]).join();
    const other = unitOfItem.get(item) ?? unit;
    if (unit === '' || !/\p{L}/u.test(unit)) continue;
    unitOfItem.set(item, other);
    if (folded(other) === folded(unit)) continue;
    reading.note(
      `One item is counted in both ${quoted(other)} and ${quoted(unit)} (${column?.title}), and its figures are added as they are. Export them in one unit.`,
    );
    return;
  }
}

/** Names the columns, such as a site or a customer, in which the summed lines differ. */
function acrossWhat({ reading, columns }: Table, { layout }: LineCollector): string {
  const key = [...layout.key, ...layout.dates];
  const differing = columns
    .filter((column) => !reading.roles.has(column.index) && column.shareOf('text') > 0.5)
    .filter((column) => distinctCount([...key, column]) > distinctCount(key));
  for (const column of differing) {
    const total = column.cells.find((text) => IS_TOTAL.test(wordsOf(text)));
    if (total === undefined || reading.given.only !== undefined) continue;
    reading.ask(
      `${reading.place(undefined, column)} has rows marked ${quoted(total)} beside the others, so summing all of them may count demand twice.`,
      'only',
      [
        {
          label: `Only the rows marked ${total}`,
          mapping: { only: { column: column.name, value: total } },
        },
        { label: 'All rows', mapping: { only: null } },
      ],
    );
  }
  return differing.length > 0
    ? `, whatever their ${listed(differing.map(({ shortTitle }) => shortTitle))}`
    : '';
}

const MANGLED_CODE = /^\d[.,]\d+E\+\d\d$/i;

/** Points out codes that may be one item, or several. */
export function noteCodes(reading: Reading, { items }: History): void {
  const spellings = new Map<string, string>();
  const duplicates: string[] = [];
  for (const { item } of items) {
    const other = spellings.get(item.toLowerCase());
    if (other === undefined) spellings.set(item.toLowerCase(), item);
    else duplicates.push(`${quoted(other)} and ${quoted(item)}`);
  }
  if (duplicates.length > 0) {
    reading.choose('letterCase', 'distinct');
    reading.note(
      `Codes that differ only by case are separate items: ${reading.count(duplicates.length, 'pair')}, such as ${duplicates[0]}.`,
      'letterCase',
    );
  } else if (reading.given.letterCase === 'merge') reading.choose('letterCase', 'merge');

  const codes = new Set(items.map(({ item }) => item));
  const unpadded = (code: string): string => code.replace(/^0+(?=\d+$)/, '');
  const padded = [...codes].find((code) => unpadded(code) !== code && codes.has(unpadded(code)));
  if (padded) {
    reading.note(
      `Codes such as ${quoted(padded)} and ${quoted(unpadded(padded))} are separate items. Check that no spreadsheet has dropped leading zeros.`,
    );
  }

  const mangled = items.find(({ item }) => MANGLED_CODE.test(item));
  if (mangled) {
    reading.note(
      `A spreadsheet has rounded codes such as ${quoted(mangled.item)}, which may have merged items. Export the file again with the codes as text.`,
    );
  }
  const empty = items.filter(({ demand }) => demand.length === 0).map(({ item }) => quoted(item));
  if (empty.length > 0) reading.note(`There is no figure at all for ${listed(empty)}.`);
}
