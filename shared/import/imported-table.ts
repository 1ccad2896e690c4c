import type { HistoryCalendar } from '../demand/history.ts';
import type { TableOf, TableKind } from '../inputs/tables.ts';
import type { IsoDate } from '../time/calendar.ts';
import type { Choice, ColumnName, Mapping } from './mapping.ts';

/** The history that a file is read beside. It settles what the file alone leaves open. */
export interface KnownHistory {
  calendar: HistoryCalendar;
  /** Item codes: the columns whose cells match them are the file's key. */
  items: string[];
}

/** Something to settle or fix before the file can be imported. */
export interface Question {
  /** Names the file, the place and the cause. */
  message: string;
  /** The choice that settles it, unless only fixing the file does. */
  choice?: Choice;
  answers: { label: string; mapping: Mapping }[];
}

/** What happened to returns, blanks, duplicates and the like, in plain words. */
export interface Note {
  text: string;
  /** The choice that would change it. */
  choice?: Choice;
  /** Something that the planner gave will not reach the plan. */
  isWarning?: boolean;
}

export interface PreviewColumn {
  /** How a mapping names it: by its header where that is unique, or else by its number. */
  name: ColumnName;
  header: string;
  /** What it is read as, such as "Item" or "On hand". Absent for a column left unread. */
  role?: string;
}

/** Figures to check against the source. */
export interface ImportSummary {
  /** Or the suppliers, in a table of suppliers or of receipts. */
  itemCount: number;
  /** Rows of data that were read. */
  rowCount: number;
  /** Units of demand net of returns, units on hand or on order, periods out of stock, or late receipts. */
  total: number;
  /** The earliest and the latest date in the file. */
  span?: { first: IsoDate; last: IsoDate };
  calendar?: HistoryCalendar;
  /** Demand of all items in each period of the calendar. */
  periodTotals?: number[];
}

export interface ReadTable<Kind extends TableKind = TableKind> {
  table: TableOf<Kind>;
  summary: ImportSummary;
}

/** What was understood of a file, for the planner to check before it is imported. */
export interface ImportPreview {
  kind: TableKind;
  /** What its columns suggest that it is, which may be another kind. */
  likelyKind: TableKind;
  /** The same for next week's file of the same layout, so that its mapping can be remembered. */
  shape: string;
  /** The choices to remember for that shape. */
  mapping: Mapping;
  /** Whether those choices were remembered from an earlier file. */
  remembered: boolean;
  /** Every choice that applies to this file as it was made, by the planner or by a guess. */
  reading: Mapping;
  /** Whether the file can be imported as it is read, with nothing left to ask or fix. */
  ready: boolean;
  question?: Question;
  notes: Note[];
  sheets: string[];
  columns: PreviewColumn[];
  /** The file's first rows, from row 1, as text. */
  rows: string[][];
  /** Absent while a question is open. */
  summary?: ImportSummary;
}
