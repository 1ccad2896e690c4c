import { app, dialog, type BrowserWindow } from 'electron';
import { InputError } from '../../shared/basics/input-error.ts';
import { listBackups, restoreBackup, setAsideDatabase, type Backup } from '../store/backups.ts';
import { StoreError } from '../store/store-error.ts';
import type { Log } from './log.ts';
import { claimDataFolder } from './single-instance.ts';
import type { Workspace } from './workspace.ts';

interface Remedy {
  label: string;
  apply(): void;
}

export function describeBackup({ madeAt }: Backup, locale: string): string {
  return madeAt.toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
}

/**
 * Opens the workspace, offering remedies until one works. False when the planner quits instead, or
 * when another instance turns out to have it.
 */
export async function openOrRecover(
  workspace: Workspace,
  locale: string,
  log: Log,
): Promise<boolean> {
  const { folder } = workspace;
  const tried = new Set<string>();
  let isDatabaseUnusable = false;

  function offerRemedies({ message }: InputError): Promise<Remedy | undefined> {
    if (!isDatabaseUnusable) return ask(message, [{ label: 'Try Again', apply: () => undefined }]);
    const startEmpty = {
      label: 'Set It Aside and Start Empty',
      apply: () => setAsideDatabase(folder),
    };
    const backup = listBackups(folder).find(({ path }) => !tried.has(path));
    if (!backup) {
      const note = 'No usable backup was found. You can start empty, and nothing is deleted.';
      return ask(`${message}\n\n${note}`, [startEmpty]);
    }
    const restore = {
      label: `Restore the Backup of ${describeBackup(backup, locale)}`,
      apply() {
        tried.add(backup.path);
        restoreBackup(folder, backup.path);
      },
    };
    return ask(message, [restore, startEmpty]);
  }

  let remedy: Remedy | undefined;
  do {
    try {
      if (!claimDataFolder()) return false;
      remedy?.apply();
      workspace.open();
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error instanceof StoreError) {
        log.failure('Opening the database', error);
        isDatabaseUnusable = error.fault === 'damaged' || error.fault === 'newer';
      }
      remedy = await offerRemedies(error);
    }
  } while (remedy);
  return false;
}

async function ask(detail: string, remedies: Remedy[]): Promise<Remedy | undefined> {
  const { response } = await dialog.showMessageBox({
    type: 'error',
    title: app.name,
    message: 'Basesurge cannot open your data',
    detail,
    buttons: [...remedies.map(({ label }) => label), 'Quit'],
    // Enter must not swap a database unread.
    defaultId: remedies.length,
    cancelId: remedies.length,
  });
  return remedies.at(response);
}

export async function confirmRestore(window: BrowserWindow, description: string): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'question',
    title: app.name,
    message: `Restore the backup of ${description}?`,
    detail: 'Every scenario goes back to how it was then. Your present data is kept, not deleted.',
    buttons: ['Restore', 'Cancel'],
    defaultId: 1,
    cancelId: 1,
  });
  return response === 0;
}
