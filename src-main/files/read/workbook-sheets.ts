import type * as Xlsx from '@e965/xlsx';
import { unzipSync } from 'fflate';
import { InputError } from '../../../shared/basics/input-error.ts';
import type { Cell } from '../../../shared/import/cells/cell.ts';
import { withoutNoise } from '../../../shared/import/cells/numbers.ts';
import { DAYS_FROM_1900_TO_1904, SERIAL_OF_DAY_ZERO } from '../../../shared/import/dates/moment.ts';
import { LIMITS } from '../../../shared/import/limits.ts';
import { sheetOfRows, type Sheet } from '../../../shared/import/sheet/sheet.ts';
import { dateOfDayNumber } from '../../../shared/time/calendar.ts';
import { refuseLarger, type FileBytes } from './file-bytes.ts';

const SAVE_AS_CSV = 'Save the sheet as CSV, which may be far larger.';

const LAST_SERIAL = 2_958_465;

/** By its first bytes, since many an "Excel export" is really text, XML or a web page. */
export function isWorkbook(start: Buffer): boolean {
  const text = start.toString('latin1', 0, 200);
  return text.startsWith('PK\x03\x04') || text.startsWith('\xd0\xcf\x11\xe0') || isMarkup(start);
}

function isMarkup(start: Buffer): boolean {
  return /^\W{0,8}<(\?xml|!doctype html|html|table|meta|head|style)/i.test(
    start.toString('latin1', 0, 200),
  );
}

/** The visible sheets of an .xlsx, .xls or .ods workbook, or of a web page's tables. */
export async function workbookSheets(file: FileBytes, name: string): Promise<Sheet[]> {
  refuseLarger(name, 'is a workbook of', file.size, LIMITS.workbookBytes, SAVE_AS_CSV);
  const bytes = Buffer.concat([...file.chunks()]);
  // Loaded only when needed: it takes longer to load than a small CSV file takes to read.
  const xlsx = await import('@e965/xlsx');
  const workbook = parseWorkbook(xlsx, bytes, name);

  const countsFrom1904 = Boolean(workbook.Workbook?.WBProps?.date1904);
  const visible = workbook.SheetNames.filter((_, at) => !workbook.Workbook?.Sheets?.[at]?.Hidden);
  if (visible.length === 0) throw new InputError(`${name} has no sheet to read.`);
  const readCell = cellReader(xlsx, countsFrom1904);
  return visible.map((sheet) => {
    const cells = workbook.Sheets[sheet]?.['!data'] ?? [];
    const rows = Array.from(cells, (row) => Array.from(row ?? [], readCell));
    const title = visible.length > 1 ? `${name}, sheet "${sheet}"` : name;
    return { ...sheetOfRows(title, rows, { sheet }), countsFrom1904 };
  });
}

function parseWorkbook(xlsx: typeof Xlsx, bytes: Buffer, name: string): Xlsx.WorkBook {
  try {
    if (bytes.toString('latin1', 0, 2) === 'PK') {
      refuseLarger(
        name,
        'unpacks to',
        unpackedSize(bytes),
        LIMITS.unpackedWorkbookBytes,
        SAVE_AS_CSV,
      );
    }
    // `raw` keeps a web page's cells as text, so that its dates and numbers are judged by column.
    return xlsx.read(bytes, {
      dense: true,
      raw: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      cellFormula: false,
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    const isLocked = /password|encrypt/i.test(String(error));
    throw new InputError(
      isLocked
        ? `${name} is protected by a password. Save a copy without one.`
        : `${name} is damaged, or is not a workbook. Open it in a spreadsheet and save it again, or unpack it if it is an archive.`,
    );
  }
}

/** From the archive's directory, without unpacking anything. */
function unpackedSize(bytes: Buffer): number {
  let size = 0;
  unzipSync(bytes, {
    filter: ({ originalSize }) => {
      size += originalSize;
      return false;
    },
  });
  return size;
}

function cellReader(xlsx: typeof Xlsx, countsFrom1904: boolean): (cell?: Xlsx.CellObject) => Cell {
  const dayZero = SERIAL_OF_DAY_ZERO - (countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0);
  const writers = new Map<string, (value: number) => Cell>();
  function writerOf(format: string): (value: number) => Cell {
    const bare = format.replace(/"[^"]*"|\\./g, '');
    if (xlsx.SSF.is_date(format)) {
      // A second's rounding error must not turn midnight into the day before.
      return (serial) =>
        serial >= 1 && serial <= LAST_SERIAL
          ? dateOfDayNumber(Math.floor(serial + 1e-6) - dayZero)
          : serial;
    }
    if (bare.includes('%')) return (share) => `${withoutNoise(share * 100)}%`;
    // A code such as 0042, kept as a number and shown with its zeros.
    if (/^0{2,}$/.test(format)) {
      return (code) =>
        Number.isInteger(code) && code >= 0 ? String(code).padStart(format.length, '0') : code;
    }
    return (value) => value;
  }

  return (cell) => {
    if (cell?.t === 'e') return cell.v === 0x2a ? '#N/A' : '#ERROR!';
    if (cell?.v instanceof Date) return cell.v.toISOString().slice(0, 10);
    if (typeof cell?.v !== 'number') return String(cell?.v ?? '');
    const format = String(cell.z ?? 'General');
    if (!writers.has(format)) writers.set(format, writerOf(format));
    return writers.get(format)?.(cell.v) ?? cell.v;
  };
}
