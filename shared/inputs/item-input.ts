import type { HistoryCalendar, ItemHistory } from '../demand/history.ts';
import type { KnownDemand } from '../demand/known-demand.ts';
import type { PooledDemand } from '../demand/pooling/pool-demand.ts';
import type { PolicyName } from '../policy/policies/policies.ts';
import type { PolicyParameters } from '../simulation/order-rule.ts';
import type { DelayPmf } from '../supply/delays.ts';
import type { SupplierCalendar } from '../supply/schedule.ts';
import type { Source } from '../supply/suppliers.ts';
import type { IsoDate } from '../time/calendar.ts';
import type { Duration } from '../time/duration.ts';
import type { ItemSettings } from './item-settings.ts';
import type { OpenOrder } from './open-order.ts';

/** What is learnt from the items together. */
export interface Pooled extends PooledDemand {
  /** The standard deviations of stock to add so that typed targets are met, for each kind of item. */
  safety: Partial<Record<string, number>>;
}

/** What all the items of a plan have in common. */
export interface PlanContext {
  calendar: HistoryCalendar;
  /** The day on which the orders are placed: as a rule, the first of the period being planned. */
  date: IsoDate;
  /** The business neither orders nor takes deliveries on Saturdays and Sundays. */
  weekdaysOnly?: boolean;
  pooled?: Pooled;
  /** For the sentences in the plan. */
  locale: string;
  currency?: string;
}

/** What the suppliers and the receipts tables say of one of an item's suppliers, besides what is in its settings. */
export interface SupplierInput extends SupplierCalendar {
  /** In the plan's periods. Unset where the supplier is not known to be late. */
  delayPmf?: DelayPmf;
  /** Set where it takes the place of the one in the item's settings. */
  receivingTime?: Duration;
}

/** With the context, all that an item's plan depends on. */
export interface ItemInput {
  /** With the defaults already filled in. */
  settings: ItemSettings;
  history?: ItemHistory;
  known?: KnownDemand;
  /** The item that has taken over its history and its stock. It is then discontinued. */
  replacedBy?: string;
  openOrders: OpenOrder[];
  suppliers?: Partial<Record<Source, SupplierInput>>;
  /** Quantities that the planner typed over the suggested ones. */
  overrides?: Partial<Record<Source, number>>;
  /** Stock on hand is the app's placeholder 0, so no shortage warning is given. */
  stockIsPlaceholder?: boolean;
  /** The item's policy in the last plan placed before this period. */
  previous?: { date: IsoDate; policy: PolicyName; parameters: PolicyParameters };
}
