import type { OrderSummary } from '../../../shared/api.ts';

/** What is to be ordered, from one supplier or from all. */
export function orderTotal(
  { suppliers }: OrderSummary,
  supplier?: string,
): { lineCount: number; value: number } {
  const chosen = suppliers.filter(({ name }) => supplier === undefined || name === supplier);
  return {
    lineCount: chosen.reduce((sum, { lineCount }) => sum + lineCount, 0),
    value: chosen.reduce((sum, { value }) => sum + value, 0),
  };
}
