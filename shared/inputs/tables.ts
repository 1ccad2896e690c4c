import type { History } from '../demand/history.ts';
import type { IsoDate } from '../time/calendar.ts';
import { ITEM_COLUMNS } from './item-columns.ts';
import { DEFAULTS_ITEM, ITEM_FIELDS, type ItemField, type ItemSettings } from './item-settings.ts';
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
}

export type TableKind = keyof TableContents;
export type TableOf<Kind extends TableKind> = { [K in Kind]: { kind: K } & TableContents[K] }[Kind];
export type ImportedTable = TableOf<TableKind>;

/** A named column of any table. */
export type TableField = ItemField | OrderField | SupplierColumn | ReceiptField;

/**
 * How a table is laid out, which decides the choices in reading it. `demand` and `availability`
 * have a figure for each item and period; the others have named columns, and all but
 * `supplier-terms` an item.
 */
export type TableForm = 'demand' | 'availability' | 'terms' | 'dated-lines' | 'supplier-terms';

/** The codes of a scenario's items, by where they come from. */
export interface ScenarioCodes {
  withHistory: string[];
  withSettings: string[];
}

/** Those of `codes` that are not `among` the others are listed under the heading. */
type CodeCheck = [heading: string, codes: string[], among: string[]];

interface InputTable<Contents> {
  label: string;
  form: TableForm;
  /** The label of each named column, besides the item. */
  columns?: Partial<Record<TableField, string>>;
  flag: { help: string; isRequired?: boolean; isUnusedInBacktest?: boolean };
  /** In the File menu. An `&` marks the letter that goes with Alt. */
  menu: { label: string; accelerator?: string };
  /** What each way of importing it is called, and the one that is offered first. */
  modes: { extend: string; replace: string; usual: 'extend' | 'replace' };
  /** The labels of the figures in its preview. `count` is of items unless it says otherwise. */
  summary: { count?: string; rows: string; total: string; unit: string; span: string };
  /** The usual names of its sheet in a workbook, written like a field's aliases. */
  sheetNames: string;
  /** The lines of a small CSV file to fill in. The templates plan together as they are. */
  template?: string[];
  codeChecks(contents: Contents, scenario: ScenarioCodes): CodeCheck[];
}

function codesOf(rows: { item: string }[]): string[] {
  return rows.map(({ item }) => item).filter((item) => item !== DEFAULTS_ITEM);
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
    flag: { help: 'goods ordered and not yet received', isUnusedInBacktest: true },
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
};

export const TABLE_KINDS = Object.keys(INPUT_TABLES) as TableKind[];

export const TABLE_FIELDS = [
  ...new Set(TABLE_KINDS.flatMap((kind) => Object.keys(INPUT_TABLES[kind].columns ?? {}))),
] as TableField[];

export const KINDS_WITH_TEMPLATE = TABLE_KINDS.filter((kind) => INPUT_TABLES[kind].template);

export function templateOf(kind: TableKind): { fileName: string; text: string } {
  const { template = [] } = INPUT_TABLES[kind];
  return { fileName: `${kind}.csv`, text: template.map((line) => `${line}\r\n`).join('') };
}
