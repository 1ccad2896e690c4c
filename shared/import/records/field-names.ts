import { ITEM_FIELDS, type ItemField } from '../../inputs/item-settings.ts';
import { ITEM_COLUMNS } from '../item-columns.ts';
import type { OrderField } from '../mapping.ts';
import { DESCRIPTION_NAMES } from '../sheet/header-names.ts';
import {
  anyOf,
  containing,
  exactly,
  rankOf,
  wordsOf,
  type Ranking,
} from '../sheet/header-words.ts';

// The usual headers of item and open-order files, as `wordsOf` gives them.

const REGULAR =
  anyOf(`regular, reg, slow, standard, std, normal, primary, main, offshore, overseas, sea,
  ocean, regular[ae], regulaer, regulier, haupt, langsam, lent[oe]?, 1`);
const EXPRESS =
  anyOf(`express, exp, expedited?, fast, rush, emergency, urgente?, secondary, backup, surge,
  nearshore, local, air, eil, schnell, rapid[eo], expres[so]o?, spoed, 2, b`);
const SOURCE_WORD = new RegExp(`(?<=^| )(?:(${EXPRESS})|${REGULAR})(?= |$)`);

/** Units and currencies, which say how a column is measured rather than what it is. */
const MEASURE = new RegExp(
  `(?<=^| )${anyOf(`in(?! transit| stock), per, a, p a, pa, pro, par, por, en, units?(?! cost| price), each, pcs,
    stuck, days?, d, weeks?, wks?, months?, periods?, years?, yr, annual, yearly, weekly, monthly, daily,
    tagen?, tage?, wochen?, monaten?, monat, jahr, jours?, semaines?, mois, an, dias?, semanas?, meses, giorni,
    dagen, weken, %, pct, percent, eur, euro, usd, gbp, chf, target`)}(?= |$)`,
  'g',
);

const SUPPLIER =
  anyOf(`supplier, vendor, lieferant, kreditor, fournisseur, proveedor, fornecedor, fornitore,
  leverancier, leverantor, dostawca, partner`);

function names(best: string, others?: string): Ranking {
  return [
    [exactly(anyOf(best)), 3],
    ...(others ? [[exactly(anyOf(others)), 2] as Ranking[0]] : []),
  ];
}

/** A supplier's terms, without the word for which supplier it is. */
const TERM_NAMES = {
  Supplier: names(
    `${SUPPLIER}(?: name)?, source`,
    `${SUPPLIER} (?:code|id|no), (?:preferred|default) ${SUPPLIER}`,
  ),
  UnitCost: names(
    `(?:${SUPPLIER} )?(?:unit cost|cost|cost price|purchase price|purchase cost|buy price), einkaufspreis, ek preis,
      stuckkosten, prix d achat, cout(?: unitaire)?, cost[eo](?: unitario)?, custo(?: unitario)?, inkoopprijs`,
    `(?:${SUPPLIER} )?(?:unit price|price), (?:stuck|einzel)?preis, prix(?: unitaire)?, pre(?:cio|co|zzo)(?: unitario)?, prijs`,
  ),
  LeadTime:
    names(`(?:${SUPPLIER} |delivery |purchase )?lead(?: time)?(?: calculation)?, lt, (?:planned )?deliv(?:ery)? time, (?:plan)?lieferzeit,
    wiederbeschaffungszeit, wbz, delai(?: de livraison)?, plazo(?: de entrega)?, prazo(?: de entrega)?,
    tempo di consegna, levertijd`),
  Freight: names(
    'freight(?: cost)?, shipping(?: cost)?, transport(?: cost)?, fracht(?:kosten)?, fret, flete, frete',
  ),
  Duty: names('duty, tariff, customs, zoll, arancel, droits de douane'),
  DutyRate: names('duty rate, tariff rate, zollsatz'),
  MinOrder:
    names(`moq, min(?:imum)? order(?: qty| quantity)?, min(?:imum)? (?:qty|quantity), size minimum,
    mindest(?:bestell)?menge, quantite minimum, pedido minimo`),
  Multiple:
    names(`(?:order |size )?multiple, (?:pack|case|lot|batch) size, case pack, rounding value, losgrosse,
    verpackungseinheit, vpe, multiplo`),
  Capacity: names(
    'capacity, max(?:imum)? order(?: qty| quantity)?, kapazitat, capacite, capacidad',
  ),
};

