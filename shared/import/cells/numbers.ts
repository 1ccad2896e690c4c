import type { DecimalMark } from '../mapping.ts';

/** A number's value if the file's decimal mark is a point, and if it is a comma. NaN where it is none. */
export type NumberReadings = Record<DecimalMark, number>;

const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CHF|CAD|AUD|SEK|NOK|DKK|PLN|CZK|BRL|MXN|CNY|RMB|JPY|INR|kr\.?|zł|Kč)`;
const COUNTING_UNIT = String.raw`(?:pcs?|pce|pieces?|ea|each|units?|un|uds?|stk?|stück|stuks|pz|szt)\.?`;
const DECORATION = new RegExp(`^${CURRENCY}\\s*|\\s*(?:${CURRENCY}|${COUNTING_UNIT})$`, 'giu');
const SIGN = /^\((.*)\)$|^[-−–]\s*(.*)$|^(.*?)\s*[-−]$/s;

function grammar(decimal: string, thousands: string): RegExp {
  const western = String.raw`[1-9]\d{0,2}(?:[${thousands}\s'’]\d{3})+`;
  const indian = String.raw`[1-9]\d?(?:,\d\d)+,\d{3}`;
  const whole = [String.raw`\d+`, western, ...(thousands === ',' ? [indian] : [])].join('|');
  return new RegExp(
    String.raw`^(?:(?:${whole})(?:[${decimal}]\d*)?|[${decimal}]\d+)(?:[eE][-+]?\d+)?$`,
  );
}

const WITH_POINT = grammar('.', ',');
const WITH_COMMA = grammar(',', '.');
const PLAIN = /^-?\d+$/;
const FULL_WIDTH = /[\uff08-\uff19]+/g;
const LONGEST_NUMBER = 60;

/** Reads 1,234.5, 1.234,5, 1 234, (12), 12-, 1e3, € 4,50 and 12 pcs. Undefined for other text. */
export function numberReadings(text: string): NumberReadings | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  if (PLAIN.test(text)) return { point: Number(text), comma: Number(text) };
  const bare = text.replace(FULL_WIDTH, (wide) => wide.normalize('NFKC')).replace(DECORATION, '');
  const signed = SIGN.exec(bare);
  const size = signed ? (signed[1] ?? signed[2] ?? signed[3]) : bare.replace(/^\+/, '');
  const digits = size.trim().replace(DECORATION, '');
  const sign = signed ? -1 : 1;
  const point = WITH_POINT.test(digits) ? Number(digits.replace(/[,\s'’]/g, '')) : NaN;
  const comma = WITH_COMMA.test(digits)
    ? Number(digits.replace(/[.\s'’]/g, '').replace(',', '.'))
    : NaN;
  if (!Number.isFinite(point) && !Number.isFinite(comma)) return undefined;
  return { point: sign * point, comma: sign * comma };
}

/** `mark` decides only where both readings exist, as for 1,234. */
export function readNumber(text: string, mark: DecimalMark): number | undefined {
  const readings = numberReadings(text);
  if (!readings) return undefined;
  const value = [readings[mark], readings.point, readings.comma].find(Number.isFinite);
  return value === 0 ? 0 : value;
}

export function decimalMarkOf(locale: string): DecimalMark {
  return (1.5).toLocaleString(locale).includes(',') ? 'comma' : 'point';
}

/** The digits that a spreadsheet keeps, without binary noise such as 0.30000000000000004. */
export function withoutNoise(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}

/** Without grouping or rounding, so that reading it gives the same number. */
export function writeNumber(value: number, mark: DecimalMark): string {
  const text = String(withoutNoise(value));
  return mark === 'comma' ? text.replace('.', ',') : text;
}

/** A sum without its rounding errors: 0.1 + 0.9 must come out whole, or goods would count as divisible. */
export function roundedSum(sum: number): number {
  if (Number.isInteger(sum)) return sum;
  return Math.abs(sum) > 1e5 ? withoutNoise(sum) : Math.round(sum * 1e9) / 1e9;
}
