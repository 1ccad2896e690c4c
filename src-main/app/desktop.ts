import { Menu, app, nativeTheme, session, shell, dialog, type BrowserWindow } from 'electron';
import type { MenuCommand } from '../../shared/api/contract.ts';
import type { Platform } from '../services/platform.ts';
import { listBackups, restoreBackup, type Backup } from '../store/backups.ts';
import { serveRenderer } from './app-protocol.ts';
import { BUILT } from './built-files.ts';
import { electronPlatform } from './electron-platform.ts';
import { answerWindow } from './ipc.ts';
import type { Log } from './log.ts';
import { MainWindow } from './main-window.ts';
import { THEMES, menuTemplate, type Theme } from './menu.ts';
import { confirmRestore, describeBackup, openOrRecover } from './recovery.ts';
import { replyWith } from './replies.ts';
import { Workspace } from './workspace.ts';

/** Backups are made in the background, and the menu lists them. */
const BACKUP_LIST_REFRESH_MS = 15_000;

/** The running app: its window and its menu, on the planner's workspace. */
export class Desktop {
  readonly window = new MainWindow();
  readonly #log: Log;
  readonly #platform: Platform;
  readonly #workspace: Workspace;
  #shownMenu = '';

  constructor(log: Log) {
    this.#log = log;
    this.#platform = electronPlatform(this.window.native, (event) => this.window.send(event), log);
    this.#workspace = new Workspace(app.getPath('userData'), this.#platform, log);
    serveRenderer(session.defaultSession, BUILT.renderer);
    answerWindow(this.window, this.#workspace, log);
  }

  /** False when the data could not be opened and the planner chose to quit. */
  async start(): Promise<boolean> {
    if (!(await this.#openWorkspace())) return false;
    const { preferences } = await this.#workspace.services.handlers.appState({});
    this.#showTheme(THEMES.find((theme) => theme === preferences.theme) ?? 'system');
    setInterval(() => this.#showMenu(), BACKUP_LIST_REFRESH_MS);
    this.window.native.on('close', () => {
      void this.#remember('window', JSON.stringify(this.window.bounds));
    });
    this.window.native.webContents.on('render-process-gone', (_, { reason }) => {
      this.#log.write('error', `The window's process stopped: ${reason}`);
      void this.window.reloadAfterCrash();
    });
    this.#workspace.services.getReady();
    await this.window.open(preferences.window);
    return true;
  }

  stop(): Promise<void> {
    return this.#workspace.close();
  }

  openScenarioFile(path: string): Promise<void> {
    return this.#attempt('openScenarioFile', () => this.#workspace.services.openScenarioFile(path));
  }

  #openWorkspace(): Promise<boolean> {
    return openOrRecover(this.#workspace, this.#platform.locale, this.#log);
  }

  async #obey(command: MenuCommand): Promise<void> {
    if (command === 'undo' || command === 'redo') return this.window.undoOrRedo(command);
    const theme = THEMES.find((name) => command === `theme-${name}`);
    if (!theme) return this.window.send({ type: 'command', command });
    this.#showTheme(theme);
    await this.#remember('theme', theme);
  }

  #showTheme(theme: Theme): void {
    nativeTheme.themeSource = theme;
    this.#showMenu();
  }

  #showMenu(): void {
    const backups = listBackups(this.#workspace.folder);
    // Replacing a menu closes it under the pointer, so only a change does.
    const contents = JSON.stringify([backups, nativeTheme.themeSource]);
    if (contents === this.#shownMenu) return;
    this.#shownMenu = contents;
    const template = menuTemplate({
      isMac: process.platform === 'darwin',
      isPackaged: app.isPackaged,
      theme: nativeTheme.themeSource,
      backups: backups.map((backup) => ({
        label: `${describeBackup(backup, this.#platform.locale)} (${backup.label})`,
        restore: () => void this.#attempt('restoreBackup', () => this.#restore(backup)),
      })),
      send: (command) => void this.#obey(command),
      showLog: () => shell.showItemInFolder(this.#log.path),
      showDataFolder: () => void shell.openPath(this.#workspace.folder),
      showAbout: () => void showAbout(this.window.native),
    });
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }

  async #restore(backup: Backup): Promise<void> {
    const description = describeBackup(backup, this.#platform.locale);
    if (!(await confirmRestore(this.window.native, description))) return;
    await this.#workspace.close();
    try {
      restoreBackup(this.#workspace.folder, backup.path);
      this.#log.write('info', 'Restored a backup');
    } finally {
      this.#showMenu();
      if (await this.#openWorkspace()) await this.window.load();
      else app.quit();
    }
  }

  #remember(key: string, value: string): Promise<void> {
    return this.#attempt('setPreference', () =>
      this.#workspace.services.handlers.setPreference({ key, value }),
    );
  }

  /** For work that the window did not ask for, so that a failure still reaches the planner. */
  async #attempt(operation: string, work: () => unknown): Promise<void> {
    const reply = await replyWith(work, (error) => this.#log.failure(operation, error));
    if (reply.ok || reply.kind === 'cancelled') return;
    this.window.send({ type: 'notice', tone: 'error', message: reply.message });
  }
}

/** For Windows and Linux. Electron's own panel shows no version on Linux. */
async function showAbout(window: BrowserWindow): Promise<void> {
  await dialog.showMessageBox(window, {
    type: 'info',
    title: `About ${app.name}`,
    message: `${app.name} ${app.getVersion()}`,
    detail: `Free software under the MIT licence, on Electron ${process.versions.electron}.`,
  });
}
