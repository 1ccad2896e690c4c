import { z } from 'zod';
import { DISTRIBUTION_FAMILIES } from '../demand/distributions/families.ts';
import { POLICY_LABELS, POLICY_NAMES } from '../policy/policies/policies.ts';
import type { Source } from '../supply/suppliers.ts';
import {
  LARGEST_FIGURE,
  choiceOf,
  durationSchema,
  figure,
  isoDateSchema,
  nonNegative,
  positive,
  probability,
  shapeOf,
  shortText,
  withHeaders,
  type FieldDeclaration,
} from './field.ts';

// Every field of an item, declared once. Money is in the scenario's currency.

/**
 * An item has each of these twice: `UnitCost` is `regularUnitCost` and `expressUnitCost`.
 * Labels and aliases leave out the word for which supplier it is.
 */
export const SUPPLIER_TERMS = {
  Supplier: {
    label: 'Supplier',
    type: 'text',
    schema: shortText,
    hint: 'Write “none” where there is no such supplier.',
    aliases: {
      usual: '{supplier}(?: name)?, source',
      weak: '{supplier} (?:code|id|no), (?:preferred|default) {supplier}',
    },
    isAlwaysShown: true,
  },
  UnitCost: {
    label: 'Unit cost',
    type: 'money',
    schema: nonNegative,
    unit: 'a unit',
    hint: 'The price, before freight and duty.',
    aliases: {
      usual: `(?:{supplier} )?(?:unit cost|cost|cost price|purchase price|purchase cost|buy price),
        einkaufspreis, ek preis, stuckkosten, prix d achat, cout(?: unitaire)?,
        cost[eo](?: unitario)?, custo(?: unitario)?, inkoopprijs`,
      weak: `(?:{supplier} )?(?:unit price|price), (?:stuck|einzel)?preis, prix(?: unitaire)?,
        pre(?:cio|co|zzo)(?: unitario)?, prijs`,
    },
    isAlwaysShown: true,
  },
  LeadTime: {
    label: 'Lead time',
    type: 'duration',
    schema: durationSchema,
    hint: 'Such as 45 days, 6 weeks, or 10 working days.',
    aliases: {
      usual: `(?:{supplier} |delivery |purchase )?lead(?: time)?(?: calculation)?, lt,
        (?:planned )?deliv(?:ery)? time, (?:plan)?lieferzeit, wiederbeschaffungszeit, wbz,
        delai(?: de livraison)?, plazo(?: de entrega)?, prazo(?: de entrega)?, tempo di consegna,
        levertijd`,
    },
    isAlwaysShown: true,
  },
  Freight: {
    label: 'Freight',
    type: 'money',
    schema: nonNegative,
    unit: 'a unit',
    hint: 'Added to the unit cost.',
    aliases: {
      usual: `freight(?: cost)?, shipping(?: cost)?, transport(?: cost)?, fracht(?:kosten)?, fret,
        flete, frete`,
    },
  },
  Duty: {
    label: 'Duty',
    type: 'money',
    schema: nonNegative,
    unit: 'a unit',
    hint: 'Added to the unit cost, on top of any duty rate.',
    aliases: { usual: 'duty, tariff, customs, zoll, arancel, droits de douane' },
  },
  DutyRate: {
    label: 'Duty rate',
    type: 'rate',
    schema: nonNegative,
    unit: 'of unit cost',
    hint: 'Such as 25%.',
    aliases: { usual: 'duty rate, tariff rate, zollsatz' },
  },
  MinOrder: {
    label: 'Minimum order',
    type: 'number',
    schema: nonNegative,
    unit: 'units an order',
    hint: 'The smallest order that the supplier accepts.',
    aliases: {
      usual: `moq, min(?:imum)? order(?: qty| quantity)?, min(?:imum)? (?:qty|quantity),
        size minimum, mindest(?:bestell)?menge, quantite minimum, pedido minimo`,
    },
  },
  Multiple: {
    label: 'Multiple',
    type: 'number',
    schema: nonNegative,
    unit: 'units',
    hint: 'Orders come in packs of this size.',
    aliases: {
      usual: `(?:order |size )?multiple, (?:pack|case|lot|batch) size, case pack, rounding value,
        losgrosse, verpackungseinheit, vpe, multiplo`,
    },
  },
  Capacity: {
    label: 'Capacity',
    type: 'number',
    schema: nonNegative,
    unit: 'units a {period}',
    per: 'period',
    hint: 'The most that the supplier can deliver. Under an order calendar it is for one order.',
    aliases: {
      usual: 'capacity, max(?:imum)? order(?: qty| quantity)?, kapazitat, capacite, capacidad',
    },
  },
  CapacityPer: {
    label: 'Capacity per',
    ...choiceOf(['order', 'period']),
    optionLabels: { order: 'Order', period: 'Period' },
    hint: 'Write “period” where the capacity is for each {period} between two order dates.',
  },
  OrderCost: {
    label: 'Order cost',
    type: 'money',
    schema: nonNegative,
    unit: 'an order',
    hint: 'Paid each time this item is ordered, whatever the quantity.',
    aliases: {
      usual:
        '(?:fixed )?(?:order|ordering|set up) costs?, cost order, bestellkosten, cout de commande',
    },
    isIncidental: true,
  },
} satisfies Record<string, FieldDeclaration>;

