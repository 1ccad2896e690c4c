import type { Format } from '../basics/format.ts';
import { itemsUnder } from '../basics/wording.ts';
import type { History } from '../demand/history.ts';
import type { IsoDate } from '../time/calendar.ts';
import { ITEM_COLUMNS } from './item-columns.ts';
import { DEFAULTS_ITEM, ITEM_FIELDS, type ItemField, type ItemSettings } from './item-settings.ts';
import {
  CUSTOMER_ORDER_LABELS,
  groupKey,
  PROMOTION_LABELS,
  type AdjustmentRow,
  type CustomerOrder,
  type CustomerOrderField,
  type ForecastRow,
  type PromotionField,
} from './known-demand-rows.ts';
import { ORDER_LABELS, type OpenOrder, type OrderField } from './open-order.ts';
import { RECEIPT_LABELS, type Receipt, type ReceiptField } from './receipt.ts';
import { SUPPLIER_LABELS, type SupplierColumn, type SupplierRow } from './supplier-columns.ts';

// Every table that a planner can import, declared once. Its name is also its command-line flag.

/** What each table holds once it has been read. */
export interface TableContents {
  history: { history: History };
  items: { items: ItemSettings[] };
  /** An item with an unreadable open order is skipped: planning it would order those goods twice. */
  'open-orders': { orders: OpenOrder[]; faults: { item: string; reason: string }[] };
  'stock-outs': { items: { item: string; dates: IsoDate[] }[] };
  suppliers: { suppliers: SupplierRow[] };
  receipts: { receipts: Receipt[] };
  forecast: { forecasts: ForecastRow[] };
  'customer-orders': { orders: CustomerOrder[] };
  promotions: { promotions: AdjustmentRow[] };
}

export type TableKind = keyof TableContents;
export type TableOf<Kind extends TableKind> = { [K in Kind]: { kind: K } & TableContents[K] }[Kind];
export type ImportedTable = TableOf<TableKind>;

/** A named column of any table. */
export type TableField =
  ItemField | OrderField | SupplierColumn | ReceiptField | CustomerOrderField | PromotionField;

/**
 * How a table is laid out, which decides the choices in reading it. `demand`, `forecast` and
 * `availability` have a figure for each item and period; the others have named columns, and all
 * but `supplier-terms` an item.
 */
export type TableForm =
  'demand' | 'forecast' | 'availability' | 'terms' | 'dated-lines' | 'supplier-terms';

/** The codes of a scenario's items, by where they come from. */
export interface ScenarioCodes {
  withHistory: string[];
  withSettings: string[];
  /** The items' groups, as `groupKey` gives them. */
  groups: string[];
}

/** Those of `codes` that are not `among` the others are listed under the heading, as items or as `noun`. */
type CodeCheck = [heading: string, codes: string[], among: string[], noun?: string];

interface InputTable<Contents> {
  label: string;
  form: TableForm;
  /** The label of each named column, besides the item. */
  columns?: Partial<Record<TableField, string>>;
  /** Today's orders would let a backtest see the future, so it lacks their flag or passes over their file. */
  flag: { help: string; isRequired?: boolean; inBacktest?: 'absent' | 'ignored' };
  /** In the File menu. An `&` marks the letter that goes with Alt. */
  menu: { label: string; accelerator?: string };
  /** What each way of importing it is called, and the one that is offered first. */
  modes: { extend: string; replace: string; usual: 'extend' | 'replace' };
  /** The labels of the figures in its preview. `count` is of items unless it says otherwise. */
  summary: { count?: string; rows: string; total: string; unit: string; span: string };
  /** The usual names of its sheet in a workbook, written like a field's aliases. */
  sheetNames: string;
  /** The usual words in its file's name, for a table whose columns can pass for another's. */
  fileNames?: string;
  /** The lines of a small CSV file to fill in. The templates plan together as they are. */
  template?: string[];
  codeChecks(contents: Contents, scenario: ScenarioCodes): CodeCheck[];
}

function codesOf(rows: { item: string }[]): string[] {
  return rows.map(({ item }) => item).filter((item) => item !== DEFAULTS_ITEM);
}

function unknownItems(codes: string[], { withHistory, withSettings }: ScenarioCodes): CodeCheck {
  return [
    'In neither the history nor the items, so not used',
    codes,
    [...withHistory, ...withSettings],
  ];
}

