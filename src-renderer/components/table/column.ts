export interface Column<Row> {
  /** Also the name to sort by, and of the column's slot: `cell-<key>`. */
  key: string;
  label: string;
  /** Shown under the label, such as "a year". */
  unit?: string;
  /** The header's tooltip. */
  hint?: string;
  /** Pixels. */
  width: number;
  /** Takes a share of any spare width. */
  grow?: boolean;
  /** Right-aligned, in tabular figures, and sorted largest first. */
  numeric?: boolean;
  sortable?: boolean;
  /** Until the planner picks it from the Columns menu. */
  hidden?: boolean;
  /** The cell's text, where it has no slot. */
  text?: (row: Row) => string | undefined;
}

export interface Sort<By extends string = string> {
  by: By;
  descending: boolean;
}

/** The cell that the keyboard is on. */
export interface Cursor {
  row: number;
  column: number;
}

export interface Cell<Row> {
  row: Row;
  rowIndex: number;
  column: Column<Row>;
}
