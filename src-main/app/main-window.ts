import { BrowserWindow, Menu, app, nativeTheme, screen, type WebFrameMain } from 'electron';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import type { AppEvent } from '../../shared/api/contract.ts';
import { APP_URL } from './app-protocol.ts';
import { BUILT } from './built-files.ts';
import { CHANNELS } from './channels.ts';
import { textMenuTemplate } from './menu.ts';
import { SAFE_PREFERENCES } from './security.ts';
import { placeWindow, type WindowBounds } from './window-bounds.ts';

/** Fits a 1280 × 720 screen beside a task bar. */
const SMALLEST = { minWidth: 1024, minHeight: 600 };
const PAUSE_AFTER_CRASH_MS = 1000;

/** The app's one window. It stays hidden until `open`, and closing it ends the app. */
export class MainWindow {
  readonly native = new BrowserWindow({
    ...SMALLEST,
    title: app.name,
    // Windows and macOS take it from the executable.
    icon: process.platform === 'linux' ? BUILT.icon : undefined,
    show: false,
    webPreferences: { ...SAFE_PREFERENCES, preload: BUILT.preload, devTools: !app.isPackaged },
  });

  constructor() {
    this.native.webContents.on('context-menu', (_, target) => {
      const items = textMenuTemplate(target);
      if (items.length > 0) Menu.buildFromTemplate(items).popup({ window: this.native });
    });
  }

  async open(rememberedBounds: string | undefined): Promise<void> {
    const displays = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()];
    const workAreas = displays.map(({ workArea }) => workArea);
    const { maximized, ...bounds } = placeWindow(rememberedBounds, workAreas);
    this.native.setBounds(bounds);
    // What shows until the page has loaded, and for a moment when the window grows.
    this.native.setBackgroundColor(nativeTheme.shouldUseDarkColors ? '#17181c' : '#ffffff');
    // Closing the window cuts its loading short, which is no failure.
    const loaded = Promise.race([once(this.native, 'close'), this.load()]);
    if (maximized) this.native.maximize();
    this.native.show();
    await loaded;
  }

  /** Starts the page afresh. */
  load(): Promise<void> {
    return this.native.loadURL(APP_URL);
  }

  /** Nothing is lost, since the page holds no data of its own. */
  async reloadAfterCrash(): Promise<void> {
    // A page that crashes as it loads would otherwise keep the machine busy.
    await setTimeout(PAUSE_AFTER_CRASH_MS);
    if (!this.native.isDestroyed()) await this.load();
  }

  get bounds(): WindowBounds {
    const { native } = this;
    // Where the system ignored `maximize`, the normal bounds stay those from before it.
    const bounds = native.isNormal() ? native.getBounds() : native.getNormalBounds();
    return { ...bounds, maximized: native.isMaximized() };
  }

  bringToFront(): void {
    if (this.native.isDestroyed()) return;
    if (this.native.isMinimized()) this.native.restore();
    this.native.focus();
  }

  send(event: AppEvent): void {
    if (!this.native.isDestroyed()) this.native.webContents.send(CHANNELS.event, event);
  }

  isOwnPage(frame: WebFrameMain | null): boolean {
    if (this.native.isDestroyed()) return false;
    return frame === this.native.webContents.mainFrame && frame.url.startsWith(APP_URL);
  }

  /** While the planner types, Undo and Redo belong to the text, and otherwise to their data. */
  async undoOrRedo(command: 'undo' | 'redo'): Promise<void> {
    const page = this.native.webContents;
    const typing = await page.executeJavaScript(`document.activeElement?.matches(':read-write')`);
    if (typing) page[command]();
    else this.send({ type: 'command', command });
  }
}