export const INPUT_TABLES: { [Kind in TableKind]: InputTable<TableContents[Kind]> } = {
  history: {
    label: 'Demand history',
    form: 'demand',
    flag: { help: 'demand history: CSV, TSV, .xlsx or .xls', isRequired: true },
    menu: { label: 'Import Demand &History…', accelerator: 'CmdOrCtrl+I' },
    modes: { extend: 'Add to the history', replace: 'Replace the history', usual: 'replace' },
    summary: { rows: 'Rows', total: 'Total, net of returns', unit: 'units', span: 'Span' },
    sheetNames:
      'history, demand, sales, actuals?, usage, consumption, absatz, ventes, ventas, vendas',
    template: [
      'item,date,quantity',
      'A-100,2026-01-05,120',
      'A-100,2026-01-12,95',
      'A-100,2026-01-19,134',
      'B-200,2026-01-05,4',
      'B-200,2026-01-12,0',
      'B-200,2026-01-19,7',
    ],
    codeChecks: ({ history: { items } }, { withSettings }) => [
      ['In the history but not among the items, so on the defaults', codesOf(items), withSettings],
      ['Among the items but not in this history', withSettings, codesOf(items)],
    ],
  },
  items: {
    label: 'Items',
    form: 'terms',
    columns: Object.fromEntries(ITEM_FIELDS.map((field) => [field, ITEM_COLUMNS[field].label])),
    flag: {
      help: "items' stock, suppliers and costs; the item * holds defaults",
      isRequired: true,
    },
    menu: { label: 'Import &Items…' },
    modes: { extend: 'Update these items', replace: 'Replace all items', usual: 'extend' },
    summary: { rows: 'Rows', total: 'On hand', unit: 'units', span: '' },
    sheetNames: 'items?, products?, articles?, artikel, parts, materials, master, stock',
    template: [
      'item,description,on_hand,regular_supplier,regular_unit_cost,regular_lead_time,regular_min_order,regular_multiple,express_supplier,express_unit_cost,express_lead_time,holding_rate,service_level',
      '*,,,Overseas supplier,,8 weeks,,,Local supplier,,1 week,25%,95%',
      'A-100,An item on the defaults of the * row,640,,10,,200,50,,11,,,',
      'B-200,An item with terms of its own,18,,42,45 days,,,,47,2 weeks,,98%',
    ],
    codeChecks: ({ items }, { withHistory }) => [
      ['In this file but not in the history', codesOf(items), withHistory],
      ['In the history but not in this file', withHistory, codesOf(items)],
    ],
  },
  'open-orders': {
    label: 'Open orders',
    form: 'dated-lines',
    columns: ORDER_LABELS,
    flag: { help: 'goods ordered and not yet received', inBacktest: 'absent' },
    menu: { label: 'Import O&pen Orders…' },
    modes: {
      extend: 'Add to the open orders',
      replace: 'Replace the open orders',
      usual: 'replace',
    },
    summary: { rows: 'Orders', total: 'On order', unit: 'units', span: 'Due' },
    sheetNames: 'open, orders, purchase, pos?, inbound, bestellungen',
    template: [
      'item,source,quantity,due_date',
      'A-100,regular,400,2026-02-16',
      'B-200,Local supplier,10,2026-02-02',
    ],
    codeChecks: ({ orders }, { withHistory, withSettings }) => [
      [
        'On order but in neither the history nor the items',
        codesOf(orders),
        [...withHistory, ...withSettings],
      ],
    ],
  },
  'stock-outs': {
    label: 'Stock-outs',
    form: 'availability',
    flag: { help: 'periods in which items were out of stock' },
    menu: { label: 'Import S&tock-Outs…' },
    modes: { extend: 'Update these items', replace: 'Replace all stock-outs', usual: 'replace' },
    summary: { rows: 'Rows', total: 'Out of stock', unit: 'periods', span: 'Span' },
    sheetNames: 'stock outs?, in stock, out of stock, availability',
    codeChecks: ({ items }, { withHistory }) => [
      ['In this file but not in the history, so left out', codesOf(items), withHistory],
    ],
  },
  suppliers: {
    label: 'Suppliers',
    form: 'supplier-terms',
    columns: SUPPLIER_LABELS,
    flag: { help: "suppliers' order calendars, closures and lead times" },
    menu: { label: 'Import Supp&liers…' },
    modes: { extend: 'Update these suppliers', replace: 'Replace all suppliers', usual: 'extend' },
    summary: { count: 'Suppliers', rows: 'Rows', total: '', unit: '', span: '' },
    sheetNames: 'suppliers?, vendors?, lieferanten, fournisseurs, proveedores',
    template: [
      'supplier,source,lead_time,order_every,next_order_date,order_day,closed,production_time,lead_time_sd,receiving_time,order_cost',
      'Overseas supplier,,8 weeks,4 weeks,2026-01-26,,2026-02-16..2026-03-01; 2026-10-01..2026-10-07,3 weeks,,2 days,400',
      'Local supplier,,5 working days,,,,2026-12-24..2027-01-01,,1 day,,',
    ],
    codeChecks: () => [],
  },
  receipts: {
    label: 'Receipts',
    form: 'dated-lines',
    columns: RECEIPT_LABELS,
    flag: { help: "past deliveries, from which suppliers' delays are learnt" },
    menu: { label: 'Import Re&ceipts…' },
    modes: { extend: 'Add to the receipts', replace: 'Replace the receipts', usual: 'extend' },
    summary: {
      count: 'Suppliers',
      rows: 'Receipts',
      total: 'After their due date',
      unit: '',
      span: 'Received',
    },
    sheetNames: '(?:goods )?receipts?, deliveries, received, wareneingange?, receptions',
    template: [
      'supplier,order_date,due_date,received_date,item,quantity,reference',
      'Overseas supplier,2025-09-08,2025-11-03,2025-11-03,A-100,400,PO-101',
      'Overseas supplier,2025-10-06,2025-12-01,2025-12-12,A-100,450,PO-102',
      'Local supplier,2025-12-01,2025-12-15,2025-12-15,B-200,10,PO-103',
    ],
    codeChecks: () => [],
  },
  forecast: {
    label: 'Forecast',
    form: 'forecast',
    flag: { help: 'your own forecast, in any layout of a history' },
    menu: { label: 'Import Forec&ast…' },
    modes: { extend: 'Update these periods', replace: 'Replace the forecast', usual: 'extend' },
    summary: { rows: 'Rows', total: 'Forecast', unit: 'units', span: 'Span' },
    sheetNames: 'forecasts?, fcst, budget, plan, prognose, previsions?',
    fileNames: 'forecasts?, fcst, prognose, previsions?',
    template: [
      'item,date,forecast',
      'A-100,2026-01-26,130',
      'A-100,2026-02-02,150',
      'B-200,2026-02-02,6',
    ],
    codeChecks: ({ forecasts }, scenario) => [
      unknownItems(
        forecasts.map(({ item }) => item),
        scenario,
      ),
    ],
  },
  'customer-orders': {
    label: 'Customer orders',
    form: 'dated-lines',
    columns: CUSTOMER_ORDER_LABELS,
    flag: { help: 'goods that customers have ordered and not yet received', inBacktest: 'ignored' },
    menu: { label: 'Import Custo&mer Orders…' },
    modes: {
      extend: 'Add to the customer orders',
      replace: 'Replace the customer orders',
      usual: 'replace',
    },
    summary: { rows: 'Orders', total: 'Booked', unit: 'units', span: 'Due' },
    sheetNames: 'customers?, sales orders?, order book, backlog, booked, kundenauftrage',
    fileNames: 'customer orders?, open sales orders?, order book, backlog',
    template: [
      'item,quantity,due_date,extra,reference',
      'A-100,90,2026-02-09,no,SO-501',
      'B-200,40,2026-03-16,yes,SO-502',
    ],
    codeChecks: ({ orders }, scenario) => [
      unknownItems(
        orders.map(({ item }) => item),
        scenario,
      ),
    ],
  },
  promotions: {
    label: 'Promotions',
    form: 'dated-lines',
    columns: PROMOTION_LABELS,
    flag: { help: 'past and planned promotions, by item or group' },
    menu: { label: 'Import Promotions…' },
    modes: {
      extend: 'Add to the promotions',
      replace: 'Replace imported promotions',
      usual: 'extend',
    },
    summary: { count: 'Promotions', rows: 'Rows', total: '', unit: '', span: 'Span' },
    sheetNames: 'promotions?, promos?, campaigns?, aktionen',
    template: [
      'item,group,from,to,uplift,note',
      'A-100,,2026-03-02,2026-03-15,+80%,Spring offer',
      '*,,2026-11-23,2026-11-29,+30%,Black Friday',
    ],
    codeChecks: ({ promotions }, scenario) => [
      unknownItems(
        promotions.flatMap(({ items = [] }) => items),
        scenario,
      ),
      [
        'No item is in these groups, so their promotions are not used',
        promotions.flatMap(({ group }) =>
          group && !scenario.groups.includes(groupKey(group)) ? group : [],
        ),
        // Never empty, so that this is checked even where no item has a group.
        [''],
        'group',
      ],
    ],
  },
};

