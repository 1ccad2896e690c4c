import { datePartOf, type DatePart } from '../dates/calendar-words.ts';
import { anyOf, containing, exactly, type Ranking } from './header-words.ts';

// The usual headers of ERP exports and of the main European languages, as `wordsOf` gives them.

const GOODS = anyOf(`items?, products?, prod, parts?, materials?, articles?, art, artikel, articulo,
  articolo, artigo, produit, produkt, producto, produto, prodotto, materiale, matiere, teile?,
  vare, towar, tuote, zbozi, urun, goods, variant, component, товар, артикул`);
const CODE = anyOf(`code, cd, no, nr, nbr, num, number, nummer, numero, id, key, ref, reference,
  codigo, codice, cod, kod, n, sku`);
const NAME =
  anyOf(`name, description, desc, descr, title, text, bezeichnung, beschreibung, kurztext,
  designation, libelle, nom, nombre, nome, descripcion, descricao, descrizione, omschrijving, naam, nazwa`);
const SITE = anyOf(`store, shop, site, warehouse, whse, wh, location, loc, plant, branch, depot, dc,
  outlet, center, centre, werk, lager, lagerort, filiale, standort, magasin, entrepot, tienda, almacen,
  centro, loja, armazem, filial, negozio, magazzino, winkel, magazijn, sklep, magazyn`);
const OF = '(?: ?(?:de|del|do|du|d|de l|of))? ?';

function coded(noun: string): string {
  return `${noun} ?${CODE}|${CODE}${OF}${noun}`;
}

/** Demand is summed over these: they never tell one item from another. */
export const CUSTOMER = containing(
  anyOf('customer, client, cliente, kunde, klant, channel, sales rep, salesperson'),
);

export const REMARKS = exactly(
  anyOf('remarks?, comments?, notes?, memo, bemerkung(?:en)?, kommentar'),
);

export const ITEM_NAMES: Ranking = [
  [exactly(`(?:order|line) item ${CODE}`), 0],
  [exactly(`${coded(GOODS)}|(?:stock|sku|model) ?${CODE}`), 5],
  [
    exactly(anyOf('skus?, matnr, itemno, sachnummer, internal reference, default code, unique id')),
    5,
  ],
  [exactly(GOODS), 4],
  // "SKU 17" is an item, not a column of them.
  [/^(?!ean|gtin|isbn).*\d/, 0],
  [containing(`${coded(GOODS)}|sku`), 3],
  [
    exactly(
      anyOf(
        'upc, ean(?: 13)?, gtin(?: 1[34])?, asin, plu, isbn, barcode, mpn, pn, p n, series, series id',
      ),
    ),
    3,
  ],
  [exactly(`${GOODS}s? ?${NAME}|${NAME}${OF}${GOODS}`), 3],
  [exactly(anyOf('code, codigo, codice, kod, ref, reference, referencia, model, row labels')), 2],
  [containing(`${GOODS}|${anyOf('make, brand, category, family, drug, commodity, dept')}`), 1],
  [CUSTOMER, 0],
  [exactly(`${NAME}|(?!${SITE}|supplier|vendor|\\w*day|month)\\w+ name|id|no|nr|key`), 1],
];

export const DESCRIPTION_NAMES: Ranking = [
  [exactly(`(?:${GOODS}s?|sku) ?${NAME}|${NAME}(?:${OF}${GOODS})?`), 3],
];

export const SITE_NAMES: Ranking = [[exactly(`${SITE}(?: ?${NAME})?|${coded(SITE)}`), 3]];

const DATE = anyOf('date, datum, fecha, data, dato, tarih, dt, pvm, дата, datetime, timestamp');
const PERIOD = anyOf('period, periode, periodo, okres, bucket, time, ds, t');
const SALE = anyOf(`order, sales?, invoice, transaction, trans, posting, demand, document, doc,
  bestell, auftrags, rechnungs, buchungs, beleg, verkaufs, commande, vente, pedido, venta, venda`);

export const DATE_NAMES: Ranking = [
  [containing(anyOf('birth, expiry, expiration, launch, updated, modified, exported, printed')), 0],
  [exactly(`${DATE}|${PERIOD}|date time`), 5],
  [exactly(`${SALE} ?${DATE}|${DATE}${OF}${SALE}`), 4],
  [containing(`${DATE}|${PERIOD}|\\w+datum|\\w+date|due|created at|year ?month|year ?week`), 3],
];

const QUANTITY =
  anyOf(`quantity, quantities, qty, qnty, quant, cnt, demand, units, pieces, pcs, \\w*menge,
  anzahl, stuck, stueck, stuckzahl, absatz, bedarf, nachfrage, verbrauch, quantite, qte, demande,
  cantidad, cant, unidades, demanda, quantidade, qtde?, quantita, qta, domanda, aantal, hoeveelheid,
  vraag, afzet, antal, antall, ilosc, mnozstvi, maara, miktar, consumption, usage, consumo, количество`);
