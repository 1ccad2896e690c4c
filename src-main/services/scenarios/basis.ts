import type { PlanContext } from '../../../shared/inputs/item-input.ts';
import { weekdaysOnlyOf } from '../../../shared/inputs/working-days.ts';
import { planDateOf, type ScenarioInputs } from '../../../shared/scenario/scenario-inputs.ts';
import { periodStart, type IsoDate } from '../../../shared/time/calendar.ts';
import { digestOf } from '../../digest.ts';
import type { JobPool } from '../../jobs/pool.ts';
import type { StoredHistory } from '../../store/histories.ts';
import type { Store } from '../../store/store.ts';

export interface Environment {
  store: Store;
  pool: JobPool;
  engineVersion: string;
  locale: string;
}

/** What all the items' results depend on. There is no plan without a history. */
export interface Basis {
  history: StoredHistory;
  context: PlanContext;
  /** The first day of the period that holds the plan's date. */
  thisPeriod: IsoDate;
  engineVersion: string;
  /** Of the engine's version and the context, but for what is pooled. */
  hash: string;
  /** Of the inputs that were pooled, and of what an item takes from that: alone, or in each group. */
  pooling?: { inputs: string; alone: string; groups: ReadonlyMap<string, string> };
}

/** Takes over from an `earlier` basis what has not changed. */
export async function basisOf(
  { historyId, details }: ScenarioInputs,
  environment: Environment,
  earlier?: Basis,
): Promise<Basis | undefined> {
  if (historyId === null) return undefined;
  const { store, engineVersion, locale } = environment;
  const same = earlier?.history.id === historyId ? earlier : undefined;
  const history = same?.history ?? (await store.histories.read(historyId));
  const { calendar } = history.summary;
  const date = planDateOf(details, calendar);
  const weekdaysOnly = weekdaysOnlyOf(history.summary, details.workingDays);
  const context = { calendar, date, weekdaysOnly, locale, currency: details.currency };
  const thisPeriod = periodStart(calendar, date);
  return { history, context, thisPeriod, engineVersion, hash: digestOf([engineVersion, context]) };
}
