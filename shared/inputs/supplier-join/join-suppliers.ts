import type { Steps } from '../../basics/steps.ts';
import { SOURCES, type Source } from '../../supply/suppliers.ts';
import type { IsoDate, Period } from '../../time/calendar.ts';
import { lengthInPeriods, wholePeriods, type Duration } from '../../time/duration.ts';
import type { SupplierInput } from '../item-input.ts';
import { DEFAULTS_ITEM, type ItemFields } from '../item-settings.ts';
import type { KeyedTables } from '../join-tables.ts';
import { sourceOfOrder } from '../order-source.ts';
import type { Receipt } from '../receipt.ts';
import { supplierFieldsOf, type SupplierFields, type SupplierRow } from '../supplier-columns.ts';
import { buysFrom, supplierKey, supplierName } from '../suppliers.ts';
import { learnDelays } from './delay-pmf.ts';
import type { StatedLeadTime } from './deliveries.ts';
import { DeliveryLog } from './delivery-record.ts';
import { cycleOf, type AssumedDate } from './order-calendar.ts';

/** What a supplier gives to each item that buys from it in one role. The items share one object. */
export interface RoleTerms {
  /** As the items first spell it. */
  name: string;
  leadTime?: Duration;
  /** Unset where there is nothing to say. */
  input?: SupplierInput;
}

export interface SupplierRole {
  /** Its rows, one laid over the other. */
  fields: SupplierFields;
  terms: RoleTerms;
  itemCount: number;
  /** Those that its items have, by their length in whole days. */
  leadTimes: Map<number, Duration>;
  lastOpenOrderDate?: IsoDate;
  assumedDate?: AssumedDate;
}

export interface JoinedSupplier {
  name: string;
  itemCount: number;
  /** Empty where only a row or a receipt names it. */
  roles: Partial<Record<Source, SupplierRole>>;
  log: DeliveryLog;
}

/** By `supplierKey`: those that items buy from, then those that only rows or receipts name. */
export type JoinedSuppliers = ReadonlyMap<string, JoinedSupplier>;

export interface SupplierTables extends Omit<KeyedTables<unknown>, 'orderFaults'> {
  /** By `supplierRowKey`. */
  suppliers: ReadonlyMap<string, SupplierRow>;
  receipts: { values(): Iterable<Receipt> };
}

interface PlanDate {
  date: IsoDate;
  period: Period;
}

/** Gathers what the tables say of each supplier, as it is known on the plan's date. */
export function* joinSuppliers(tables: SupplierTables, plan: PlanDate): Steps<JoinedSuppliers> {
  const join = new SupplierJoin(tables, plan);
  for (const item of tables.items.keys()) if (item !== DEFAULTS_ITEM) yield join.addItem(item);
  for (const item of tables.histories.keys()) {
    if (item !== DEFAULTS_ITEM && !tables.items.has(item)) yield join.addItem(item);
  }
  for (const { supplier } of tables.suppliers.values()) yield void join.named(supplier);
  for (const receipt of tables.receipts.values()) yield join.addReceipt(receipt);
  for (const supplier of join.suppliers.values()) yield setInputs(supplier, plan);
  return join.suppliers;
}

export function isInUse({ itemCount }: JoinedSupplier): boolean {
  return itemCount > 0;
}

export function namesInUse(suppliers: JoinedSuppliers): string[] {
  return [...suppliers.values()].filter(isInUse).map(({ name }) => name);
}

/** The name of the item's supplier in that role, or undefined where it has none. */
export function nameInRole(
  own: ItemFields | undefined,
  defaults: ItemFields | undefined,
  source: Source,
): string | undefined {
  const layers = [own ?? {}, defaults ?? {}];
  const deciding =
    layers.find((fields) => fields[`${source}Supplier`] !== undefined) ??
    layers.find((fields) => buysFrom(fields, source));
  return deciding && buysFrom(deciding, source) ? supplierName(deciding, source) : undefined;
}

class SupplierJoin {
  readonly suppliers = new Map<string, JoinedSupplier>();
  readonly #tables: SupplierTables;
  readonly #plan: PlanDate;
  readonly #defaults: ItemFields | undefined;
  readonly #usualLeadTimes = new Map<JoinedSupplier, StatedLeadTime[]>();

  constructor(tables: SupplierTables, plan: PlanDate) {
    this.#tables = tables;
    this.#plan = plan;
    this.#defaults = tables.items.get(DEFAULTS_ITEM);
  }

  named(name: string): JoinedSupplier {
    let supplier = this.suppliers.get(supplierKey(name));
    if (!supplier) {
      supplier = { name: name.trim() || name, itemCount: 0, roles: {}, log: new DeliveryLog() };
      this.suppliers.set(supplierKey(name), supplier);
    }
    return supplier;
  }

