import {
  EXCEPTION_KINDS,
  unitValue,
  type ExceptionKind,
  type PlanException,
} from '../item-plan.ts';
import type { Assessment } from '../item/assess-item.ts';
import { unmetBookings, unsoldStock } from './discontinued.ts';
import { excessStock } from './excess-stock.ts';
import { ordersToCheck } from './orders-to-check.ts';
import { overdueOrders } from './overdue-orders.ts';
import { policyMoved } from './policy-moved.ts';
import { shortageAhead } from './shortage-ahead.ts';
import { staleHistory } from './stale-history.ts';
import { supplierLimits } from './supplier-limits.ts';

/** What one check found. */
export interface Finding {
  text: string;
  /** How much of the item it concerns. */
  units: number;
}

type Check = (assessment: Assessment) => Finding[];

const CHECKS: Record<ExceptionKind, Check> = {
  shortage: shortageAhead,
  'supplier-limits': supplierLimits,
  overdue: overdueOrders,
  'check-order': ordersToCheck,
  'stale-history': staleHistory,
  'policy-moved': policyMoved,
  'excess-stock': excessStock,
};

/** A discontinued item is meant to run out, and has no rule to check. */
const DISCONTINUED_CHECKS: Partial<Record<ExceptionKind, Check>> = {
  shortage: unmetBookings,
  overdue: overdueOrders,
  'check-order': ordersToCheck,
  'excess-stock': unsoldStock,
};

/** What the planner should look at before ordering, most urgent first. */
export function exceptionsOf(assessment: Assessment): PlanException[] {
  const worth = unitValue(assessment.terms);
  const checks = assessment.decision.isDiscontinued ? DISCONTINUED_CHECKS : CHECKS;
  return EXCEPTION_KINDS.flatMap((kind) =>
    (checks[kind]?.(assessment) ?? []).map(({ text, units }) => ({
      kind,
      text,
      value: units * worth,
    })),
  );
}
