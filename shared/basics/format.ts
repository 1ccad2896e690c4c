/** Writes figures as the planner reads them, in one locale and currency. */
export interface Format {
  /** Units: whole from 100 up, with decimals below that only where there are any. At most four. */
  quantity(units: number): string;
  /** With at most so many decimals. */
  number(value: number, decimals?: number): string;
  /** A total: without cents from 100 up. */
  money(amount: number): string;
  /** Writes a column or an axis of totals about as large as `typical`, all with its decimals. */
  moneyLike(typical: number): (amount: number) => string;
  /** The price of one unit: with cents, and more where it is tiny. */
  price(amount: number): string;
  /** 0.018 as "1.8%". */
  percent(share: number, decimals?: number): string;
  /** "12 Jan 2026", from YYYY-MM-DD. */
  date(date: string): string;
  /** "12 Jan" */
  dayAndMonth(date: string): string;
  /** "1 week", "3 weeks", "10 working days" */
  periods(count: number, period: string): string;
}

const formats = new Map<string, Format>();

/** `currency` is an ISO 4217 code. Without one, money is a bare number. */
export function formatFor(locale: string, currency?: string): Format {
  const key = `${locale} ${currency}`;
  const format = formats.get(key) ?? createFormat(locale, currency);
  formats.set(key, format);
  return format;
}

function createFormat(locale: string, currency?: string): Format {
  // Building an Intl formatter takes far longer than using one.
  const numberFormats = new Map<string, Intl.NumberFormat>();
  function write(
    value: number,
    style: 'decimal' | 'percent' | 'currency',
    least: number,
    most: number,
  ): string {
    const key = `${style} ${least} ${most}`;
    const numberFormat =
      numberFormats.get(key) ??
      new Intl.NumberFormat(locale, {
        style,
        currency,
        minimumFractionDigits: least,
        maximumFractionDigits: most,
        signDisplay: 'negative',
      });
    numberFormats.set(key, numberFormat);
    return numberFormat.format(value);
  }
  const moneyStyle = currency ? 'currency' : 'decimal';
  function moneyLike(typical: number): (amount: number) => string {
    const decimals = typical === 0 || Math.abs(typical) >= 100 ? 0 : 2;
    return (amount) => write(amount, moneyStyle, decimals, decimals);
  }
  const dayAndMonth = { day: 'numeric', month: 'short', timeZone: 'UTC' } as const;
  function dateWriter(options: Intl.DateTimeFormatOptions): (date: string) => string {
    let dateFormat: Intl.DateTimeFormat | undefined;
    return (date) =>
      (dateFormat ??= new Intl.DateTimeFormat(locale, options)).format(Date.parse(date));
  }

  return {
    quantity(units) {
      const size = Math.abs(units);
      if (size >= 0.1) return write(units, 'decimal', 0, size >= 100 ? 0 : size >= 10 ? 1 : 2);
      return write(units, 'decimal', 0, size >= 0.01 ? 3 : 4);
    },
    number: (value, decimals = 2) => write(value, 'decimal', 0, decimals),
    money: (amount) => moneyLike(amount)(amount),
    moneyLike,
    price: (amount) => write(amount, moneyStyle, 2, Math.abs(amount) < 1 ? 4 : 2),
    percent: (share, decimals = 1) => write(share, 'percent', decimals, decimals),
    date: dateWriter({ ...dayAndMonth, year: 'numeric' }),
    dayAndMonth: dateWriter(dayAndMonth),
    periods: (count, period) =>
      `${write(count, 'decimal', 0, 1)} ${period.replace('-', ' ')}${count === 1 ? '' : 's'}`,
  };
}
