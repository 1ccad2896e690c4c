import { app, dialog, shell, type BrowserWindow } from 'electron';
import { dirname, join } from 'node:path';
import type { AppEvent } from '../../shared/api/contract.ts';
import type { IsoDate } from '../../shared/time/calendar.ts';
import type { Platform } from '../services/platform.ts';
import type { Log } from './log.ts';
import { printToPdf } from './print-to-pdf.ts';

export function electronPlatform(
  window: BrowserWindow,
  emit: (event: AppEvent) => void,
  log: Log,
): Platform {
  let lastFolder: string | undefined;
  function chosen(path: string | undefined): string | null {
    if (!path) return null;
    lastFolder = dirname(path);
    return path;
  }

  return {
    version: app.getVersion(),
    locale: systemLocale(),
    today,
    async chooseFileToOpen({ title, types }) {
      const { filePaths } = await dialog.showOpenDialog(window, {
        title,
        defaultPath: lastFolder ?? documentsFolder(),
        filters: [...types, { name: 'All files', extensions: ['*'] }],
        properties: ['openFile'],
      });
      return chosen(filePaths[0]);
    },
    async chooseFileToSave({ title, types, fileName }) {
      const { filePath } = await dialog.showSaveDialog(window, {
        title,
        defaultPath: join(lastFolder ?? documentsFolder(), fileName),
        filters: types,
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      return chosen(filePath);
    },
    reveal: (path) => shell.showItemInFolder(path),
    printToPdf,
    emit,
    logFailure: (work, error) => log.failure(work, error),
  };
}

function documentsFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    // Windows has none while it is redirected to a share or to OneDrive that cannot be reached.
    return app.getPath('home');
  }
}

/** The region's formats, which need not be those of the system's language. */
function systemLocale(): string {
  try {
    const [region] = app.getSystemLocale().split('@');
    return Intl.NumberFormat.supportedLocalesOf(region)[0] ?? app.getLocale();
  } catch {
    // Linux's "C" is no language tag.
    return app.getLocale();
  }
}

function today(): IsoDate {
  const now = new Date();
  const midnight = Date.UTC(now.getFullYear(), now.getMonth(), now.getDate());
  return new Date(midnight).toISOString().slice(0, 10);
}
