import { Backtests } from './backtests.ts';
import { backUpDaily } from './backups.ts';
import { Connection } from './connection.ts';
import { Histories } from './histories.ts';
import { openDatabase } from './open-database.ts';
import { openResultCache } from './open-result-cache.ts';
import { PlacedLines } from './placed-lines.ts';
import { Preferences } from './preferences.ts';
import { Results } from './results.ts';
import { Scenarios } from './scenarios.ts';
import { explainStoreFailure } from './store-error.ts';
import { tidy } from './tidy.ts';

export interface Store {
  folder: string;
  scenarios: Scenarios;
  histories: Histories;
  placedLines: PlacedLines;
  results: Results;
  backtests: Backtests;
  preferences: Preferences;
  /** Frees the space that the last run's Undo held. No change may be under way. */
  tidy(signal: AbortSignal): Promise<void>;
  backUpDaily(now: Date): Promise<void>;
  close(): void;
}

/** Opens the database in `folder`, creating both if need be. Throws a StoreError if it cannot. */
export function openStore(folder: string): Store {
  const database = openDatabase(folder);
  let cache: ReturnType<typeof openResultCache>;
  try {
    cache = openResultCache(folder);
  } catch (error) {
    database.close();
    throw explainStoreFailure(error, folder);
  }
  const connection = new Connection(database);
  const scenarios = new Scenarios(connection);
  const results = new Results(new Connection(cache));
  return {
    folder,
    scenarios,
    histories: new Histories(connection),
    placedLines: new PlacedLines(connection),
    results,
    backtests: new Backtests(connection),
    preferences: new Preferences(connection),
    async tidy(signal) {
      await tidy(connection, signal);
      await results.keepOnly(
        scenarios.list().map(({ id }) => id),
        signal,
      );
      await results.prune(0, signal);
    },
    backUpDaily: (now) => backUpDaily(database, folder, now),
    close() {
      database.close();
      cache.close();
    },
  };
}
