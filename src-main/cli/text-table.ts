import { printable } from './terminal.ts';

export interface TextColumn<Row> {
  heading: string;
  text(row: Row): string;
  alignRight?: boolean;
}

/** Aligned columns for a terminal. A column that is empty in every row is left out. */
export function textTable<Row>(columns: TextColumn<Row>[], rows: Row[]): string[] {
  const filled = columns
    .map((column) => ({ ...column, cells: rows.map((row) => printable(column.text(row))) }))
    .filter(({ cells }) => cells.some(Boolean));
  const padded = filled.map(({ heading, cells, alignRight }) => {
    const width = cells.reduce((widest, cell) => Math.max(widest, cell.length), heading.length);
    const pad = (text: string): string => (alignRight ? text.padStart(width) : text.padEnd(width));
    return [heading, '-'.repeat(width), ...cells].map(pad);
  });
  return (padded[0] ?? []).map((_, line) =>
    padded
      .map((cells) => cells[line])
      .join('  ')
      .trimEnd(),
  );
}
