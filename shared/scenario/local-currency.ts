const EURO_AREA = 'AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK';
/** Each code begins with its country's. */
const NATIONAL =
  'AED AUD BRL CAD CHF CNY CZK DKK GBP HKD HUF IDR ILS INR JPY KRW MXN MYR NOK NZD PLN RON SEK SGD THB TRY TWD VND ZAR';

/** A first guess at the planner's currency, which they can change. */
export function localCurrency(locale: string): string {
  const { region = 'US' } = new Intl.Locale(locale).maximize();
  if (EURO_AREA.split(' ').includes(region)) return 'EUR';
  return NATIONAL.split(' ').find((code) => code.startsWith(region)) ?? 'USD';
}
