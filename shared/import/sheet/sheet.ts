import type { Row } from '../cells/cell.ts';
import type { Mapping } from '../mapping.ts';

/** Rows enough to guess a layout from. */
export const HEAD_ROWS = 2000;

/** Rows of cells from a text file or from one sheet of a workbook. */
export interface Sheet {
  /** How messages name it: the file, with the sheet where there are several. */
  name: string;
  /** How it was opened: its sheet, or its encoding and separator. */
  opening: Pick<Mapping, 'sheet' | 'encoding' | 'separator'>;
  /** Its first `HEAD_ROWS` rows, empty ones included. */
  head: Row[];
  /** Whether the workbook's serial dates count from 1904. */
  countsFrom1904?: boolean;
  /** Streams all rows, numbered from 1 as a spreadsheet shows them. May be called again. */
  forEachRow(visit: (row: Row, rowNumber: number) => void): void;
}

export function sheetOfRows(name: string, rows: Row[], opening: Sheet['opening'] = {}): Sheet {
  return {
    name,
    opening,
    head: rows.slice(0, HEAD_ROWS),
    forEachRow: (visit) => rows.forEach((row, index) => visit(row, index + 1)),
  };
}
