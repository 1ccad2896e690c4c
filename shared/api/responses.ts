import type {
  ItemBacktest,
  PortfolioBacktest,
  SavedBacktest,
} from '../backtest/backtest-report.ts';
import type { DemandReport, KnownPeriod } from '../demand/demand-report.ts';
import type { ImportPreview } from '../import/imported-table.ts';
import type { ItemInput } from '../inputs/item-input.ts';
import type { ItemField, ItemFields, ItemSettings } from '../inputs/item-settings.ts';
import type { SupplierFields, SupplierRow } from '../inputs/supplier-columns.ts';
import type { DeliveryRecord } from '../inputs/supplier-join/delivery-record.ts';
import type { WorkingDays } from '../inputs/working-days.ts';
import type { Accuracy } from '../planning/forecast/accuracy.ts';
import type { Verdict } from '../planning/forecast/review-edits.ts';
import type { ExceptionKind, OrderLine, PlanException } from '../planning/item-plan.ts';
import type {
  OptimumReport,
  PolicyReport,
  Projection,
  Sensitivities,
} from '../planning/item-reports.ts';
import type { PortfolioTotals } from '../planning/portfolio/totals.ts';
import type { NextPurchaseOrder } from '../planning/suppliers/next-purchase-orders.ts';
import type { SupplierCosts } from '../planning/suppliers/supplier-costs.ts';
import type { SupplierItemRow } from '../planning/suppliers/supplier-items.ts';
import type { SupplierPage, SupplierSummary } from '../planning/suppliers/supplier-page.ts';
import type { PolicyCurves } from '../policy/curves.ts';
import type { PolicyName } from '../policy/policies/policies.ts';
import type { AbcClass } from '../scenario/abc-classes.ts';
import type { HistorySummary } from '../scenario/history-summary.ts';
import type { PlanFigures } from '../scenario/result-summary.ts';
import type {
  PlacedPlan,
  StoredAdjustment,
  StoredCustomerOrder,
  TrackedOrder,
} from '../scenario/scenario-inputs.ts';
import type { Source } from '../supply/suppliers.ts';
import type { DateRange, IsoDate, Period } from '../time/calendar.ts';
import type { ForecastLine } from './requests.ts';

export interface Page<Row> {
  /** Rows that match the filter, on all pages. */
  total: number;
  rows: Row[];
}

export interface FileHandle {
  token: string;
  name: string;
}

/** Work in progress, as the status bar shows it. */
export interface Task {
  id: number;
  label: string;
  /** From 0 to 1, or null while unknown. */
  progress: number | null;
}

export interface AppState {
  version: string;
  locale: string;
  scenarios: { id: number; name: string }[];
  preferences: Record<string, string>;
  tasks: Task[];
  /** What Undo and Redo would do, such as "Delete scenario". */
  undoLabel: string | null;
  redoLabel: string | null;
}

export interface Scenario {
  id: number;
  name: string;
  notes: string;
  currency: string;
  /** Made of the bundled, made-up sample. */
  isSample: boolean;
  history: HistorySummary | null;
  /** The day that the orders are dated; null without a history. */
  planDate: IsoDate | null;
  planDateIsChosen: boolean;
  workingDays: WorkingDays;
  /** What `auto` comes to. */
  historyIsWeekdaysOnly: boolean;
  defaults: ItemFields;
  /** Defaults that the app made up, that some item uses, and that the planner has not confirmed. */
  placeholders: ItemField[];
  /** The default service level is the app's own, so it gives way to an item's selling price. */
  targetIsMadeUp: boolean;
  /** Items whose lost-sale cost follows from their selling price. */
  itemsCostedByPrice: number;
  /** Items whose unmet demand is lost. */
  itemsLosingSales: number;
  /** Of an earlier period's placed plan, if stock on hand has not been updated since. */
  oldStockDate: IsoDate | null;
  /** Set, or at fault, for at least one item itself. */
  fieldsInUse: ItemField[];
  suppliers: string[];
  /** The items' groups, in the order of their names. */
  groups: string[];
  /** Edits of the forecast and promotions, from the app and from files. */
  forecastEditCount: number;
  /** What was assumed about suppliers, and names that seem misspelt: the first few. */
  supplierWarnings: string[];
  /** Of recent steps in demand that many items share. */
  shiftWarning?: string;
  /** Whether some supplier serves in both roles, or has a row for one. */
  hasRowsByRole: boolean;
  receiptCount: number;
  /** Items with an imported forecast. */
  forecastItemCount: number;
  customerOrderCount: number;
  importedPromotionCount: number;
  /** Items with a history, settings or both. */
  itemCount: number;
  /** In characters, so that a column can be made to fit. */
  longestItemCode: number;
  itemsWithoutHistory: number;
  itemsWithoutSettings: number;
  openOrderCount: number;
  /** Open orders that were due before the plan date. */
  overdueOrderCount: number;
}

