function marksOf(locale: string): { decimal: string; group: string } {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567.5);
  const mark = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  return { decimal: mark('decimal'), group: mark('group') };
}

/** A number as it is typed in that locale: every digit, and no grouping. */
export function writeTypedNumber(value: number, locale: string): string {
  return value.toLocaleString(locale, {
    useGrouping: false,
    maximumSignificantDigits: 12,
    numberingSystem: 'latn',
  });
}

/**
 * Reads a number typed in that locale, or gives NaN. The other decimal mark is understood too,
 * wherever it cannot be a thousands mark: in German, "1.5" is 1.5 and "1.500" is 1500.
 */
export function readTypedNumber(text: string, locale: string): number {
  const { decimal, group } = marksOf(locale);
  const bare = text.replace(/[\s'’\u200e\u200f]/g, '').replace('−', '-');
  const [whole, ...fractions] = bare.split(decimal);
  const isGrouped = new RegExp(`^[+-]?[1-9]\\d{0,2}([${group}]\\d{2,3})*[${group}]\\d{3}$`).test(
    whole,
  );
  const digits = isGrouped ? whole.replaceAll(group, '') : whole.replace(',', '.');
  const plain = [digits, ...fractions].join('.');
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
}
