import { median } from '../../basics/numbers.ts';
import { isBlankRow, isEmptyValue, quoted, textOf, type Row } from '../cells/cell.ts';
import type { Choice, ColumnName } from '../mapping.ts';
import { kindOf, type CellKind } from './cell-kind.ts';
import type { HeaderPlace } from './find-header.ts';
import { rankOf, wordsOf, type Ranking } from './header-words.ts';
import type { Reading } from './reading.ts';
import type { Sheet } from './sheet.ts';

const CELLS_JUDGED = 60;

export class Column {
  readonly index: number;
  /** Its cell in each row of the header. */
  readonly labels: string[];
  readonly header: string;
  /** The header to its left that is merged across it, such as "Express". */
  readonly group: string;
  /** Ways to read a header of several rows, the fullest first, as `wordsOf` gives them. */
  readonly wordings: string[];
  /** How a mapping names it. */
  name: ColumnName;
  readonly #sample: Row[];
  #cells?: string[];
  #kinds?: CellKind[];

  constructor(index: number, labels: string[], group: string, sample: Row[]) {
    const parts = labels.filter(Boolean);
    this.index = index;
    this.labels = labels;
    this.group = group;
    this.header = parts.slice(0, 2).join(' ');
    this.name = index + 1;
    const stacks = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join(' '));
    const grouped = group && parts.length > 0 ? [`${group} ${stacks[0]}`] : [];
    this.wordings = [...grouped, ...stacks, ...parts.slice(1)].map(wordsOf);
    this.#sample = sample;
  }

  /** `column "Qty"`, or `column 3` where its header does not tell it from the others. */
  get title(): string {
    return `column ${this.shortTitle}`;
  }

  get shortTitle(): string {
    return typeof this.name === 'string' ? quoted(this.name) : String(this.name);
  }

  /** Its text in each of the first rows of data. */
  get cells(): string[] {
    return (this.#cells ??= this.#sample.map((row) => textOf(row[this.index])));
  }

  /** An even sample of its filled cells. */
  get examples(): string[] {
    const filled = this.cells.filter((text) => !isEmptyValue(text));
    const step = Math.ceil(filled.length / CELLS_JUDGED);
    return filled.filter((_, at) => at % step === 0);
  }

  /** The share of its filled cells that are of that kind: 0 in an empty column. */
  shareOf(kind: CellKind): number {
    this.#kinds ??= this.examples.map(kindOf);
    return this.#kinds.filter((each) => each === kind).length / (this.#kinds.length || 1);
  }

  /** Whether it only numbers the rows, as a data frame's index does. */
  get isRowCount(): boolean {
    const { cells } = this;
    const countsUp = cells.every((text, at) => Number(text) === Number(cells[0]) + at);
    return countsUp && cells.length > (this.header === '' ? 3 : 20);
  }

  /** Whether the first rows hold the same in both. */
  isCopyOf(other: Column): boolean {
    return this.cells.every((text, at) => text === other.cells[at]);
  }

  rank(ranking: Ranking): number {
    return Math.max(0, ...this.wordings.map((words) => rankOf(ranking, words)));
  }

  matches(pattern: RegExp): boolean {
    return this.wordings.some((words) => pattern.test(words));
  }
}

export function columnsOf(
  { head, opening }: Sheet,
  { headerRow, firstRow }: HeaderPlace,
): Column[] {
  const sample = head.slice(firstRow - 1).filter((row) => !isBlankRow(row));
  const written = headerRow > 0 ? head.slice(headerRow - 1, firstRow - 1) : [];
  const headerRows = written.map((row) => (lacksCorner(row, sample) ? ['', ...row] : row));
  const filledWidth = (row: Row): number => row.findLastIndex((cell) => textOf(cell) !== '') + 1;
  const filled = Math.max(median(sample.map(filledWidth)), ...headerRows.map(filledWidth));
  // In a text file, a cell beyond the header's last column comes from a stray separator.
  const isBounded = opening.separator && headerRows.length === 1;
  const width = isBounded ? Math.min(filled, headerRows[0].length) : filled;

  let group = '';
  const columns = Array.from({ length: width }, (_, index) => {
    const labels = headerRows.map((row) => textOf(row[index]).replace(/^[-=_+ ]{2,}$|^#\s+/, ''));
    group = labels.length > 1 && labels[1] ? labels[0] || group : '';
    return new Column(index, labels, labels[0] ? '' : group, sample);
  });
  const uses = new Map<string, number>();
  for (const { header } of columns) uses.set(header, (uses.get(header) ?? 0) + 1);
  for (const column of columns) {
    const { header } = column;
    if (header && header.length <= 200 && uses.get(header) === 1) column.name = header;
  }
  return columns;
}

/** R writes no header, not even an empty one, above its rows' names or numbers. */
function lacksCorner(header: Row, sample: Row[]): boolean {
  if (sample.length === 0 || sample.some((row) => row.length !== header.length + 1)) return false;
  const isNumbered =
    sample.length > 1 && sample.every(([first], at) => textOf(first) === String(at + 1));
  return isNumbered || kindOf(header[0]) === 'date';
}

/** The column that the planner named: by its header, however spelled, or by its number. */
export function namedColumn(
  reading: Reading,
  columns: Column[],
  name: ColumnName,
  choice: Choice,
): Column {
  const words = wordsOf(String(name));
  const byHeader =
    typeof name === 'string'
      ? (columns.find(({ header }) => header === textOf(name)) ??
        columns.find(({ wordings }) => words !== '' && wordings.includes(words)))
      : undefined;
  return (
    byHeader ??
    columns[Number(name) - 1] ??
    reading.ask(
      `${reading.place()} has no column ${quoted(String(name))}. ${columnList(columns)}`,
      choice,
    )
  );
}

export function columnList(columns: Column[]): string {
  const shown = columns.slice(0, 15).map(({ shortTitle }) => shortTitle);
  const more = columns.length > shown.length ? ` and ${columns.length - shown.length} more` : '';
  return `Its columns are ${shown.join(', ')}${more}.`;
}

/** The columns of the highest rank above 0, in their order. */
export function topRanked(columns: Column[], rank: (column: Column) => number): Column[] {
  const ranks = columns.map(rank);
  const top = ranks.reduce((best, each) => Math.max(best, each), 0);
  return columns.filter((_, at) => top > 0 && ranks[at] === top);
}

/** How many different combinations of these columns' cells the first rows hold. */
export function distinctCount(columns: Column[]): number {
  const rows = columns[0]?.cells ?? [];
  return new Set(rows.map((_, at) => columns.map(({ cells }) => cells[at]).join('\t'))).size;
}