export interface PlanningState {
  /** Items whose result is missing, or older than their inputs. */
  staleCount: number;
  /** False with stale items means that solving was cancelled: `solveScenario` resumes it. */
  isSolving: boolean;
}

export interface ItemRow {
  /** Only what is set for the item itself. */
  settings: ItemSettings;
  /** Its own, or else the history's. */
  description?: string;
  hasHistory: boolean;
  /** What each of its suppliers gives in place of the defaults. */
  fromSuppliers?: Partial<Record<Source, Pick<SupplierFields, 'leadTime' | 'receivingTime'>>>;
}

export interface SupplierTableRow {
  own: SupplierRow;
  /** In a row for one role: the supplier's row for both, which it is laid over. */
  general?: SupplierRow;
  itemCount: number;
}

export interface ReceiptTotalsRow extends Omit<DeliveryRecord, 'leadTimes' | 'daysLate'> {
  supplier: string;
  itemCount: number;
}

export interface OpenOrderRow extends Omit<TrackedOrder, 'placed'> {
  /** Marked as ordered here, and not yet seen in an open-orders file. */
  placedHere: boolean;
  /** Such an order that a later open-orders file did not have: the planner should check it. */
  missingFromFile: boolean;
}

export interface CustomerOrderRow extends StoredCustomerOrder {
  /** Its item is in neither the history nor the items. */
  isUnknown: boolean;
}

/** The imported forecast, or the imported promotions, at a glance. */
export interface ImportedSummary {
  /** The scenario's items that it is for. */
  itemCount: number;
  /** Of the codes and groups in it that are no item's. */
  warnings: string[];
  span?: DateRange;
}

export interface ResultFigures extends PlanFigures {
  abc: AbcClass;
  pinned: boolean;
}

export interface ResultRow {
  item: string;
  description?: string;
  stale: boolean;
  /** Neither is set until the item has been solved. */
  figures?: ResultFigures;
  skippedReason?: string;
}

type Remarks = Pick<KnownPeriod, 'notes' | 'isPromotion'>;

/** Its periods are those of `forecastPeriodsOf`. An item that cannot be forecast has none. */
export interface ForecastGridRow extends Accuracy {
  line: ForecastLine;
  itemCount: number;
  description?: string;
  skippedReason?: string;
  isDiscontinued?: boolean;
  past: (Remarks & { demand: number | null })[];
  coming: (Remarks & { baseline: number; planned?: number })[];
}

/** `items` has only the first few. */
export interface ForecastEditRow extends Omit<StoredAdjustment, 'quantities'> {
  itemCount?: number;
  /** Of its one item. */
  description?: string;
  /** `quantity` is for all its items together. */
  isTotal?: boolean;
  /** Over its periods that have passed. */
  verdict?: Verdict;
  /** What a past promotion added, as a share of the baseline. */
  lifted?: number;
}

export interface OrderRow extends OrderLine {
  item: string;
  description?: string;
  stale: boolean;
  exceptions: ExceptionKind[];
}

/** An order that the rule asks for, and that is cheaper left out. */
export interface LeftOutRow {
  item: string;
  description?: string;
  source: Source;
  supplier: string;
  ruleQuantity: number;
  reason: string;
}

export interface ScenarioTotals extends PortfolioTotals {
  /** Items whose suppliers cannot keep up with demand, and whose costs leave that out. */
  overCapacityCount: number;
  /** With what the suppliers' whole purchase orders cost, which is in no item's cost. */
  yearly: PortfolioTotals['yearly'] & { purchaseOrderCost?: number };
  hasClosures?: boolean;
}

export interface OrderSummary {
  suppliers: {
    name: string;
    source: Source;
    lineCount: number;
    quantity: number;
    value: number;
    /** The earliest of its lines'. */
    orderDate: IsoDate;
  }[];
  /** Of the suppliers that take no order in this period, the earliest first. */
  nextOrders: NextPurchaseOrder[];
  exceptionCounts: Partial<Record<ExceptionKind, number>>;
  skippedCount: number;
  overrideCount: number;
  leftOutCount: number;
}

export type { PlacedPlan };