  addItem(item: string): void {
    const own = this.#tables.items.get(item);
    const settings: ItemFields = {};
    const roles: JoinedSupplier['roles'] = {};
    let counted: JoinedSupplier | undefined;
    for (const source of SOURCES) {
      const name = nameInRole(own, this.#defaults, source);
      if (name === undefined) continue;
      const supplier = this.named(name);
      if (supplier !== counted) supplier.itemCount++;
      counted = supplier;
      const role = (roles[source] = this.#roleOf(supplier, source));
      role.itemCount++;
      const leadTime = this.#leadTimeOf(own, role, source);
      if (leadTime) role.leadTimes.set(this.#daysIn(leadTime), leadTime);
      settings[`${source}Supplier`] = name;
      settings[`${source}LeadTime`] = leadTime;
    }
    for (const order of this.#tables.openOrders.get(item) ?? []) {
      const source = order.orderDate && sourceOfOrder(order, settings, this.#plan.period);
      const role = source ? roles[source] : undefined;
      if (role && (order.orderDate ?? '') > (role.lastOpenOrderDate ?? '')) {
        role.lastOpenOrderDate = order.orderDate;
      }
    }
  }

  addReceipt(receipt: Receipt): void {
    const supplier = this.named(receipt.supplier);
    const ofItem = receipt.item === undefined ? [] : this.#statedFor(receipt.item, supplier);
    supplier.log.add(receipt, ofItem.length > 0 ? ofItem : this.#usual(supplier), this.#plan);
  }

  #roleOf({ name, roles }: JoinedSupplier, source: Source): SupplierRole {
    if (roles[source]) return roles[source];
    const fields = supplierFieldsOf(this.#tables.suppliers, name, source);
    const terms = { name, leadTime: fields.leadTime };
    return (roles[source] = { fields, terms, itemCount: 0, leadTimes: new Map() });
  }

  #leadTimeOf(
    own: ItemFields | undefined,
    role: SupplierRole,
    source: Source,
  ): Duration | undefined {
    const field = `${source}LeadTime` as const;
    return own?.[field] ?? role.fields.leadTime ?? this.#defaults?.[field];
  }

  /** The item's lead times with that supplier: none if it is unknown or bought elsewhere. */
  #statedFor(item: string, supplier: JoinedSupplier): StatedLeadTime[] {
    const own = this.#tables.items.get(item);
    if (!own && !this.#tables.histories.has(item)) return [];
    return SOURCES.flatMap((source) => {
      const [name, role] = [nameInRole(own, this.#defaults, source), supplier.roles[source]];
      if (!role || name === undefined || this.named(name) !== supplier) return [];
      return { source, leadTime: this.#leadTimeOf(own, role, source) };
    });
  }

  /** In each role its row's lead time, if any item goes by that, and otherwise those of its items. */
  #usual(supplier: JoinedSupplier): StatedLeadTime[] {
    let stated = this.#usualLeadTimes.get(supplier);
    if (stated) return stated;
    stated = SOURCES.flatMap((source): StatedLeadTime[] => {
      const role = supplier.roles[source];
      if (!role) return [];
      const { leadTime } = role.fields;
      if (role.leadTimes.size === 0 || (leadTime && role.leadTimes.has(this.#daysIn(leadTime)))) {
        return [{ source, leadTime }];
      }
      return Array.from(role.leadTimes.values(), (each) => ({ source, leadTime: each }));
    });
    this.#usualLeadTimes.set(supplier, stated);
    return stated;
  }

  #daysIn({ amount, unit }: Duration): number {
    return wholePeriods({ amount, unit: unit === 'period' ? this.#plan.period : unit }, 'day');
  }
}

function setInputs({ roles, log }: JoinedSupplier, plan: PlanDate): void {
  for (const source of SOURCES) {
    const role = roles[source];
    if (!role) continue;
    const { closed, productionTime, receivingTime, leadTimeSd } = role.fields;
    const lastOrdered = { openOrder: role.lastOpenOrderDate, receipt: log.lastOrderDate[source] };
    const { assumed, ...cycle } = cycleOf(role.fields, lastOrdered, plan);
    const typedSd = leadTimeSd && lengthInPeriods(leadTimeSd, plan.period);
    const delayPmf = learnDelays(log.delayCounts[source], typedSd, leastSlack(role, plan.period));
    const input: SupplierInput = { ...cycle, closed, productionTime, receivingTime, delayPmf };
    const given = Object.entries(input).filter(([, value]) => value !== undefined);
    if (given.length > 0) role.terms.input = Object.fromEntries(given);
    role.assumedDate = assumed;
  }
}

/** In periods. Receiving may use it up, so then none is counted on. */
function leastSlack({ leadTimes, fields }: SupplierRole, period: Period): number {
  const slacks = Array.from(
    leadTimes.values(),
    (time) => wholePeriods(time, period) - lengthInPeriods(time, period),
  );
  return slacks.length === 0 || fields.receivingTime ? 0 : Math.max(Math.min(...slacks), 0);
}
