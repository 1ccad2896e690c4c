import Papa from 'papaparse';
import type { Range } from './selection.ts';

/** Rows of cells, as a spreadsheet puts them on the clipboard. */
export type Block = string[][];

export function blockOfText(text: string): Block {
  // Spreadsheets end the last row with a line break too.
  const rows = text.replaceAll(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(rows, { delimiter: '\t', newline: '\n' });
  // Excel does not quote a cell that merely begins with a quotation mark.
  if (errors.length > 0 || data.length === 0) return rows.split('\n').map((row) => row.split('\t'));
  return data;
}

export function textOfBlock(block: Block): string {
  return Papa.unparse(block, { delimiter: '\t' });
}

/** Excel and LibreOffice prefer this form, and read the marks that keep `0042` and `=A1` as text. */
export function htmlOfBlock(block: Block, isText: (column: number) => boolean): string {
  const textMarks = ` style="mso-number-format:'\\@'" sdnum="1033;0;@"`;
  const escape = (text: string): string =>
    text.replaceAll(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  const rows = block.map((cells) =>
    cells.map((text, column) => `<td${isText(column) ? textMarks : ''}>${escape(text)}</td>`),
  );
  return `<table>${rows.map((cells) => `<tr>${cells.join('')}</tr>`).join('')}</table>`;
}

/** The block, repeated over the selection where it fits a whole number of times, as in Excel. */
export function repeatOver(block: Block, range: Range): Block {
  const width = block.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  const stretch = (own: number, selected: number): number => (selected % own ? own : selected);
  return Array.from({ length: stretch(block.length, range.bottom - range.top + 1) }, (_, row) =>
    Array.from(
      { length: stretch(width, range.right - range.left + 1) },
      (_, column) => block[row % block.length][column % width] ?? '',
    ),
  );
}