export const TABLE_KINDS = Object.keys(INPUT_TABLES) as TableKind[];

/** Tells of codes that are in a file and not in the other tables, and the reverse. */
export function codeMismatches<Kind extends TableKind>(
  table: TableOf<Kind>,
  scenario: ScenarioCodes,
  format: Format,
): string[] {
  const checks = INPUT_TABLES[table.kind].codeChecks(table, scenario);
  return checks.flatMap(([heading, codes, among, noun]) => {
    const known = new Set(among);
    const strays = new Set(codes.filter((code) => !known.has(code)));
    // With nothing to compare against yet, nothing is amiss.
    return known.size === 0 ? [] : itemsUnder(heading, [...strays], format, noun);
  });
}

export function scenarioCodesOf(withHistory: string[], items: ItemSettings[]): ScenarioCodes {
  const groups = new Set(items.flatMap(({ group }) => (group ? groupKey(group) : [])));
  return { withHistory, withSettings: codesOf(items), groups: [...groups] };
}

export const TABLE_FIELDS = [
  ...new Set(TABLE_KINDS.flatMap((kind) => Object.keys(INPUT_TABLES[kind].columns ?? {}))),
] as TableField[];

export const KINDS_WITH_TEMPLATE = TABLE_KINDS.filter((kind) => INPUT_TABLES[kind].template);

export function templateOf(kind: TableKind): { fileName: string; text: string } {
  const { template = [] } = INPUT_TABLES[kind];
  return { fileName: `${kind}.csv`, text: template.map((line) => `${line}\r\n`).join('') };
}