const OWN_NAMES: Partial<Record<ItemField, Ranking>> = {
  description: DESCRIPTION_NAMES,
  onHand: names(
    `(?:qty |quantity |stock |inventory )?on hand(?: qty| quantity| stock| inventory)?, soh, qoh,
      (?:current|closing|end|ending) (?:stock|inventory|balance), (?:lager|ist|end)?bestand, stock actu[ae]l`,
    `stock(?: level| qty| quantity)?, inventory(?: level)?, in stock, available(?: stock| qty| quantity)?, unrestricted,
      existencias?, inventario, estoque, giacenza, voorraad`,
  ),
  holdingCost: names(
    '(?:holding|carrying|storage|inventory)(?: holding)? costs?, holding, lagerkosten, cout de stockage',
  ),
  holdingRate: names('(?:holding|carrying)(?: cost)? rate, lagerkostensatz, taux de possession'),
  transitRate: names('(?:in )?transit rate'),
  backorderCost: names(
    '(?:back order|backlog|shortage|stock out|penalty) (?:cost|penalty), fehlmengenkosten, cout de rupture',
  ),
  lostSaleCost: names(
    'lost sales? (?:cost|penalty), cost (?:of )?lost sales?, (?:lost|missed) margin, cout (?:de )?vente perdue',
  ),
  sellingPrice: names(
    `(?:sell|selling|sales?) price, verkaufspreis, vk preis, prix de vente, precio de venta, preco de venda,
      prezzo di vendita, verkoopprijs`,
    'retail price',
  ),
  serviceLevel:
    names(`(?:cycle )?service(?: level)?, csl, sl, servicegrad, (?:taux|niveau) de service, nivel de servic(?:io|o),
    livello di servizio, servicegraad`),
  demandMean: names('demand mean, (?:mean|average|avg) demand'),
  demandSd: names('demand sd, demand std(?: dev)?'),
};

/** The field that each clean header and each label of the app names. */
const CLEAN_NAMES = new Map(
  ITEM_FIELDS.flatMap((field) => {
    const { header, label } = ITEM_COLUMNS[field];
    return [header, label].map((name) => [wordsOf(name).replaceAll(' ', ''), field] as const);
  }),
);

function without(pattern: RegExp, words: string): string {
  return words.replace(pattern, '').replace(/ +/g, ' ').trim();
}

/** The item field that a header names, and how surely. A term with no source is the regular one. */
export function itemFieldOf(words: string): { field: ItemField; rank: number } | undefined {
  const bare = without(MEASURE, words);
  const clean =
    CLEAN_NAMES.get(words.replaceAll(' ', '')) ?? CLEAN_NAMES.get(bare.replaceAll(' ', ''));
  if (clean) return { field: clean, rank: 9 };
  for (const [field, ranking] of Object.entries(OWN_NAMES) as [ItemField, Ranking][]) {
    const rank = rankOf(ranking, bare);
    if (rank > 0) return { field, rank };
  }
  const source = SOURCE_WORD.exec(bare);
  const term = without(SOURCE_WORD, bare);
  for (const [name, ranking] of Object.entries(TERM_NAMES) as [
    keyof typeof TERM_NAMES,
    Ranking,
  ][]) {
    const rank = rankOf(ranking, term);
    if (rank > 0) {
      return {
        field: `${source?.[1] ? 'express' : 'regular'}${name}`,
        rank: rank + (source ? 3 : 0),
      };
    }
  }
  return undefined;
}

const AMOUNT = anyOf(
  'qty, quantity, units, menge, quantite, qte, cantidad, quantidade, quantita, aantal',
);
const DUE =
  anyOf(`due, delivery, deliv, eta, arrival, expected, promised?, confirmed, receipt, required, need,
  planned, scheduled?, liefer\\w+, fallig\\w*, livraison, echeance, entrega, vencimiento, consegna, lever\\w+`);

const RECEIVED = anyOf(
  'received, rcvd, recd, recvd, delivered, geliefert\\w*, recue?, recibid[oa]',
);
const NO_QUANTITY = containing(
  anyOf('value, amount, price, cost, (?<!to )date, days, %, pct, percent'),
);

export const OPEN_QUANTITY = containing(
  anyOf(`open, outstanding, remaining, balance, pending, ${AMOUNT} due, (?:to be|not|not yet) ${RECEIVED},
    offene?, restmenge, noch zu liefern\\w*, reste, pendiente`),
);

export const ORDER_NAMES: Record<OrderField, Ranking> = {
  source: [
    [exactly(anyOf('source, source type, sourcing, mode')), 4],
    [exactly(`${SUPPLIER}(?: name)?`), 3],
    [containing(`${SUPPLIER} (?:code|id|no)`), 2],
  ],
  quantity: [
    [NO_QUANTITY, 0],
    [OPEN_QUANTITY, 4],
    [containing(RECEIVED), 0],
    [containing(`${AMOUNT}|${anyOf('on order, ordered, in transit, bestellmenge')}`), 3],
  ],
  received: [
    [NO_QUANTITY, 0],
    [OPEN_QUANTITY, 0],
    [exactly(`(?:${AMOUNT} )?${RECEIVED}(?: ${AMOUNT})?`), 3],
    [containing(RECEIVED), 2],
  ],
  dueDate: [
    [containing(AMOUNT), 0],
    [containing(anyOf('due, eta, confirmed, promised?')), 4],
    [containing(DUE), 3],
    [exactly(anyOf('date, datum, fecha, data, period, week')), 1],
  ],
  orderDate: [
    [
      exactly(
        anyOf(
          '(?:order|po|document) date, date order(?:ed)?, ordered on, placed(?: on)?, bestelldatum, date de commande',
        ),
      ),
      3,
    ],
  ],
  reference: [
    [
      exactly(
        anyOf(
          'reference, ref, po, (?:po|order|purchase order) (?:no|number|id|ref|reference), purchase order, bestell(?:nummer|ung)',
        ),
      ),
      3,
    ],
  ],
  status: [[exactly(anyOf('(?:order |line |po )?status, state, statut, estado, stato')), 3]],
};
