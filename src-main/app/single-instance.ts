import { app } from 'electron';
import { mkdtempSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';

/** Two instances would share one database, so a second hands its arguments to the first. */
export function isOnlyInstance(): boolean {
  // The lock is a file in the data folder, so it is also refused when nothing can be written
  // there. The app must then go on, to say so, rather than vanish.
  return app.requestSingleInstanceLock() || !isWritable(app.getPath('userData'));
}

function isWritable(folder: string): boolean {
  try {
    rmdirSync(mkdtempSync(join(folder, 'probe-')));
    return true;
  } catch {
    return false;
  }
}
