import { kindOf, valueOf, type Cell } from '../../../../shared/export/table.ts';
import { withoutNoise } from '../../../../shared/import/cells/numbers.ts';
import { SERIAL_OF_DAY_ZERO } from '../../../../shared/import/dates/moment.ts';
import { dayNumber } from '../../../../shared/time/calendar.ts';
import { rowHeight, type Sheet, type SheetColumn } from './lay-out.ts';
import { cellStyle, headerStyle } from './styles.ts';
import { escapeText, SPREADSHEET_NAMESPACE, XML_DECLARATION } from './xml.ts';

const LONGEST_CELL = 32_767;
const POINTS_A_LINE = 15;
const TALLEST_ROW = 409;
const ROWS_IN_A_CHUNK = 500;

/** The header and the rows below it, such as $A$1:$K$41. */
export function rangeOf({ columns, rowCount }: Sheet): string {
  return `$A$1:$${columns[columns.length - 1].letters}$${rowCount + 1}`;
}

/** A filtered sheet with its header and first column frozen, which prints one page wide. */
export function* sheetXml(sheet: Sheet, onRows: (count: number) => void): Generator<string> {
  const { columns, rowCount, rows } = sheet;
  const range = rangeOf(sheet).replaceAll('$', '');
  const widths = columns.map(
    ({ width }, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
  );
  const headers = columns.map(({ header, letters, side }) =>
    textCell(`${letters}1`, headerStyle(side), header),
  );
  yield `${XML_DECLARATION}<worksheet xmlns="${SPREADSHEET_NAMESPACE}">
    <sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>
    <dimension ref="${range}"/>
    <sheetViews><sheetView workbookViewId="0">
      <pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>
    </sheetView></sheetViews>
    <cols>${widths.join('')}</cols>
    <sheetData><row r="1" ht="34" customHeight="1">${headers.join('')}</row>`;

  for (let done = 0; done < rowCount; done += ROWS_IN_A_CHUNK) {
    const count = Math.min(ROWS_IN_A_CHUNK, rowCount - done);
    let chunk = '';
    for (let row = done + 2; row < done + 2 + count; row++) {
      chunk += rowXml(rows.next().value, columns, row);
    }
    yield chunk;
    onRows(count);
  }

  yield `</sheetData>
    <autoFilter ref="${range}"/>
    <pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>
    <pageSetup orientation="landscape" fitToHeight="0"/>
    <headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P / &amp;N</oddFooter></headerFooter>
    <ignoredErrors><ignoredError sqref="${range}" numberStoredAsText="1"/></ignoredErrors>
  </worksheet>`;
}

function rowXml(cells: Cell[], columns: SheetColumn[], row: number): string {
  const height = Math.min(rowHeight(cells, columns) * POINTS_A_LINE, TALLEST_ROW);
  let xml = `<row r="${row}" ht="${height}">`;
  for (const [index, cell] of cells.entries()) xml += cellXml(cell, columns[index], row);
  return `${xml}</row>`;
}

function cellXml(cell: Cell, column: SheetColumn, row: number): string {
  const value = valueOf(cell);
  if (value === undefined) return '';
  const kind = kindOf(cell, column);
  const place = `${column.letters}${row}`;
  if (typeof value === 'string' && kind !== 'date') {
    return textCell(place, cellStyle(kind, value, column.side), value);
  }
  const number =
    typeof value === 'string' ? dayNumber(value) + SERIAL_OF_DAY_ZERO : withoutNoise(value);
  // A spreadsheet has no infinity, and calls a file that holds one damaged.
  if (!Number.isFinite(number)) return '';
  return `<c r="${place}" s="${cellStyle(kind, number, column.side)}"><v>${number}</v></c>`;
}

/** A string cell is never evaluated, whatever it starts with. */
function textCell(place: string, style: number, text: string): string {
  const escaped = escapeText(text.slice(0, LONGEST_CELL));
  return `<c r="${place}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped}</t></is></c>`;
}
