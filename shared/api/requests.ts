import { z } from 'zod';
import { DEMAND_PATTERNS } from '../demand/demand-report.ts';
import { exportOptionsSchema } from '../export/export-options.ts';
import { mappingSchema } from '../import/mapping.ts';
import { bulkChangeSchema } from '../inputs/bulk-change.ts';
import { isoDateSchema, nonNegative } from '../inputs/field.ts';
import { ITEM_FIELDS, itemCodeSchema, itemFieldsSchema } from '../inputs/item-settings.ts';
import { adjustmentRowSchema, customerOrderSchema } from '../inputs/known-demand-rows.ts';
import { openOrderSchema } from '../inputs/open-order.ts';
import {
  SUPPLIER_FIELDS,
  supplierFieldsSchema,
  supplierRowSchema,
} from '../inputs/supplier-columns.ts';
import { KINDS_WITH_TEMPLATE, TABLE_KINDS } from '../inputs/tables.ts';
import { WORKING_DAYS } from '../inputs/working-days.ts';
import { EXCEPTION_KINDS } from '../planning/item-plan.ts';
import { POLICY_NAMES } from '../policy/policies/policies.ts';
import { detailsSchema } from '../scenario/scenario-inputs.ts';
import { LONGEST_ORDER_INTERVAL, SOURCES } from '../supply/suppliers.ts';

const id = z.int().positive();
const text = z.string().max(500);
const { name: scenarioName, notes, currency, planDate } = detailsSchema.shape;
const nothing = z.strictObject({});
const ofScenario = z.strictObject({ scenarioId: id });
const ofItem = ofScenario.extend({ item: itemCodeSchema });
const ofSupplier = ofScenario.extend({ supplier: text });
const ofRole = ofSupplier.extend({ source: z.enum(SOURCES) });

/** Stands for a file that the planner chose, dropped or pasted. The window never sees a path. */
const fileToken = z.uuid();

const filterSchema = z
  .strictObject({
    /** Part of an item's code or description. */
    search: text,
    supplier: text,
    group: text,
    policy: z.enum(POLICY_NAMES),
    pattern: z.enum(DEMAND_PATTERNS),
    abc: z.enum(['A', 'B', 'C']),
    only: z.enum(['skipped', 'warnings', 'pinned', 'no-history', 'no-settings']),
  })
  .partial();

export type ItemFilter = z.infer<typeof filterSchema>;

const page = ofScenario.extend({
  offset: z.int().min(0),
  limit: z.int().min(1).max(500),
  filter: filterSchema.optional(),
});

type Sort<Column> = z.ZodOptional<z.ZodType<{ by: Column; descending: boolean }>>;

function pageOf<const Column extends string>(
  columns: readonly Column[],
): z.ZodObject<typeof page.shape & { sort: Sort<Column> }, z.core.$strict> {
  const sort = z.strictObject({ by: z.literal(columns), descending: z.boolean() });
  return page.extend({ sort: sort.optional() as Sort<Column> });
}

const itemEditSchema = z.strictObject({
  item: itemCodeSchema,
  set: itemFieldsSchema.optional(),
  /** Emptied, so that they follow the defaults again. */
  clear: z.array(z.enum(ITEM_FIELDS)).optional(),
});

export type ItemEdit = z.infer<typeof itemEditSchema>;

/** In periods. */
const orderInterval = z.int().min(1).max(LONGEST_ORDER_INTERVAL);
const supplierWhatIfSchema = z.partialRecord(
  z.enum(SOURCES),
  z.strictObject({ orderEvery: orderInterval, lateShare: z.number().min(0).max(1) }).partial(),
);

const MOST_PASTED_ROWS = 20_000;
const TOO_MANY = 'at most 20,000 rows can change at once. For more, import a file.';
const edits = z.array(itemEditSchema).max(MOST_PASTED_ROWS, TOO_MANY);

const supplierRowId = supplierRowSchema.pick({ supplier: true, source: true });
const supplierEdit = supplierRowId.extend({
  set: supplierFieldsSchema,
  clear: z.array(z.enum(SUPPLIER_FIELDS)),
});

/** A line of the forecast grid: an item, a group (empty for no group), or with neither the total. */
const forecastLine = z.strictObject({ item: itemCodeSchema, group: text }).partial();
const typedForecast = z.strictObject({
  line: forecastLine,
  /** Any day of it. */
  period: isoDateSchema,
  /** null goes back to the product's forecast. */
  units: nonNegative.nullable(),
});
/** The items of some lines under a filter, or those of an existing edit. */
const forecastScope = z.union([
  z.strictObject({
    lines: z.array(forecastLine).min(1).max(MOST_PASTED_ROWS, TOO_MANY),
    filter: filterSchema.optional(),
  }),
  z.strictObject({ editId: id }),
]);

