import type { OrderSummary } from '../../../shared/api/contract.ts';
import { sum } from '../../../shared/basics/numbers.ts';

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
