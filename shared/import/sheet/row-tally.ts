const MOST_NAMED = 5;

/** "a, b and c", or the first few and "12 more". */
export function listed(names: readonly (string | number)[], count = names.length): string {
  const shown = names.slice(0, MOST_NAMED).map(String);
  const all = count > shown.length ? [...shown, `${count - shown.length} more`] : shown;
  return all.length < 2 ? all.join('') : `${all.slice(0, -1).join(', ')} and ${all.at(-1)}`;
}

/** Counts the rows that met one fate, and keeps the first few numbers for the message. */
export class RowTally {
  count = 0;
  /** The quantity on those rows, as far as it could be read. */
  units = 0;
  #firstRows: number[] = [];
  #lastRow = 0;

  add(row: number, units = 0): void {
    this.units += units || 0;
    if (row === this.#lastRow) return;
    this.#lastRow = row;
    this.count++;
    if (row > (this.#firstRows[MOST_NAMED - 1] ?? Infinity) || this.#firstRows.includes(row)) {
      return;
    }
    this.#firstRows = [...this.#firstRows, row].sort((a, b) => a - b).slice(0, MOST_NAMED);
  }

  /** "row 4", "rows 4, 9 and 12" */
  get rows(): string {
    return `${this.count === 1 ? 'row' : 'rows'} ${listed(this.#firstRows, this.count)}`;
  }
}
