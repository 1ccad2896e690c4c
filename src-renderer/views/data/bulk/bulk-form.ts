import type { Format } from '../../../../shared/basics/format.ts';
import type { BulkChange } from '../../../../shared/inputs/bulk-change.ts';
import type { TimeUnit } from '../field-wording.ts';

export type What = BulkChange['what'];
export type How = BulkChange['how'];
export type Supplier = Extract<BulkChange, { supplier: unknown }>['supplier'];

/** The dialog's choices. A percentage is held as a share. */
export interface BulkForm {
  what: What;
  how: How;
  supplier: Supplier;
  amount?: number;
  unit: TimeUnit;
}

interface Term {
  label: string;
  figure: 'money' | 'rate' | 'time' | 'units' | 'factor';
  /** The usual way first. */
  ways: How[];
  ofSupplier?: boolean;
}

export const TERMS: Record<What, Term> = {
  dutyRate: { label: 'Duty rate', figure: 'rate', ways: ['add', 'set'], ofSupplier: true },
  unitCost: {
    label: 'Unit cost',
    figure: 'money',
    ways: ['scale', 'add', 'set'],
    ofSupplier: true,
  },
  freight: { label: 'Freight', figure: 'money', ways: ['add', 'scale', 'set'], ofSupplier: true },
  leadTime: { label: 'Lead time', figure: 'time', ways: ['add', 'set'], ofSupplier: true },
  minOrder: { label: 'Minimum order', figure: 'units', ways: ['set', 'scale'], ofSupplier: true },
  multiple: { label: 'Order multiple', figure: 'units', ways: ['set'], ofSupplier: true },
  capacity: { label: 'Capacity', figure: 'units', ways: ['set', 'scale'], ofSupplier: true },
  serviceLevel: { label: 'Service level', figure: 'rate', ways: ['set'] },
  fillRate: { label: 'Fill rate', figure: 'rate', ways: ['set'] },
  holdingRate: { label: 'Holding rate', figure: 'rate', ways: ['set'] },
  variability: { label: 'Demand variability', figure: 'factor', ways: ['set'] },
};

export const WAY_LABELS: Record<How, string> = {
  add: 'Add',
  scale: 'Change by a percentage',
  set: 'Set to',
};

export function isPercentage({ what, how }: BulkForm): boolean {
  return how === 'scale' || TERMS[what].figure === 'rate';
}

export function changeOfForm(form: BulkForm, amount: number): BulkChange {
  const { what, how, supplier, unit } = form;
  return {
    what,
    how,
    amount: how === 'scale' ? 1 + amount : amount,
    ...(TERMS[what].ofSupplier && { supplier }),
    ...(what === 'leadTime' && { unit }),
  } as BulkChange;
}

/** "Duty rate of Ningbo +25%", "Regular lead time +3 weeks", "Service level set to 98%" */
export function describeChange(form: BulkForm, amount: number, format: Format): string {
  const { label, figure, ofSupplier } = TERMS[form.what];
  const { supplier, how } = form;
  const ofWhom =
    'name' in supplier
      ? `${label} of ${supplier.name}`
      : `${supplier.source === 'regular' ? 'Regular' : 'Express'} ${label.toLowerCase()}`;
  const size = how === 'set' ? amount : Math.abs(amount);
  const written = {
    rate: `${format.number(size * 100, 3)}%`,
    money: `${format.price(size)} a unit`,
    time: format.periods(size, form.unit),
    units: `${format.number(size)} units`,
    factor: `${format.number(size)} × as fitted`,
  }[isPercentage(form) ? 'rate' : figure];
  const verb = how === 'set' ? 'set to ' : amount < 0 ? '−' : '+';
  return `${ofSupplier ? ofWhom : label} ${verb}${written}`;
}
