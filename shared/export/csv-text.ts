import { decimalMarkOf, writeNumber } from '../import/cells/numbers.ts';
import type { DecimalMark } from '../import/mapping.ts';
import { valueOf, type CellValue, type Table } from './table.ts';

export interface CsvDialect {
  delimiter: ',' | ';';
  decimalMark: DecimalMark;
  /** Whether to announce UTF-8 with a byte order mark, without which Excel garbles accents. */
  markUnicode: boolean;
}

/** What programs expect, wherever they run. */
export const PLAIN_CSV: CsvDialect = { delimiter: ',', decimalMark: 'point', markUnicode: false };

/** What a spreadsheet in that locale opens with a double click. */
export function csvDialectOf(locale: string): CsvDialect {
  const decimalMark = decimalMarkOf(locale);
  return { delimiter: decimalMark === 'comma' ? ';' : ',', decimalMark, markUnicode: true };
}

const CHUNK_LENGTH = 65_536;
const BYTE_ORDER_MARK = '\uFEFF';
const STARTS_A_FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

/** The table as RFC 4180 text, in pieces. Dates stay YYYY-MM-DD, which every locale reads. */
export function* csvText(table: Table, dialect: CsvDialect): Generator<string> {
  const lineOf = (values: CellValue[]): string =>
    `${values.map((value) => field(value, dialect)).join(dialect.delimiter)}\r\n`;

  // Plain ASCII goes without the mark, which trips many scripts.
  let chunk = dialect.markUnicode && hasNonAscii(table) ? BYTE_ORDER_MARK : '';
  chunk += lineOf(table.columns.map(({ header }) => header));
  for (const row of table.rows()) {
    chunk += lineOf(row.map(valueOf));
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

function field(value: CellValue, { decimalMark }: CsvDialect): string {
  if (value === undefined) return '';
  if (typeof value === 'number') return writeNumber(value, decimalMark);
  const text = STARTS_A_FORMULA.test(value) ? `'${value}` : value;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function hasNonAscii(table: Table): boolean {
  for (const row of table.rows()) {
    if (row.some((cell) => typeof cell === 'string' && /\P{ASCII}/u.test(cell))) return true;
  }
  return false;
}
