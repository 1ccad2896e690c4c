import { median } from '../../basics/numbers.ts';
import { isBlankRow, textOf, type Row } from '../cells/cell.ts';
import { durationUnitOf } from '../cells/durations.ts';
import { kindOf, type CellKind } from './cell-kind.ts';
import { wordsOf } from './header-words.ts';

/** Rows from 1. `headerRow` is 0 where there is no header. */
export interface HeaderPlace {
  headerRow: number;
  firstRow: number;
}

/** How a row stands against the columns of figures and dates below it. */
interface RowLook {
  index: number;
  cells: string[];
  filled: number;
  /** Cells that are what their column usually holds. */
  values: number;
  /** Words above figures or dates, and dates above figures. */
  labels: number;
  /** Cells that are usual headers. */
  names: number;
  namesAboveValues: number;
  /** Whether its numbers count up like periods. */
  countsUp: boolean;
}

const ROWS_SEARCHED = 60;
const ROWS_COMPARED = 120;
const COLUMNS_COMPARED = 300;
const YEAR = /^(19|20)\d\d$/;

/** Finds the header among titles, notes and empty rows, by how it differs from the data below it. */
export function findHeader(head: Row[], isName: (words: string) => boolean): HeaderPlace {
  const looks = lookAtRows(head, isName);
  if (looks.length === 0) return { headerRow: 0, firstRow: 1 };
  const usualValues = median(looks.slice(looks.length >> 1).map(({ values }) => values));
  const isData = (look: RowLook): boolean =>
    look.values > 0 && look.values >= usualValues && !isHeaderLike(look);

  // A header never stands below a stretch of data.
  const dataStart = looks.findIndex((_, at) =>
    [0, 1, 2].every((step) => looks[at + step] && isData(looks[at + step])),
  );
  const candidates = looks.slice(0, dataStart < 0 ? ROWS_SEARCHED : dataStart + 1);
  const mostNames = Math.max(...looks.slice(0, ROWS_SEARCHED).map(({ names }) => names));
  const score = (look: RowLook): number =>
    3 * look.names + look.labels + (look.countsUp ? look.values : 0) + look.filled / 1000;
  const [main] = (mostNames >= 3 ? looks.slice(0, ROWS_SEARCHED) : candidates)
    .filter((look) => isHeaderLike(look) || (look === looks[0] && hasEmptyCorner(looks)))
    .toSorted((a, b) => score(b) - score(a));
  if (!main) {
    const first = looks.find(({ values }) => values > 0 && 2 * values >= usualValues);
    if (first) return { headerRow: 0, firstRow: startOfBlock(looks, first).index + 1 };
    const widest = looks.reduce((best, look) => (score(look) > score(best) ? look : best));
    return { headerRow: widest.index + 1, firstRow: widest.index + 2 };
  }

  let last = looks.indexOf(main);
  const above = looks[last - 1];
  const top = above?.index === main.index - 1 && isUpperHeader(above, main) ? above : main;
  const keyColumn = looks[looks.length >> 1].cells.findIndex(Boolean);
  const startsGroups = (at: number): boolean =>
    isGroupHeading(looks[at]) && looks.slice(at + 2, -1).some(isGroupHeading);
  while (
    looks[last + 1] &&
    isLowerHeader(looks[last + 1], keyColumn, usualValues) &&
    !startsGroups(last + 1)
  ) {
    last++;
  }
  return { headerRow: top.index + 1, firstRow: looks[last].index + 2 };
}

function lookAtRows(head: Row[], isName: (words: string) => boolean): RowLook[] {
  const rows = [...head.entries()]
    .slice(0, 5 * ROWS_COMPARED)
    .filter(([, row]) => !isBlankRow(row))
    .slice(0, ROWS_COMPARED)
    .map(([index, row]) => {
      const cells = Array.from(row.slice(0, COLUMNS_COMPARED));
      return { index, cells: cells.map(textOf), kinds: cells.map(kindOf) };
    });
  const usual = usualKinds(rows.map(({ kinds }) => kinds));
  return rows.map(({ index, cells, kinds }) => {
    const count = (test: (kind: CellKind, at: number) => boolean): number =>
      kinds.filter(test).length;
    const isNamed = kinds.map((kind, at) => kind === 'text' && isName(wordsOf(cells[at])));
    const isLabel = (kind: CellKind, at: number): boolean =>
      usual[at] !== 'text' && (kind === 'text' || (kind === 'date' && usual[at] === 'number'));
    return {
      index,
      cells,
      filled: cells.filter(Boolean).length,
      values: count((kind, at) => kind !== 'empty' && usual[at] !== 'text' && !isLabel(kind, at)),
      labels: count(isLabel),
      names: count((_, at) => isNamed[at]),
      namesAboveValues: count((_, at) => isNamed[at] && usual[at] !== 'text'),
      countsUp: countsUp(cells.filter((_, at) => kinds[at] === 'number').map(Number)),
    };
  });
}

