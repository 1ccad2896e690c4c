import { InputError } from '../../../../shared/basics/input-error.ts';
import type { Column } from '../../../components/table/column.ts';
import type { Block } from './clipboard.ts';

export interface GridColumn<Key extends string = string> extends Omit<Column<never>, 'text'> {
  key: Key;
  /** Offered while typing. */
  suggestions?: readonly string[];
}

export interface GridCell {
  /** What is edited and copied: the cell's own value, unrounded. */
  text: string;
  shown: string;
  /** What is shown is not the cell's own: a default, or a prompt. */
  faint?: boolean;
  /** Why the cell cannot be typed into. */
  locked?: string;
  /** Why the cell stops its item from being planned. */
  fault?: string;
  /** In place of its column's. */
  hint?: string;
  /** A word or two beside the value, such as "no history". */
  tag?: string;
  /** Muted text after the value, such as an item's description. */
  aside?: string;
  /** Part of a row of totals. */
  strong?: boolean;
  /** A tint for a figure that was edited, and a corner for one with a remark. */
  marked?: 'tint' | 'corner' | 'both';
  /** Says what the mark means: the cell's tooltip, and its hint. */
  note?: string;
}

/** Texts typed or pasted into one row. `row` is undefined below the last row. */
export interface RowEntry<Row, Key extends string = string> {
  row: Row | undefined;
  texts: Map<Key, string>;
}

export interface Refusal {
  /** Its place among the entries, from 0. */
  entry: number;
  key: string;
  message: string;
}

/** What entries come to, leaving out whatever was refused. */
export interface Change<Row> {
  refusals: Refusal[];
  /** Any row as it will be once the change is saved. */
  applyTo(row: Row): Row;
  save(): Promise<unknown>;
}

/** What a grid shows of its rows, and how it saves what is typed into them. */
export interface Sheet<Row, Key extends string = string> {
  /** What a row is, such as "item". */
  noun: string;
  columns: GridColumn<Key>[];
  cellOf(row: Row | undefined, key: Key): GridCell;
  changeOf(entries: RowEntry<Row, Key>[]): Change<Row>;
  /** Gives the words that say what was done. Unset where rows cannot be removed. */
  remove?(rows: Row[]): Promise<string>;
}

/** Lays a block of texts on rows, from the first of `keys` rightwards. */
export function entriesOfBlock<Row, Key extends string>(
  block: Block,
  rows: Row[],
  keys: Key[],
): RowEntry<Row, Key>[] {
  return block.map((texts, index) => ({
    row: rows[index],
    texts: new Map(texts.slice(0, keys.length).map((text, column) => [keys[column], text.trim()])),
  }));
}

export function isBlank({ texts }: RowEntry<unknown>): boolean {
  return [...texts.values()].every((text) => text === '');
}

/** Runs a parser, and gives the message with which it refused, if it did. */
export function refusalOf(parse: () => void): string | undefined {
  try {
    parse();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Whether the first row names columns, by their labels or as a file spells them. */
export function startsWithHeadings([first, second]: Block, columns: GridColumn[]): boolean {
  const letters = (text: string): string => text.toLowerCase().replace(/[\s_]/g, '');
  const names = new Set(columns.flatMap(({ key, label }) => [letters(key), letters(label)]));
  return Boolean(second) && first.filter((text) => names.has(letters(text))).length >= 2;
}
