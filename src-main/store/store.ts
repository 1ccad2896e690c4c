import { backUpDaily } from './backups.ts';
import { Connection } from './connection.ts';
import { Histories } from './histories.ts';
import { openDatabase } from './open-database.ts';
import { PlacedLines } from './placed-lines.ts';
import { Preferences } from './preferences.ts';
import { Results } from './results.ts';
import { Scenarios } from './scenarios.ts';
import { tidy } from './tidy.ts';

export interface Store {
  folder: string;
  scenarios: Scenarios;
  histories: Histories;
  placedLines: PlacedLines;
  results: Results;
  preferences: Preferences;
  /** Frees the space that the last run's Undo held. No change may be under way. */
  tidy(signal: AbortSignal): Promise<void>;
  backUpDaily(now: Date): Promise<void>;
  close(): void;
}

/** Opens the database in `folder`, creating both if need be. Throws a StoreError if it cannot. */
export function openStore(folder: string): Store {
  const database = openDatabase(folder);
  const connection = new Connection(database);
  return {
    folder,
    scenarios: new Scenarios(connection),
    histories: new Histories(connection),
    placedLines: new PlacedLines(connection),
    results: new Results(connection),
    preferences: new Preferences(connection),
    tidy: (signal) => tidy(connection, signal),
    backUpDaily: (now) => backUpDaily(database, folder, now),
    close: () => void database.close(),
  };
}
