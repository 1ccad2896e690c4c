import type { SavedBacktest } from '../backtest/backtest-report.ts';
import type { PlanContext } from '../inputs/item-input.ts';
import type { ItemField } from '../inputs/item-settings.ts';
import {
  EXCEPTION_KINDS,
  isSkipped,
  type ItemPlan,
  type ItemResult,
  type OrderLine,
} from '../planning/item-plan.ts';
import type { DatedPeriod } from '../planning/suppliers/dated-projection.ts';
import type { IsoDate } from '../time/calendar.ts';
import type { ExportOptions } from './export-options.ts';

export type ItemName = Pick<ItemPlan, 'item' | 'description'>;
export type ItemOrderLine = OrderLine & ItemName;

interface PlanHeading {
  /** The scenario's name, or the history file's. */
  name: string;
  context: Pick<PlanContext, 'date' | 'locale' | 'currency' | 'calendar'>;
  /** The suppliers of each lot of this date that was marked as ordered before these lines. */
  earlierLots?: string[][];
}

/** The plan as it stands, with everything behind its orders. */
export interface CurrentPlan extends PlanHeading {
  results: ItemResult[];
  /** By item code, for the items that `itemsToProject` names. */
  projections?: Map<string, DatedPeriod[]>;
  notes?: string;
  /** Made of the bundled, made-up sample. */
  isSample?: boolean;
  /** Defaults that the app made up, and that the planner has not confirmed. */
  placeholders?: ItemField[];
  /** Of an earlier period's plan, since which stock on hand has not been updated. */
  oldStockDate?: IsoDate | null;
  /** A supplier has a closure ahead, which the yearly figures do not cover. */
  hasClosures?: boolean;
  /** Left out unless it is of these same inputs. */
  backtest?: SavedBacktest;
}

/** A plan that was marked as ordered, of which only the lines are kept. */
export interface PlacedLines extends PlanHeading {
  lines: ItemOrderLine[];
}

/** What every export is made from. */
export type PlanDocument = CurrentPlan | PlacedLines;

/** Beyond this, projecting takes longer than planning did, and the sheet is too long to read. */
const MOST_PROJECTED_ITEMS = 1000;

export function plannedItems(results: ItemResult[]): ItemPlan[] {
  return results.filter((result): result is ItemPlan => !isSkipped(result));
}

/** Most urgent first, and then by the value at risk. */
export function exceptionsByUrgency(
  plans: ItemPlan[],
): (ItemPlan['exceptions'][number] & ItemName)[] {
  return plans
    .flatMap(({ item, description, exceptions }) =>
      exceptions.map((exception) => ({ ...exception, item, description })),
    )
    .sort(
      (a, b) =>
        EXCEPTION_KINDS.indexOf(a.kind) - EXCEPTION_KINDS.indexOf(b.kind) || b.value - a.value,
    );
}

/** The orders that the rules ask for, and that are cheaper left out. */
export function leftOutOrders(
  plans: ItemPlan[],
): (ItemPlan['leftOut'][number] & ItemName & { supplier: string })[] {
  return plans.flatMap(({ item, description, suppliers, leftOut }) =>
    leftOut.map((order) => {
      const supplier = suppliers[order.source]?.name ?? order.source;
      return { ...order, item, description, supplier };
    }),
  );
}

/** The codes of the items whose projections an export needs: for most formats, none. */
export function itemsToProject(options: ExportOptions, results: ItemResult[]): string[] {
  const { format, supplier } = options;
  if (format !== 'xlsx' && format !== 'forecast') return [];
  const plans = plannedItems(results).filter(
    ({ suppliers }) =>
      supplier === undefined || Object.values(suppliers).some(({ name }) => name === supplier),
  );
  const needsAll = format === 'forecast' || supplier !== undefined;
  const chosen = needsAll ? plans : largestByPurchases(plans, MOST_PROJECTED_ITEMS);
  return chosen.map(({ item }) => item);
}

function largestByPurchases(plans: ItemPlan[], count: number): ItemPlan[] {
  if (plans.length <= count) return plans;
  return plans.toSorted((a, b) => b.yearly.purchases - a.yearly.purchases).slice(0, count);
}
