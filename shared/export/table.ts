/**
 * How a value is stored and shown. A `sentence` wraps, a `date` is given as an IsoDate, and a
 * `quantity` shows up to four decimals where an `estimate` shows one.
 */
export type CellKind =
  'text' | 'sentence' | 'date' | 'quantity' | 'estimate' | 'price' | 'money' | 'percent';

export type CellValue = string | number | undefined;

/** A cell is of its column's kind, unless it names its own. */
export type Cell = CellValue | { kind: CellKind; value: CellValue };

/** One CSV file, or one sheet of a workbook. */
export interface Table {
  name: string;
  columns: { header: string; kind: CellKind }[];
  /** Made afresh on each call, so that a million rows need never be in memory at once. */
  rows(): Iterable<Cell[]>;
}

export type Column<Row> = [header: string, kind: CellKind, cell: (row: Row) => Cell];

export function tableOf<Row>(
  name: string,
  source: Row[] | (() => Iterable<Row>),
  columns: Column<Row>[],
): Table {
  return {
    name,
    columns: columns.map(([header, kind]) => ({ header, kind })),
    *rows() {
      for (const row of Array.isArray(source) ? source : source()) {
        yield columns.map(([, , cell]) => cell(row));
      }
    },
  };
}

export function valueOf(cell: Cell): CellValue {
  return typeof cell === 'object' ? cell.value : cell;
}

export function kindOf(cell: Cell, column: { kind: CellKind }): CellKind {
  return typeof cell === 'object' ? cell.kind : column.kind;
}
