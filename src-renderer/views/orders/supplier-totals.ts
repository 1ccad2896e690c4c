import type { OrderSummary } from '../../../shared/api.ts';
import type { Source } from '../../../shared/policy/problem.ts';

export interface OrderTotal {
  lineCount: number;
  value: number;
}

export interface SupplierTotal extends OrderTotal {
  name: string;
  /** Both, where it is the regular supplier of some items and the express supplier of others. */
  sources: Source[];
}

/** What is to be ordered, from one supplier or from all. */
export function orderTotal({ suppliers }: OrderSummary, supplier?: string): OrderTotal {
  const chosen = suppliers.filter(({ name }) => supplier === undefined || name === supplier);
  return {
    lineCount: chosen.reduce((sum, { lineCount }) => sum + lineCount, 0),
    value: chosen.reduce((sum, { value }) => sum + value, 0),
  };
}

/** In a fixed order, so that no supplier moves while a quantity is being changed. */
export function supplierTotals(summary: OrderSummary): SupplierTotal[] {
  const totals = new Map<string, SupplierTotal>();
  for (const { name, source, lineCount, value } of summary.suppliers) {
    const total = totals.get(name) ?? { name, sources: [], lineCount: 0, value: 0 };
    totals.set(name, total);
    total.sources.push(source);
    total.lineCount += lineCount;
    total.value += value;
  }
  return [...totals.values()].sort((a, b) => a.name.localeCompare(b.name));
}