export type SupplierTerm = keyof typeof SUPPLIER_TERMS;

function termsOf<Name extends Source>(
  source: Name,
  adjective: Capitalize<Name>,
): { [Term in SupplierTerm as `${Name}${Term}`]: (typeof SUPPLIER_TERMS)[Term] } {
  const entries = Object.entries(SUPPLIER_TERMS).map(([term, field]) => [
    `${source}${term}`,
    { ...field, label: `${adjective} ${field.label.toLowerCase()}`, aliases: undefined },
  ]);
  return Object.fromEntries(entries);
}

const FIELDS = {
  description: {
    label: 'Description',
    type: 'text',
    schema: shortText,
    hint: 'Shown beside the code, and in exports.',
    width: 156,
    isUnusedInBacktest: true,
  },
  onHand: {
    label: 'On hand',
    type: 'number',
    schema: figure.min(-LARGEST_FIGURE, 'is too large'),
    unit: 'units',
    hint: 'Stock now. A backlog is negative.',
    aliases: {
      usual: `(?:qty |quantity |stock |inventory )?on hand(?: qty| quantity| stock| inventory)?,
        soh, qoh, (?:current|closing|end|ending) (?:stock|inventory|balance),
        (?:lager|ist|end)?bestand, stock actu[ae]l`,
      weak: `stock(?: level| qty| quantity)?, inventory(?: level)?, in stock,
        available(?: stock| qty| quantity)?, unrestricted, existencias?, inventario, estoque,
        giacenza, voorraad`,
    },
    isAlwaysShown: true,
    isUnusedInBacktest: true,
  },

  minStock: {
    label: 'Minimum stock',
    type: 'number',
    schema: nonNegative,
    unit: 'units',
    hint: 'Always kept, such as display stock. Safety stock comes on top.',
    aliases: {
      usual: `(?:min(?:imum)? )?(?:display|presentation)(?: min(?:imum)?)? (?:stock|qty|quantity),
        (?:display|presentation|shelf) min(?:imum)?, stock floor, prasentationsbestand`,
    },
    isIncidental: true,
  },
  group: {
    label: 'Group',
    type: 'text',
    schema: shortText,
    hint: 'A category, whose items share seasons, shifts and promotions.',
    aliases: {
      usual: `(?:product|item|material|article) (?:group|category|family)(?: name)?,
        (?:waren|artikel|produkt)gruppe, artikelgroep, famille(?: d article)?, familia`,
      weak: `(?:product|item) (?:group|category) code, category(?: name)?, family, kategorie,
        categorie, categoria`,
    },
    isIncidental: true,
  },
  discontinued: {
    label: 'Discontinued',
    type: 'yes-no',
    schema: z.boolean(),
    hint: 'Yes if it is no longer bought.',
    aliases: {
      usual:
        '(?:is )?(?:discontinued|obsolete|inactive|disabled), end of life, eol, auslauf(?:artikel)?',
    },
    isIncidental: true,
  },
  replaces: {
    label: 'Replaces',
    type: 'text',
    schema: shortText,
    hint: 'The item whose history and stock it takes over. Put ; between several.',
    aliases: {
      usual: '(?:replaces|supersedes|predecessor)(?: item| sku)?, vorganger(?:artikel)?, ersetzt',
    },
    isIncidental: true,
  },

  ...termsOf('regular', 'Regular'),
  ...termsOf('express', 'Express'),

  receivingTime: {
    label: 'Receiving time',
    type: 'duration',
    schema: durationSchema,
    hint: 'From delivery until the goods can be used, such as 2 days.',
    aliases: {
      usual: `(?:receiving|put away|inspection) time, (?:gr|goods receipt) processing time,
        we bearbeitungszeit`,
    },
    isIncidental: true,
  },

  holdingCost: {
    label: 'Holding cost',
    type: 'money',
    schema: positive,
    unit: 'a unit a {period}',
    per: 'period',
    hint: 'Capital, space and risk, as money.',
    aliases: {
      usual: `(?:holding|carrying|storage|inventory)(?: holding)? costs?, holding, lagerkosten,
        cout de stockage`,
    },
    group: 'holding',
  },
  holdingRate: {
    label: 'Holding rate',
    type: 'rate',
    schema: positive,
    unit: 'a year',
    per: 'year',
    hint: 'Capital, space and risk, as a share of unit cost.',
    aliases: { usual: '(?:holding|carrying)(?: cost)? rate, lagerkostensatz, taux de possession' },
    group: 'holding',
  },
  transitRate: {
    label: 'In-transit rate',
    type: 'rate',
    schema: nonNegative,
    unit: 'a year',
    per: 'year',
    hint: 'Cost of capital, if you pay before goods arrive.',
    aliases: { usual: '(?:in )?transit rate' },
  },

  backorderCost: {
    label: 'Backorder cost',
    type: 'money',
    schema: positive,
    unit: 'a unit a {period}',
    per: 'period',
    hint: 'What it costs to keep a customer waiting.',
    aliases: {
      usual: `(?:back order|backlog|shortage|stock out|penalty) (?:cost|penalty),
        fehlmengenkosten, cout de rupture`,
    },
    group: 'shortage',
  },
  lostSaleCost: {
    label: 'Lost-sale cost',
    type: 'money',
    schema: positive,
    unit: 'a unit lost',
    hint: 'The margin and goodwill lost with a sale.',
    aliases: {
      usual: `lost sales? (?:cost|penalty), cost (?:of )?lost sales?, (?:lost|missed) margin,
        cout (?:de )?vente perdue`,
    },
    group: 'shortage',
  },
  serviceLevel: {
    label: 'Service level',
    type: 'rate',
    schema: probability,
    unit: 'of {period}s',
    hint: 'The share of {period}s with no shortage.',
    aliases: {
      usual: `(?:cycle )?service(?: level)?, csl, sl, servicegrad, (?:taux|niveau) de service,
        nivel de servic(?:io|o), livello di servizio, servicegraad`,
    },
    group: 'shortage',
  },
  fillRate: {
    label: 'Fill rate',
    type: 'rate',
    schema: probability,
    unit: 'of demand',
    hint: 'The share of demand met from stock at once.',
    group: 'shortage',
  },
  unmetDemand: {
    label: 'Unmet demand',
    ...choiceOf(['waits', 'lost']),
    optionLabels: { waits: 'Waits', lost: 'Lost' },
    hint: 'Whether a customer “waits” for goods that are out of stock, or the sale is “lost”.',
    width: 116,
  },
  sellingPrice: {
    label: 'Selling price',
    type: 'money',
    schema: nonNegative,
    unit: 'a unit',
    hint: 'A lost sale costs the price less the cheaper landed cost, if no target is set.',
    aliases: {
      usual: `(?:sell|selling|sales?) price, verkaufspreis, vk preis, prix de vente,
        precio de venta, preco de venda, prezzo di vendita, verkoopprijs`,
      weak: 'retail price',
    },
    isIncidental: true,
  },

  /** Left out, it follows from whether the history has fractions. */
  divisible: {
    label: 'Divisible',
    type: 'yes-no',
    schema: z.boolean(),
    hint: 'Yes if fractions can be ordered, as with kilograms.',
  },
  policy: {
    label: 'Policy',
    ...choiceOf(POLICY_NAMES),
    optionLabels: POLICY_LABELS,
    hint: 'Empty follows the recommendation.',
    width: 150,
    survivesImport: true,
  },

  demandLaw: {
    label: 'Demand model',
    ...choiceOf(DISTRIBUTION_FAMILIES),
    hint: 'Empty follows the best fit.',
    width: 140,
    survivesImport: true,
  },
  demandMean: {
    label: 'Mean demand',
    type: 'number',
    schema: nonNegative,
    unit: 'units a {period}',
    per: 'period',
    hint: 'Used in place of the history, as for a new item.',
    aliases: { usual: 'demand mean, (?:mean|average|avg) demand' },
  },
  demandSd: {
    label: 'Standard deviation of demand',
    type: 'number',
    schema: nonNegative,
    unit: 'units a {period}',
    hint: 'How much demand varies around the typed mean.',
    aliases: { usual: 'demand sd, demand std(?: dev)?' },
  },
  variability: {
    label: 'Variability',
    type: 'number',
    schema: positive.max(10, 'must be 10 or less'),
    unit: '× as fitted',
    hint: 'Multiplies the standard deviation of demand.',
    survivesImport: true,
  },
  historyWindow: {
    label: 'History window',
    type: 'number',
    schema: positive.int('must be a whole number of periods'),
    unit: '{period}s',
    hint: 'Leaves older history out of the fit.',
    survivesImport: true,
  },
  excludedPeriods: {
    label: 'Excluded periods',
    type: 'dates',
    schema: z.array(isoDateSchema).max(10_000),
    hint: 'First days of {period}s, as 2025-03-03.',
    survivesImport: true,
  },
} satisfies Record<string, FieldDeclaration>;

export const ITEM_COLUMNS = withHeaders(FIELDS);
export const ITEM_SHAPE = shapeOf(FIELDS);
