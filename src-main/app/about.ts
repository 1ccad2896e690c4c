import { app, dialog, type BrowserWindow } from 'electron';

/** For Windows and Linux. Electron's own panel shows no version on Linux. */
export async function showAbout(window: BrowserWindow): Promise<void> {
  await dialog.showMessageBox(window, {
    type: 'info',
    title: `About ${app.name}`,
    message: `${app.name} ${app.getVersion()}`,
    detail: `Free software under the MIT licence, on Electron ${process.versions.electron}.`,
  });
}
