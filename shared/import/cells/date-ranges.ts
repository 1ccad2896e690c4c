/** A comma separates two ranges only after a date in figures, since "Feb 1, 2027" has one of its own. */
const BETWEEN_RANGES = /[;|\r\n]|(?<=\d[-./]\d{1,4}),/;
const ISO_DATE = String.raw`\d{4}-\d\d-\d\d`;
const BETWEEN_ENDS = [
  /\s*(?:\.{2,}|…|[–—~]|->|→)\s*|\s+(?:-+|to|until|till|through|bis|au|al?|tot)\s+/i,
  new RegExp(String.raw`(?<=^${ISO_DATE})\s*[-/:]?\s*(?=${ISO_DATE}$)`),
  /(?<=^[^-]+)-(?=[^-]+$)/,
];
/** Longer text is no range, and would slow the search for its middle. */
const LONGEST_RANGE = 100;

/** The first and the last day of each range in a cell, as they are written. A single day is both. */
export function splitDateRanges(text: string): [from: string, to: string][] {
  const ranges = text.split(BETWEEN_RANGES).map((range) => range.trim());
  return ranges.filter(Boolean).map((range) => {
    if (range.length > LONGEST_RANGE) return [range, range];
    const splits = BETWEEN_ENDS.map((middle) => range.split(middle));
    const [from, to] = splits.find(({ length }) => length === 2) ?? [range, range];
    return [completed(from.trim(), to.trim()), to.trim()];
  });
}

/** In "1-21 Feb 2027" and "1 Feb to 3 Mar 2027", the first day takes what it lacks from the last. */
function completed(from: string, to: string): string {
  if (/^\d\d?\.?$/.test(from) && /^\d\d?\D/.test(to)) {
    return to.replace(/^\d+/, from.replace('.', ''));
  }
  const year = /\D+\d{4}$/.test(to) ? /[\s,./]+\d{4}$/.exec(to)?.[0] : undefined;
  const partCount = from.match(/\d+|\p{L}+/gu)?.length;
  return year && partCount === 2 && !/\d{4}/.test(from) ? from.replace(/\.$/, '') + year : from;
}