export type ForecastLine = z.infer<typeof forecastLine>;
export type ForecastScope = z.infer<typeof forecastScope>;

const RESULT_COLUMNS = [
  'item',
  'description',
  'abc',
  'pattern',
  'mean',
  'policy',
  'cost',
  'saving',
  'gap',
  'serviceLevel',
  'fillRate',
  'expressShare',
  'averageStock',
] as const;

/** Every request that the window may make. The main process checks each against its schema. */
export const REQUESTS = {
  appState: nothing,
  /** Remembers a choice about the window, such as a table's columns or the theme. */
  setPreference: z.strictObject({ key: z.string().max(100), value: z.string().max(20_000) }),
  cancelTask: z.strictObject({ taskId: id }),
  undo: nothing,
  redo: nothing,

  scenario: ofScenario,
  /** Also starts on what an earlier run of the app left unplanned. */
  planningState: ofScenario,
  createScenario: z.strictObject({ name: scenarioName }),
  openSample: nothing,
  updateScenario: ofScenario.extend({
    name: scenarioName.optional(),
    notes: notes.optional(),
    currency: currency.optional(),
    workingDays: z.enum(WORKING_DAYS).optional(),
    /** null plans the period after the history ends. */
    planDate: planDate.optional(),
  }),
  /** With `edits`, saves a what-if as a scenario. */
  duplicateScenario: ofScenario.extend({ name: scenarioName, edits: edits.optional() }),
  deleteScenario: ofScenario,
  exportScenario: ofScenario,
  /** Without a token, asks for the file. */
  importScenario: z.strictObject({ token: fileToken.optional() }),
  compareScenarios: z.strictObject({ scenarioIds: z.array(id).min(2).max(4) }),
  /** Solving starts by itself after every change; this resumes it after a Cancel. */
  solveScenario: ofScenario,

  chooseFile: z.strictObject({ kind: z.enum(TABLE_KINDS) }),
  pasteCells: z.strictObject({ text: z.string().max(50_000_000) }),
  /** Without a mapping, uses the one remembered for the file's shape, or else guesses. */
  previewImport: z.strictObject({
    scenarioId: id.optional(),
    token: fileToken,
    kind: z.enum(TABLE_KINDS),
    mapping: mappingSchema.optional(),
  }),
  /** Without a scenario, creates one named after the file. */
  commitImport: z.strictObject({
    scenarioId: id.optional(),
    token: fileToken,
    kind: z.enum(TABLE_KINDS),
    mapping: mappingSchema,
    mode: z.enum(['replace', 'extend']),
  }),
  saveTemplate: z.strictObject({ kind: z.enum(KINDS_WITH_TEMPLATE) }),

  listItems: pageOf(['item', ...ITEM_FIELDS]),
  /** Adds the items that do not exist yet. The item `*` holds the defaults and the scenario's pin. */
  editItems: ofScenario.extend({ edits }),
  /** The planner accepts the placeholders as they are. */
  confirmDefaults: ofScenario,
  /** Forgets their settings. An item with a history stays, on the defaults. */
  deleteItems: ofScenario.extend({
    items: z.array(itemCodeSchema).max(MOST_PASTED_ROWS, TOO_MANY),
  }),
  bulkChange: ofScenario.extend({ filter: filterSchema, change: bulkChangeSchema }),
  listSupplierRows: pageOf(['supplier']),
  editSupplierRows: ofScenario.extend({
    edits: z.array(supplierEdit).max(MOST_PASTED_ROWS, TOO_MANY),
    remove: z.array(supplierRowId).max(MOST_PASTED_ROWS, TOO_MANY),
  }),
  listReceiptTotals: pageOf([
    'supplier',
    'itemCount',
    'receiptCount',
    'deliveryCount',
    'onTimeShare',
    'meanDaysLate',
  ]),
  clearReceipts: ofScenario,
  listOpenOrders: pageOf(['item', 'source', 'quantity', 'dueDate', 'orderDate', 'reference']),
  editOpenOrders: ofScenario.extend({
    /** Those without an id are added. */
    save: z.array(openOrderSchema.extend({ id: id.optional() })).max(MOST_PASTED_ROWS, TOO_MANY),
    remove: z.array(id).max(MOST_PASTED_ROWS, TOO_MANY),
  }),
  /** Removes the open orders that were due before the plan date: their goods are in stock now. */
  receiveOverdueOrders: ofScenario,
  listCustomerOrders: pageOf(['item', 'quantity', 'dueDate', 'extra', 'reference']),
  editCustomerOrders: ofScenario.extend({
    /** Those without an id are added. */
    save: z
      .array(customerOrderSchema.extend({ id: id.optional() }))
      .max(MOST_PASTED_ROWS, TOO_MANY),
    remove: z.array(id).max(MOST_PASTED_ROWS, TOO_MANY),
  }),
  importedSummary: ofScenario.extend({ kind: z.enum(['forecast', 'promotions']) }),
  /** Edits and promotions that were made in the app stay. */
  clearImported: ofScenario.extend({ kind: z.enum(['forecast', 'promotions']) }),

  portfolio: ofScenario,
  listResults: pageOf(RESULT_COLUMNS),
  findResult: pageOf(RESULT_COLUMNS).omit({ offset: true, limit: true }).extend(ofItem.shape),
  itemSettings: ofItem,
  demandReport: ofItem,
  /** With `whatIf`, for those settings in place of the stored ones, storing nothing. */
  policyReport: ofItem.extend({
    whatIf: itemFieldsSchema.optional(),
    supplierWhatIf: supplierWhatIfSchema.optional(),
  }),
  policyCurves: ofItem,
  sensitivities: ofItem,
  exactOptimum: ofItem,
  projection: ofItem,
  /** The last backtest of the scenario, if it has had one. */
  lastBacktest: ofScenario,
  runBacktest: ofScenario.extend({ start: z.int().min(1).optional() }),
  /** The same in the background: of a sample if there are many items, and given up on a change. */
  runQuickBacktest: ofScenario,
  itemBacktest: ofItem.extend({ start: z.int().min(1).optional() }),

  listForecastGrid: pageOf(['item', 'wape', 'bias']).extend({ totalsOnly: z.boolean().optional() }),
  /** A total is shared out among its items that pass the filter. */
  typeForecast: ofScenario.extend({
    filter: filterSchema.optional(),
    cells: z
      .array(typedForecast)
      .max(MOST_PASTED_ROWS, 'at most 20,000 cells can change at once. For more, import a file.'),
  }),
  exportForecast: ofScenario.extend({
    filter: filterSchema.optional(),
    format: z.enum(['xlsx', 'csv']),
  }),
  listForecastEdits: pageOf(['from', 'note', 'madeOn']),
  forecastFileVerdict: ofScenario,
  forecastScope: ofScenario.extend({ scope: forecastScope }),
  /** The other edits that some of the scope's items have on some of those days. */
  overlappingEdits: ofScenario.extend({
    scope: forecastScope,
    from: isoDateSchema,
    to: isoDateSchema,
  }),
  /** Changes the edit that the scope names, or else adds one. */
  saveForecastEdit: ofScenario.extend({
    scope: forecastScope,
    edit: adjustmentRowSchema.omit({ items: true, group: true, quantities: true }),
  }),
  deleteForecastEdit: ofScenario.extend({ editId: id }),

  listSupplierPages: pageOf(['name', 'itemCount', 'yearlySpend']),
  supplierPage: ofSupplier,
  listSupplierItems: pageOf(['item', 'yearlyUnits', 'yearlySpend', 'nextQuantity']).extend(
    ofRole.shape,
  ),
  /** Waits for planning, and then takes some seconds. */
  supplierCosts: ofRole,
  /** The new calendar starts on the supplier's next order date. */
  adoptOrderInterval: ofRole.extend({ orderEvery: orderInterval }),
  exportSupplierPage: ofSupplier,

  orderSummary: ofScenario,
  listOrders: pageOf(['item', 'supplier', 'quantity', 'value', 'dueDate']),
  listLeftOut: pageOf(['item', 'ruleQuantity']),
  listExceptions: pageOf(['item', 'kind', 'value']).extend({
    kind: z.enum(EXCEPTION_KINDS).optional(),
  }),
  /** null goes back to the suggestion. */
  overrideOrder: ofItem.extend({
    source: z.enum(SOURCES),
    quantity: openOrderSchema.shape.quantity.nullable(),
  }),
  markOrdered: ofScenario.extend({ supplier: text.optional() }),
  listPlacedPlans: ofScenario,
  listPlacedLines: pageOf(['item', 'supplier', 'quantity', 'value', 'dueDate']).extend({
    planId: id,
  }),
  /** With a `planId`, exports that placed plan's lines in place of today's. */
  exportPlan: ofScenario.extend({ options: exportOptionsSchema, planId: id.optional() }),
  /** Shows a file that the app has just written, in the system's file manager. */
  revealFile: z.strictObject({ token: fileToken }),
} as const;