export interface Comparison {
  scenarios: {
    id: number;
    name: string;
    notes: string;
    currency: string;
    period: Period;
    staleCount: number;
  }[];
  /** These lists run parallel to `scenarios`, whose first is the base. */
  totals: ScenarioTotals[];
  /** Unset where a scenario has no backtest of its present inputs. */
  backtests: (SavedBacktest | undefined)[];
  /** The history, plan date, currency and open orders, where they differ. */
  otherDifferences: { label: string; values: string[] }[];
  /** Each setting that differs, on how many items, and its values for one of them. */
  differences: {
    field: ItemField;
    itemCount: number;
    example: string;
    values: ItemFields[ItemField][];
  }[];
  /** The items whose yearly cost with purchases moved most. null where an item is not planned. */
  movers: {
    item: string;
    description?: string;
    results: ({
      policy: PolicyName;
      cost: number;
      purchases: number;
      expressShare: number;
    } | null)[];
  }[];
}

export interface ImportOutcome {
  scenarioId: number;
  /** What was imported, replaced and reconciled, and which items are in one file only. */
  messages: string[];
}

/** The answer to each request. null stands for a dialog that the planner closed. */
export interface Responses {
  appState: AppState;
  setPreference: null;
  cancelTask: null;
  /** The scenario that it touched. */
  undo: { scenarioId: number } | null;
  redo: { scenarioId: number } | null;

  scenario: Scenario;
  planningState: PlanningState;
  createScenario: { scenarioId: number };
  openSample: { scenarioId: number };
  updateScenario: null;
  duplicateScenario: { scenarioId: number };
  deleteScenario: null;
  exportScenario: FileHandle | null;
  importScenario: { scenarioId: number } | null;
  compareScenarios: Comparison;
  solveScenario: null;

  chooseFile: FileHandle | null;
  pasteCells: FileHandle;
  previewImport: { preview: ImportPreview; remembered: boolean; mismatches: string[] };
  commitImport: ImportOutcome;
  saveTemplate: FileHandle | null;

  listItems: Page<ItemRow>;
  editItems: null;
  confirmDefaults: null;
  deleteItems: null;
  bulkChange: { changedCount: number };
  listSupplierRows: Page<SupplierTableRow>;
  editSupplierRows: null;
  listReceiptTotals: Page<ReceiptTotalsRow>;
  clearReceipts: null;
  listOpenOrders: Page<OpenOrderRow>;
  editOpenOrders: null;
  receiveOverdueOrders: { receivedCount: number };
  listCustomerOrders: Page<CustomerOrderRow>;
  editCustomerOrders: null;
  importedSummary: ImportedSummary;
  clearImported: null;

  portfolio: ScenarioTotals;
  listResults: Page<ResultRow>;
  /** The item's place in that list, or null if it is filtered out. */
  findResult: number | null;
  itemSettings: {
    own: ItemSettings;
    withDefaults: ItemSettings;
    suppliers?: ItemInput['suppliers'];
    description?: string;
    skippedReason?: string;
  };
  demandReport: DemandReport;
  policyReport: PolicyReport;
  policyCurves: PolicyCurves;
  sensitivities: Sensitivities;
  exactOptimum: OptimumReport;
  projection: Projection;
  lastBacktest: { backtest: SavedBacktest; stale: boolean } | null;
  runBacktest: PortfolioBacktest;
  runQuickBacktest: PortfolioBacktest;
  itemBacktest: ItemBacktest;

  listForecastGrid: Page<ForecastGridRow>;
  typeForecast: null;
  exportForecast: FileHandle | null;
  listForecastEdits: Page<ForecastEditRow>;
  /** null until an imported forecast has periods that have passed. */
  forecastFileVerdict: Verdict | null;
  /** `lifted` is what past promotions added, for the items that have had one. */
  forecastScope: { itemCount: number; promotedCount: number; lifted?: number };
  overlappingEdits: { count: number; latest: ForecastEditRow[] };
  saveForecastEdit: null;
  deleteForecastEdit: null;

  listSupplierPages: Page<SupplierSummary>;
  supplierPage: SupplierPage;
  listSupplierItems: Page<SupplierItemRow>;
  supplierCosts: SupplierCosts;
  adoptOrderInterval: null;
  exportSupplierPage: FileHandle | null;

  orderSummary: OrderSummary;
  listOrders: Page<OrderRow>;
  listLeftOut: Page<LeftOutRow>;
  listExceptions: Page<PlanException & { item: string; description?: string }>;
  overrideOrder: null;
  markOrdered: PlacedPlan;
  listPlacedPlans: PlacedPlan[];
  listPlacedLines: Page<OrderLine & { item: string; description?: string }>;
  exportPlan: FileHandle | null;
  revealFile: null;
}
