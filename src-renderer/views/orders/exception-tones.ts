import type { ExceptionKind } from '../../../shared/planning/item-plan.ts';

export const EXCEPTION_TONES: Record<ExceptionKind, 'danger' | 'warning' | 'neutral'> = {
  shortage: 'danger',
  'supplier-limits': 'danger',
  overdue: 'warning',
  'check-order': 'warning',
  'stale-history': 'warning',
  'policy-moved': 'neutral',
  'excess-stock': 'neutral',
};
