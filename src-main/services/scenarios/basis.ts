import type { PortfolioSeason } from '../../../shared/demand/portfolio-season.ts';
import type { PlanContext } from '../../../shared/inputs/item-input.ts';
import { weekdaysOnlyOf } from '../../../shared/inputs/working-days.ts';
import { planDateOf, type ScenarioInputs } from '../../../shared/scenario/scenario-inputs.ts';
import { periodIndex, periodStart, type IsoDate } from '../../../shared/time/calendar.ts';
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
  /** Of the context and the engine's version. */
  hash: string;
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
  const season =
    same?.context.date === date ? same.context.season : await seasonOn(date, history, environment);
  const weekdaysOnly = weekdaysOnlyOf(history.summary, details.workingDays);
  const context = { calendar, date, weekdaysOnly, season, locale, currency: details.currency };
  const thisPeriod = periodStart(calendar, date);
  return { history, context, thisPeriod, engineVersion, hash: digestOf([engineVersion, context]) };
}

/** A plan dated inside the history may not know the demand that came after. */
async function seasonOn(
  date: IsoDate,
  history: StoredHistory,
  { store, pool }: Environment,
): Promise<PortfolioSeason> {
  const { first, period, periodCount } = history.summary.calendar;
  const before = periodIndex(first, period, date);
  if (before >= periodCount) return history.season;
  const packed = await store.histories.pack(history);
  return pool.run('storedSeason', { history: packed, before }, { urgent: true });
}
