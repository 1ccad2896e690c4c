import { app } from 'electron';
import { mkdirSync, mkdtempSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { explainStoreFailure } from '../store/store-error.ts';

/**
 * Two instances must not share one database. False when another has the data folder: that one has
 * then been handed this launch's arguments. Throws a StoreError when nothing can be written there.
 */
export function claimDataFolder(): boolean {
  if (app.hasSingleInstanceLock() || app.requestSingleInstanceLock()) return true;
  // The lock is a file in the folder, so a read-only folder or a full disk refuses it too.
  const folder = app.getPath('userData');
  try {
    mkdirSync(folder, { recursive: true });
    rmdirSync(mkdtempSync(join(folder, 'probe-')));
    return false;
  } catch (error) {
    throw explainStoreFailure(error, folder);
  }
}

/** With a folder that cannot be written the app must go on, to say so, rather than vanish. */
export function isOnlyInstance(): boolean {
  try {
    return claimDataFolder();
  } catch {
    return true;
  }
}
