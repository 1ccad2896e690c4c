import type { Aliases, FieldDeclaration } from '../../inputs/field.ts';
import { ITEM_COLUMNS, SUPPLIER_TERMS, type SupplierTerm } from '../../inputs/item-columns.ts';
import { ITEM_FIELDS, type ItemField } from '../../inputs/item-settings.ts';
import type { CustomerOrderField } from '../../inputs/known-demand-rows.ts';
import type { OrderField } from '../../inputs/open-order.ts';
import { withoutWorkingDays } from '../cells/durations.ts';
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

export function rankingOf(aliases?: Aliases): Ranking {
  const pattern = (names: string): RegExp =>
    exactly(anyOf(names.replaceAll('{supplier}', SUPPLIER)));
  const ranking: Ranking = aliases ? [[pattern(aliases.usual), 3]] : [];
  return aliases?.weak ? [...ranking, [pattern(aliases.weak), 2]] : ranking;
}

/** A history has descriptions too, so their headers are with the other shared ones. */
const OWN_NAMES = ITEM_FIELDS.map((field): [ItemField, Ranking] => [
  field,
  field === 'description' ? DESCRIPTION_NAMES : rankingOf(ITEM_COLUMNS[field].aliases),
]);

const TERM_NAMES = Object.entries<FieldDeclaration>(SUPPLIER_TERMS).map(
  ([term, { aliases }]): [SupplierTerm, Ranking] => [term as SupplierTerm, rankingOf(aliases)],
);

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

export function withoutMeasure(words: string): string {
  return without(MEASURE, withoutWorkingDays(words));
}

/** The item field that a header names, and how surely. A term with no source is the regular one. */
export function itemFieldOf(words: string): { field: ItemField; rank: number } | undefined {
  const bare = withoutMeasure(words);
  const clean =
    CLEAN_NAMES.get(words.replaceAll(' ', '')) ?? CLEAN_NAMES.get(bare.replaceAll(' ', ''));
  if (clean) return { field: clean, rank: 9 };
  for (const [field, ranking] of OWN_NAMES) {
    const rank = rankOf(ranking, bare);
    if (rank > 0) return { field, rank };
  }
  const source = SOURCE_WORD.exec(bare);
  const term = without(SOURCE_WORD, bare);
  for (const [name, ranking] of TERM_NAMES) {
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

export const AMOUNT = anyOf(
  'qty, quantity, units, menge, quantite, qte, cantidad, quantidade, quantita, aantal',
);
const DUE =
  anyOf(`due, delivery, deliv, eta, arrival, expected, promised?, confirmed, receipt, required, need,
  planned, scheduled?, liefer\\w+, fallig\\w*, livraison, echeance, entrega, vencimiento, consegna, lever\\w+`);

export const RECEIVED = anyOf(
  'received, rcvd, recd, recvd, delivered, geliefert\\w*, recue?, recibid[oa]',
);
export const NO_QUANTITY = containing(
  anyOf('value, amount, price, cost, (?<!to )date, days, %, pct, percent'),
);

export const OPEN_QUANTITY = containing(
  anyOf(`open, outstanding, remaining, balance, pending, ${AMOUNT} due, (?:to be|not|not yet) ${RECEIVED},
    undelivered, unshipped, offene?, restmenge, noch zu liefern\\w*, reste, pendiente`),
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

const SHIPPED = anyOf('shipped, d[ie]spatched, fulfilled, ausgeliefert\\w*, livree?, entregad[oa]');
const SALES_ORDER = anyOf(
  'so, sales order, customer order, sales document, (?:kunden)?auftrag(?:s nummer|s nr)?',
);

export const CUSTOMER_ORDER_NAMES: Record<CustomerOrderField, Ranking> = {
  quantity: [
    [NO_QUANTITY, 0],
    [OPEN_QUANTITY, 4],
    [containing(`${SHIPPED}|invoiced|reserved|allocated`), 0],
    [exactly(anyOf('auftragsmenge, booked')), 3],
    ...ORDER_NAMES.quantity,
  ],
  received: [...ORDER_NAMES.received, [exactly(`(?:${AMOUNT} )?${SHIPPED}(?: ${AMOUNT})?`), 3]],
  // Stock is needed on the day that the goods leave, not on the day that they arrive.
  dueDate: [
    [containing(`${AMOUNT}|actual|payment`), 0],
    [exactly('due date'), 6],
    [containing(anyOf('(?:ship|shipment|shipping|d[ie]spatch|goods issue) (?:date|by|on)')), 5],
    ...ORDER_NAMES.dueDate,
    [containing(anyOf('requested, request date, wanted, wunsch\\w+')), 2],
  ],
  extra: [
    [
      exactly(anyOf('(?:is )?(?:extra|additional|abnormal)(?: demand)?, on top(?: of forecast)?')),
      3,
    ],
  ],
  reference: [[exactly(`${SALES_ORDER}(?: (?:no|number|id|ref))?`), 4], ...ORDER_NAMES.reference],
  status: ORDER_NAMES.status,
};
