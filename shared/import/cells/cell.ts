/** Text as the file has it, or a workbook's number. A workbook's dates arrive as YYYY-MM-DD. */
export type Cell = string | number;
export type Row = readonly (Cell | undefined)[];

const TIDY = /^(?:\w(?:[ -~]*[!-~])?)?$/;
const INVISIBLE = /[\0\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;
/** How exports keep a spreadsheet from reading 0042 as 42, or =A1 as a formula. */
const FORMULA_GUARD = /^="(.*)"$|^'([=+\-@].*|\d+)$/s;
const MISSING = /^(#?n\/?a|n\.a\.|nan|nat|null|none|nil|<na>|\\n|#nv|#n\/[bd]|\?|\.{1,2})$/i;
const DASH = /^\p{Sc}?\s*[-–—−]{1,3}\s*\p{Sc}?$/u;

/** The cell as a person sees it: no padding, no invisible marks, accents in one form. */
export function textOf(cell: Cell | undefined): string {
  if (cell === undefined) return '';
  if (typeof cell === 'number') return String(cell);
  if (TIDY.test(cell)) return cell;
  const text = cell.replace(INVISIBLE, '').replaceAll('\u00a0', ' ').trim().normalize();
  const guarded = FORMULA_GUARD.exec(text);
  return guarded ? (guarded[1] ?? guarded[2]) : text;
}

/** NA, NULL and the other ways in which programs write "no value". */
export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** Accountants write a dash for zero. */
export function isDash(text: string): boolean {
  return DASH.test(text);
}

export function isEmptyValue(text: string): boolean {
  return text === '' || isMissing(text) || isDash(text);
}

export function isBlankRow(row: Row): boolean {
  return row.every((cell) => textOf(cell) === '');
}

/** A sentence or a ruled line, rather than a code. */
export function isProse(text: string): boolean {
  return /\s|^[^\p{L}\d]{2,}$/u.test(text);
}

/** Lower case without accents, for comparing words however they were typed. */
export function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');
}

/** A cell's text for a message: in quotes, on one line and not too long. */
export function quoted(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  return `"${line.length > 60 ? `${line.slice(0, 57)}...` : line}"`;
}