const SALES =
  anyOf(`sales?, sold, volume, shipped, shipments, ordered, orders, issued, issues, actuals?,
  cases, history, verkauf, verkaufe, verkauft, ventes?, ventas?, vendas?, vendite, verkoop, sprzedaz, salg`);

/** Figures that stand beside demand and are not it. */
export const NOT_DEMAND = containing(
  anyOf(`price, fiyat, cena, cost, money, revenue, profit, margin, discount, tax, vat, \\w*preis, umsatz, prix, precio, preco,
    prezzo, prijs, usd, eur, gbp, dollars?, pct, percent, %, share, rate, forecast, fcst, budget, plan,
    planned, target, prognose, prevision, stock, inventory, on hand, bestand, returns?, returned, lost,
    missed, cumulative, ytd, average, avg, weight, promo\\w*, onpromotion, holiday, lead time, min, max,
    hour, weekday, index, unnamed, zip, temperature`),
);

/** Numbers that name something rather than count it. */
export const IDENTIFIER = new RegExp(
  `(?:^| )${anyOf('no, nr, nbr, number, num, code, id, transaction, invoice, order, line, customer')}$|\\w(?:number|code)$`,
);

export const QUANTITY_NAMES: Ranking = [
  [IDENTIFIER, 0],
  [NOT_DEMAND, 0],
  [containing('(?:sales|order|demand|net|gross) (?:amount|value)'), 1],
  [containing(`(?:order|ship|${SALES})?${QUANTITY}${SALES}?`), 3],
  [containing(SALES), 2],
  [containing(anyOf('value, amount, count, total, y, wert, valeur, valor')), 1],
];

export const FORECAST_NAMES: Ranking = [
  [
    containing(
      anyOf(
        'error, accuracy, bias, mape, value, amount, revenue, price, date, version, type, id, low(?:er)?, high(?:er)?, upper, %',
      ),
    ),
    0,
  ],
  [containing(`${anyOf('final, consensus, approved, adjusted, own')} (?:forecast|fcst)`), 4],
  [
    containing(
      anyOf(
        'forecast(?:s|ed)?, fcst, \\w*prognose, previsions?, previsao, previsione, pronostico, yhat',
      ),
    ),
    3,
  ],
  [
    exactly(
      `(?:(?:sales|demand) )?${anyOf('plan, planned, budget, plan ?menge, absatzplan')}(?: (?:${QUANTITY}|sales))?`,
    ),
    2,
  ],
];

const TOTAL =
  anyOf(`totals?, sub total, grand total, overall, (?:overall )?result, sum, summe, gesamt, gesamtsumme, insgesamt,
  gesamtergebnis, zwischensumme, ergebnis, total general, total geral, sous total, totaux, totale,
  totale complessivo, totaal, eindtotaal, totalt, summa, suma, soma, razem, celkem, yhteensa, итого`);

export const IS_TOTAL = exactly(`${TOTAL}|(?:total|sum)(?: of)? all(?: ${GOODS})?`);
export const HAS_TOTAL = containing(TOTAL);
/** Rows below a table that are worked out from it. */
export const IS_STATISTIC = exactly(
  anyOf('average, avg, (?:record |row )?count, mittelwert, durchschnitt, moyenne, promedio'),
);
/** Only the figures can tell whether these are totals. */
export const MAY_BE_TOTAL = containing(`${TOTAL}|all|alle|tous|todos|tutti`);

/** A status that begins so, such as "Cancelled by vendor". */
export const CANCELLED = new RegExp(
  `^${anyOf('cancell?ed, cancel, void(?:ed)?, deleted, rejected, storniert, annulee?, cancelad[oa], anulad[oa], annullat[oa]')}(?: |$)`,
);

export const UNIT_OF_MEASURE = exactly(
  anyOf(
    '(?:base |sales )?(?:uom|unit(?: of measure)?)(?: code)?, u m, bun, einheit, mengeneinheit, me, unite, unidad',
  ),
);

const PART_FILLER = /^(calendar|cal|fiscal|iso|of|no|nr|num|number|id|name|order|sales|the)$/;

/** The part of a date that a column holds, by a header such as "Year" or "Week no". */
export function datePartOfHeader(words: string): DatePart | undefined {
  const [word, next] = words.split(' ').filter((each) => !PART_FILLER.test(each));
  const isPartOfPart = next === undefined || (words.includes(' of ') && !words.endsWith('week'));
  return word && word.length > 1 && isPartOfPart ? datePartOf(word) : undefined;
}
