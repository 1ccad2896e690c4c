import type { Format } from '../../shared/basics/format.ts';
import type { DemandPattern } from '../../shared/demand/demand-report.ts';
import {
  policyTitle,
  POLICIES,
  POLICY_NAMES,
  type PolicyName,
} from '../../shared/policy/policies/policies.ts';

export const PATTERN_LABELS: Record<DemandPattern, string> = {
  smooth: 'Smooth',
  erratic: 'Erratic',
  intermittent: 'Intermittent',
  lumpy: 'Lumpy',
  none: 'No demand',
};

/** The policies that a menu offers. Those for lost sales appear once some item loses sales. */
export function policyOptions(losesSales: boolean): { value: PolicyName; label: string }[] {
  return POLICY_NAMES.filter((name) => losesSales || POLICIES[name].backorders).map((value) => ({
    value,
    label: policyTitle(value),
  }));
}

/** "1 unit", "12.5 units" */
export function unitsOf(quantity: number, format: Format): string {
  const written = format.quantity(quantity);
  return `${written} ${written === format.quantity(1) ? 'unit' : 'units'}`;
}
