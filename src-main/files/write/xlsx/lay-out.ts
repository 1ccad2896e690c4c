import { valueOf, type Cell, type CellKind, type Table } from '../../../../shared/export/table.ts';
import type { Side } from './styles.ts';

export interface SheetColumn {
  header: string;
  kind: CellKind;
  letters: string;
  side: Side;
  /** In characters. */
  width: number;
}

export interface Sheet {
  name: string;
  columns: SheetColumn[];
  /** Below the header. */
  rowCount: number;
  /** The sheets of one table share this, each taking its own rows in turn. */
  rows: Iterator<Cell[]>;
}

/** Excel's 1,048,576 rows, less the header. */
export const MOST_ROWS = 1_048_575;

const WIDEST_TEXT = 60;
const WIDEST_SENTENCE = 130;
/** Longer headers wrap onto a second line. */
const LONGEST_HEADER_LINE = 12;
/** Room for the filter button, and for capitals, which are wider than the digit that widths count. */
const PADDING = 5;

/** Sizes the columns to their contents. A table too long for one sheet goes on in "Name 2". */
export function layOut(table: Table, mostRows: number): Sheet[] {
  const lengths = table.columns.map(({ header }) => headerLength(header));
  let rowCount = 0;
  for (const row of table.rows()) {
    rowCount++;
    for (const [index, cell] of row.entries()) {
      lengths[index] = Math.max(lengths[index], shownLength(cell));
    }
  }
  const columns = table.columns.map(({ header, kind }, index): SheetColumn => {
    const widest = kind === 'sentence' ? WIDEST_SENTENCE : WIDEST_TEXT;
    const side = ['text', 'sentence', 'date'].includes(kind) ? 'left' : 'right';
    const width = Math.min(lengths[index] + PADDING, widest);
    return { header, kind, letters: columnLetters(index), side, width };
  });
  const rows = table.rows()[Symbol.iterator]();
  return Array.from({ length: Math.max(1, Math.ceil(rowCount / mostRows)) }, (_, part) => ({
    name: part === 0 ? table.name : `${table.name} ${part + 1}`,
    columns,
    rowCount: Math.min(mostRows, rowCount - part * mostRows),
    rows,
  }));
}

/** In lines. Not every spreadsheet works this out for itself when it opens a file. */
export function rowHeight(cells: Cell[], columns: SheetColumn[]): number {
  let most = 1;
  for (const [index, { kind, width }] of columns.entries()) {
    const text = valueOf(cells[index]);
    if (kind !== 'sentence' || typeof text !== 'string') continue;
    const lines = text.split('\n').map(({ length }) => Math.ceil(length / (width - PADDING)) || 1);
    most = Math.max(
      most,
      lines.reduce((sum, count) => sum + count),
    );
  }
  return most;
}

/** The longer of its two lines, when it is broken at the best space. */
function headerLength(header: string): number {
  if (header.length <= LONGEST_HEADER_LINE) return header.length;
  const breaks = [...header.matchAll(/ /g)].map(({ index }) => index);
  return Math.min(header.length, ...breaks.map((at) => Math.max(at, header.length - at - 1)));
}

function shownLength(cell: Cell): number {
  const value = valueOf(cell);
  if (typeof value !== 'number') return value?.length ?? 0;
  const digits = Math.log10(Math.max(1, Math.abs(value))) + 1;
  const withThousandsMarks = Math.floor((digits * 4) / 3);
  return withThousandsMarks + '-.00'.length;
}

/** A, B … Z, AA … */
function columnLetters(index: number): string {
  const last = String.fromCharCode('A'.charCodeAt(0) + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}
