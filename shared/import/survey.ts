import { TABLE_KINDS, type TableKind } from '../inputs/tables.ts';
import { isCalendarLabel, readDateLabel } from './dates/date-label.ts';
import { READERS, type Clues } from './readers.ts';
import { ORDER_NAMES, itemFieldOf } from './records/field-names.ts';
import { PROMOTION_NAMES } from './records/read-promotions.ts';
import { SUPPLIER_NAMES } from './records/supplier-headers.ts';
import { columnsOf, type Column } from './sheet/columns.ts';
import { findHeader, type HeaderPlace } from './sheet/find-header.ts';
import {
  DATE_NAMES,
  ITEM_NAMES,
  QUANTITY_NAMES,
  SITE_NAMES,
  datePartOfHeader,
} from './sheet/header-names.ts';
import { rankOf, type Ranking } from './sheet/header-words.ts';
import type { Sheet } from './sheet/sheet.ts';

/** A first look at a sheet, before any choice is applied. */
export interface Survey {
  place: HeaderPlace;
  /** Its headers other than periods, which are the same in next week's file. */
  shape: string;
  /** How well its columns suit each kind of table: 0 for not at all. */
  fit: Record<TableKind, number>;
}

const LONGEST_NAME = 60;

function isUsualHeader(words: string): boolean {
  if (words.length > LONGEST_NAME || /\d{2}/.test(words)) return false;
  const rankings = [ITEM_NAMES, DATE_NAMES, QUANTITY_NAMES, SITE_NAMES, ORDER_NAMES.dueDate];
  return (
    rankings.some((ranking) => rankOf(ranking, words) > 1) ||
    !!datePartOfHeader(words) ||
    // "Discontinued" is more often a cell than a header.
    (itemFieldOf(words)?.field ?? 'discontinued') !== 'discontinued' ||
    [PROMOTION_NAMES.from, PROMOTION_NAMES.uplift].some((ranking) => rankOf(ranking, words) > 2) ||
    Object.values(SUPPLIER_NAMES).some((ranking) => rankOf(ranking, words) > 3)
  );
}

const surveys = new WeakMap<Sheet, Survey>();

export function surveyOf(sheet: Sheet): Survey {
  const survey = surveys.get(sheet) ?? lookAt(sheet);
  surveys.set(sheet, survey);
  return survey;
}

function lookAt(sheet: Sheet): Survey {
  const place = findHeader(sheet.head, isUsualHeader);
  const columns = columnsOf(sheet, place);
  const isPeriod = ({ labels }: Column): boolean => labels.some((text) => readDateLabel(text));
  const named = columns.filter((column) => !isPeriod(column));
  const shape = named
    .map(({ wordings, index }) => wordings[0] ?? (place.headerRow ? '' : index))
    .join(',');
  return {
    place,
    shape: `${named.length < columns.length ? 'wide' : 'long'}:${shape}`.slice(0, 1000),
    fit: fitOf(columns),
  };
}

function fitOf(columns: Column[]): Survey['fit'] {
  const clues = columns[0]?.cells.length ? cluesIn(columns) : undefined;
  const fits = TABLE_KINDS.map((kind) => [kind, clues ? READERS[kind].fit(clues) : 0]);
  return Object.fromEntries(fits);
}

function cluesIn(columns: Column[]): Clues {
  const some = columns.slice(0, 100);
  const has = (ranking: Ranking, least: number): number =>
    Number(some.some((column) => column.rank(ranking) >= least));
  const periodCount = some.filter(({ labels }) =>
    labels.map(readDateLabel).some((label) => isCalendarLabel(label) || label?.numbered),
  ).length;
  const isDated = (column: Column): boolean =>
    column.shareOf('date') > 0.9 && column.cells.filter(Boolean).length > 0.9 * column.cells.length;
  const hasDates = (ranking: Ranking, least: number): number =>
    Number(some.some((column) => column.rank(ranking) >= least && isDated(column)));
  const dates = Number(
    some.some((column) => column.shareOf('date') > 0.5) || has(DATE_NAMES, 4) > 0,
  );
  const hasFigures = some.some((column) => column.shareOf('number') > 0.5);
  const item = has(ITEM_NAMES, 2);
  const history = !hasFigures
    ? 0
    : periodCount > 2
      ? 3 + item
      : dates * (2 + item + has(QUANTITY_NAMES, 2));
  const termCount =
    new Set(some.map(({ wordings }) => wordings.map(itemFieldOf).find(Boolean)?.field)).size - 1;
  const hasFlags = some.some(
    ({ examples }) => examples.length > 0 && examples.every((text) => /^(true|false)$/i.test(text)),
  );
  return { has, hasDates, item, history, termCount, isGridOfFlags: hasFlags && periodCount > 2 };
}
