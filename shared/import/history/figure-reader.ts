import { isDash, isMissing, textOf, type Cell } from '../cells/cell.ts';
import { readFlag } from '../cells/flags.ts';
import { numberReadings } from '../cells/numbers.ts';
import { LIMITS } from '../limits.ts';
import type { DecimalMark } from '../mapping.ts';
import { DecimalEvidence } from '../sheet/decimal-evidence.ts';
import type { FigureKind } from './layout.ts';

/** Infinities mark cells that hold no figure, which avoids allocating an object for each cell. */
export const BLANK = Infinity;
export const UNREADABLE = -Infinity;

const MOST_REMEMBERED = 50_000;
const ZERO = '0'.charCodeAt(0);

/** Reads the cells that hold a history's figures. NaN is a figure marked as not known. */
export class FigureReader {
  readonly evidence = new DecimalEvidence({ isOneSeries: true });
  readonly #kind: FigureKind;
  readonly #mark: DecimalMark;
  readonly #remembered = new Map<string, number>();

  constructor(kind: FigureKind, mark: DecimalMark) {
    this.#kind = kind;
    this.#mark = mark;
  }

  read(cell: Cell | undefined, row: number): number {
    if (cell === undefined || cell === '') return BLANK;
    if (typeof cell === 'number') return this.#checked(cell);
    const plain = plainDigits(cell);
    if (plain >= 0) {
      this.evidence.addPlain(plain);
      return plain;
    }
    const known = this.#remembered.get(cell);
    if (known !== undefined) return known;
    const value = this.#readText(textOf(cell), row);
    if (cell.length < 12 && this.#remembered.size < MOST_REMEMBERED) {
      this.#remembered.set(cell, value);
    }
    return value;
  }

  #readText(text: string, row: number): number {
    const readings = numberReadings(text);
    if (readings) {
      this.evidence.add(text, readings, row);
      const value = [readings[this.#mark], readings.point, readings.comma].find(Number.isFinite);
      return this.#checked(value || 0);
    }
    if (text === '') return BLANK;
    // In a forecast only a written 0 is zero.
    if (isDash(text)) return this.#kind === 'forecast' ? NaN : 0;
    if (isMissing(text)) return NaN;
    const flag = this.#kind === 'flags' ? readFlag(text) : undefined;
    return flag === undefined ? UNREADABLE : Number(flag);
  }

  #checked(value: number): number {
    const least = this.#kind === 'forecast' ? 0 : -LIMITS.quantity;
    return value >= least && value <= LIMITS.quantity ? value : UNREADABLE;
  }
}

/** The value of up to nine digits, which is what nearly every cell holds. Otherwise -1. */
function plainDigits(text: string): number {
  if (text.length > 9) return -1;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}
