const BLOCK_BITS = 16;
const BLOCK_SIZE = 1 << BLOCK_BITS;
const IN_BLOCK = BLOCK_SIZE - 1;

/** A file's figures in its own order, 20 bytes each, in blocks so that growing copies nothing. */
export class Lines {
  count = 0;
  /** Each line's item, date and row. */
  readonly #places: Int32Array[] = [];
  readonly #values: Float64Array[] = [];

  add(item: number, date: number, row: number, value: number): void {
    const at = this.count & IN_BLOCK;
    const block = this.count++ >>> BLOCK_BITS;
    if (block === this.#values.length) {
      this.#places.push(new Int32Array(3 * BLOCK_SIZE));
      this.#values.push(new Float64Array(BLOCK_SIZE));
    }
    const places = this.#places[block];
    places[3 * at] = item;
    places[3 * at + 1] = date;
    places[3 * at + 2] = row;
    this.#values[block][at] = value;
  }

  item(line: number): number {
    return this.#places[line >>> BLOCK_BITS][3 * (line & IN_BLOCK)];
  }

  date(line: number): number {
    return this.#places[line >>> BLOCK_BITS][3 * (line & IN_BLOCK) + 1];
  }

  row(line: number): number {
    return this.#places[line >>> BLOCK_BITS][3 * (line & IN_BLOCK) + 2];
  }

  /** NaN where the file says that the figure is not known. */
  value(line: number): number {
    return this.#values[line >>> BLOCK_BITS][line & IN_BLOCK];
  }

  /** Gives the dates of each two lines of one item that follow each other. */
  forEachStep(visit: (from: number, to: number) => void): void {
    const lastDates: number[] = [];
    for (let line = 0; line < this.count; line++) {
      const [item, date] = [this.item(line), this.date(line)];
      if (lastDates[item] !== undefined) visit(lastDates[item], date);
      lastDates[item] = date;
    }
  }

  /** Each item's lines in the file's order, by a counting sort. */
  byItem(itemCount: number): Int32Array[] {
    const ends = new Int32Array(itemCount + 1);
    for (let line = 0; line < this.count; line++) ends[this.item(line) + 1]++;
    for (let item = 0; item < itemCount; item++) ends[item + 1] += ends[item];
    const order = new Int32Array(this.count);
    for (let line = 0; line < this.count; line++) order[ends[this.item(line)]++] = line;
    return Array.from({ length: itemCount }, (_, item) =>
      order.subarray(ends[item - 1] ?? 0, ends[item]),
    );
  }
}
