import type { OrderSummary } from '../../../shared/api.ts';
import { sum } from '../../../shared/numbers.ts';

/** What is to be ordered, from one supplier or from all. */
export function orderTotal(
  { suppliers }: OrderSummary,
  supplier?: string,
): { lineCount: number; value: number } {
  const chosen = suppliers.filter(({ name }) => supplier === undefined || name === supplier);
  return {
    lineCount: sum(chosen.map(({ lineCount }) => lineCount)),
    value: sum(chosen.map(({ value }) => value)),
  };
}
