import { Zip, ZipDeflate } from 'fflate';
import type { ReportProgress } from '../../../../shared/basics/progress.ts';
import type { Table } from '../../../../shared/export/table.ts';
import { layOut, MOST_ROWS } from './lay-out.ts';
import { packageParts, sheetPath } from './package-parts.ts';
import { sheetXml } from './sheet-xml.ts';

/**
 * An .xlsx file with a sheet for each table, made piece by piece as it is read. The maintained
 * libraries that can style several sheets hold every cell in memory, which a catalogue outgrows.
 */
export function* workbookBytes(
  tables: Table[],
  progress: ReportProgress,
  mostRows = MOST_ROWS,
): Generator<Uint8Array> {
  const sheets = tables.flatMap((table) => layOut(table, mostRows));
  const rowCount = sheets.reduce((sum, sheet) => sum + sheet.rowCount, 0);
  let written = 0;
  const onRows = (count: number): void => progress((written += count) / rowCount);

  yield* zipped([
    ...packageParts(sheets).map(([path, xml]): Entry => [path, [xml]]),
    ...sheets.map((sheet, index): Entry => [`xl/${sheetPath(index)}`, sheetXml(sheet, onRows)]),
  ]);
}

type Entry = [path: string, text: Iterable<string>];

function* zipped(entries: Entry[]): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const archive = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for (const [path, text] of entries) {
    const file = new ZipDeflate(path, { level: 2 });
    archive.add(file);
    for (const piece of text) {
      file.push(Buffer.from(piece));
      yield* ready.splice(0);
    }
    file.push(new Uint8Array(), true);
  }
  archive.end();
  yield* ready;
}