function usualKinds(rows: CellKind[][]): CellKind[] {
  const body = rows.filter((kinds) => kinds.includes('number') || kinds.includes('date'));
  const isOneLine = body.length === 1 && body[0].filter((kind) => kind === 'date').length < 3;
  const width = Math.max(0, ...rows.map((kinds) => kinds.length));
  return Array.from({ length: width }, (_, at) => {
    const [numbers, dates, texts] = ['number', 'date', 'text'].map(
      (kind) => body.filter((kinds) => kinds[at] === kind).length,
    );
    if (numbers + dates === 0 || numbers + dates < texts) return 'text';
    // One date above a column with one figure in it, or none, is its header.
    return dates > Math.max(1, numbers) || (dates === 1 && isOneLine) ? 'date' : 'number';
  });
}

/** 1, 2, 3 or 202451, 202452, 202501, or serial dates, or years. */
function countsUp(numbers: number[]): boolean {
  const steps = numbers.slice(1).map((number, at) => {
    const step = number - numbers[at];
    if (number < 1900) return step === 1 || (number === 1 && step <= -11);
    return number < 2200 ? step === 0 || step === 1 : step > 0 && (step <= 100 || number > 1e7);
  });
  return steps.length >= 1 && steps.filter(Boolean).length >= 0.9 * steps.length;
}

function isHeaderLike(look: RowLook): boolean {
  const { cells, filled, values, labels, names, namesAboveValues } = look;
  if (names >= 2 && (labels > 0 || values === 0)) return true;
  if (look.countsUp && (names > 0 || (cells[0] === '' && values > 2) || values >= 12)) return true;
  if (namesAboveValues > 0 && (filled > 1 || values === 0)) return true;
  return labels > values && (filled > 1 || cells.length === 1);
}

/** Codes across the top with nothing above the dates, as data frames are saved. */
function hasEmptyCorner([first, ...rest]: RowLook[]): boolean {
  return first.cells[0] === '' && first.filled > 1 && rest.every(({ cells }) => cells[0] !== '');
}

/** A first row with a blank figure is still data. */
function startOfBlock(looks: RowLook[], first: RowLook): RowLook {
  return looks.find(({ values, filled }) => values > 0 && 2 * filled > first.filled) ?? first;
}

/** Years above months, "Regular" above "Cost", or names in cells merged over both rows. */
function isUpperHeader(above: RowLook, main: RowLook): boolean {
  const beyondFirst = above.cells.slice(1);
  if (beyondFirst.some((cell) => YEAR.test(cell)) && main.filled > 3) return true;
  const names = main.cells.filter(Boolean);
  const hasDuplicates = new Set(names).size < names.length;
  const fillsHole = above.cells.some((cell, at) => cell && !main.cells[at]);
  return beyondFirst.some(Boolean) && (hasDuplicates || (fillsHole && above.names > 0));
}

/** A report may name each item once, on a row of its own above its lines. */
function isGroupHeading({ cells, filled, names }: RowLook): boolean {
  return filled === 1 && names === 0 && /[\p{L}\d]/u.test(cells[0]);
}

/** Months below years, units below names, or a ruled line. */
function isLowerHeader(look: RowLook, keyColumn: number, usualValues: number): boolean {
  const { cells, values, labels, names, filled } = look;
  const words = cells.filter(Boolean);
  if (words.every((cell) => /^[-=_+ ]{2,}$/.test(cell))) return true;
  const isUnit = (cell: string): boolean => /^[([].*[)\]]$/.test(cell) || !!durationUnitOf(cell);
  if (values === 0 && filled > 1 && 2 * (names + words.filter(isUnit).length) > filled) return true;
  if (cells[keyColumn]) return false;
  return labels > values || (look.countsUp && values > 2) || 10 * values < usualValues;
}
