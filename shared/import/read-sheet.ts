import type { ImportedTable, TableKind } from '../inputs/tables.ts';
import { textOf, type Cell } from './cells/cell.ts';
import { writeNumber } from './cells/numbers.ts';
import type { ImportPreview, Question, ReadTable } from './imported-table.ts';
import type { Mapping } from './mapping.ts';
import { READERS } from './readers.ts';
import { OpenQuestion, Reading, type ReadingOptions } from './sheet/reading.ts';
import type { Sheet } from './sheet/sheet.ts';
import { Table } from './sheet/table.ts';
import { surveyOf } from './survey.ts';

const ROWS_SHOWN = 30;
const COLUMNS_SHOWN = 500;
const CHARACTERS_SHOWN = 120;

export interface SheetResult {
  preview: Omit<ImportPreview, 'shape' | 'likelyKind' | 'remembered' | 'sheets'>;
  table?: ImportedTable;
}

/** Reads a sheet as one kind of table. What cannot be read comes back as the preview's question. */
export function readSheet(sheet: Sheet, kind: TableKind, options: ReadingOptions): SheetResult {
  const reading = new Reading(sheet, options);
  const table = new Table(reading, surveyOf(sheet).place);
  let read: ReadTable | undefined;
  let question: Question | undefined;
  try {
    if (table.columns.length === 0 && !READERS[kind].mayBeEmpty) {
      reading.ask(`${reading.place()} is empty.`);
    }
    read = READERS[kind].read(table);
    if (READERS[kind].warnsIfEmpty && read.summary.rowCount === 0) {
      reading.warn('Nothing in this file is read. Check that the export is whole.');
    }
  } catch (error) {
    if (!(error instanceof OpenQuestion)) throw error;
    question = error.question;
  }

  const columns = table.columns.slice(0, COLUMNS_SHOWN);
  return {
    table: read?.table,
    preview: {
      kind,
      mapping: worthRemembering(reading),
      reading: { ...reading.given, ...reading.made },
      ready: read !== undefined,
      question,
      notes: reading.notes,
      columns: columns.map(({ name, header, index }) => ({
        name,
        header,
        role: reading.roles.get(index),
      })),
      rows: sheet.head
        .slice(0, table.firstRow - 1 + ROWS_SHOWN)
        .map((row) => columns.map(({ index }) => shown(row[index]))),
      summary: read?.summary,
    },
  };
}

function shown(cell: Cell | undefined): string {
  return typeof cell === 'number'
    ? writeNumber(cell, 'point')
    : textOf(cell).slice(0, CHARACTERS_SHOWN);
}

/** The planner's choices, and the guesses that next week's shorter file might not settle. */
function worthRemembering({ given, made: { dateOrder, decimal } }: Reading): Mapping {
  return { ...(dateOrder && { dateOrder }), ...(decimal && { decimal }), ...given };
}
