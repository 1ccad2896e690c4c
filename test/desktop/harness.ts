import { _electron, test as base, expect } from '@playwright/test';
import type { ElectronApplication, JSHandle, Page } from '@playwright/test';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sandboxSwitches } from '../../scripts/electron-runtime.ts';
import { unpackagedApp } from '../../scripts/unpackaged-app.ts';
import type { MenuCommand, Method, Reply, Request, Response } from '../../shared/api/contract.ts';

export { expect };

export interface LaunchOptions {
  /** The app's data folder, to start again on what an earlier launch left. A new one by default. */
  dataFolder?: string;
  /** Of the page, without the window's frame. */
  size?: { width: number; height: number };
  args?: string[];
  env?: Record<string, string>;
}

let command: string[] | undefined;

/** The packaged app that `npm run test:desktop` names, or else the bundles in out/ as they are. */
export function appCommand(dataFolder: string): string[] {
  const packaged = process.env.BASESURGE_EXECUTABLE;
  command ??= packaged ? [packaged] : unpackagedApp();
  return [...command, ...sandboxSwitches(), '--disable-gpu', `--user-data-dir=${dataFolder}`];
}

/** The same numbers and dates on every machine. */
export const APP_ENVIRONMENT = { ...process.env, LANG: 'en_US.UTF-8', LANGUAGE: '', LC_ALL: '' };

export function temporaryFolder(): string {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'basesurge-')));
  temporaryFolders.push(folder);
  return folder;
}

const temporaryFolders: string[] = [];
process.on('exit', () => {
  for (const folder of temporaryFolders)
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

/** The real app, driven as a planner drives it. Only the system's dialogs are answered for them. */
export class RunningApp {
  readonly electron: ElectronApplication;
  readonly page: Page;
  readonly dataFolder: string;
  /** What the page has thrown or logged as an error, a breach of its security policy included. */
  readonly errors: string[] = [];

  constructor(electron: ElectronApplication, page: Page, dataFolder: string) {
    this.electron = electron;
    this.page = page;
    this.dataFolder = dataFolder;
    page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
    page.on('console', (message) => {
      if (message.type() === 'error') this.errors.push(message.text());
    });
  }

  /** From now on, the Open dialog chooses this file. null cancels it. */
  async answerOpenDialog(path: string | null): Promise<void> {
    await this.electron.evaluate(({ dialog }, path) => {
      dialog.showOpenDialog = async () => ({ canceled: !path, filePaths: path ? [path] : [] });
    }, path);
  }

  /** From now on, the Save dialog chooses this file. null cancels it. */
  async answerSaveDialog(path: string | null): Promise<void> {
    await this.electron.evaluate(({ dialog }, path) => {
      dialog.showSaveDialog = async () => ({ canceled: !path, filePath: path ?? '' });
    }, path);
  }

  /** Clicks an item of the native menu. Playwright's key presses reach only the page. */
  async menu(id: MenuCommand | 'show-log'): Promise<void> {
    await this.electron.evaluate(({ Menu }, id) => {
      const item = Menu.getApplicationMenu()?.getMenuItemById(id);
      if (!item) throw new Error(`The menu has no item ${id}`);
      item.click();
    }, id);
  }

  /** Makes a request as the window does. */
  reply<M extends Method>(method: M, request: Request<M>): Promise<Reply<Response<M>>> {
    return this.page.evaluate(([m, r]) => window.basesurge.call(m, r), [method, request]);
  }

  /** As `reply`, but throws unless it succeeds: for setting a test up and checking behind it. */
  async call<M extends Method>(method: M, request: Request<M>): Promise<Response<M>> {
    const reply = await this.reply(method, request);
    if (!reply.ok) throw new Error(`${method} was ${reply.kind}: ${reply.message}`);
    return reply.value;
  }

  /** Waits until no work but a backtest is running, and every item of the scenario is solved. */
  async solved(scenarioId: number): Promise<void> {
    const workLeft = async () =>
      (await this.call('appState', {})).tasks.filter(({ label }) => !/^Replaying/.test(label))
        .length + (await this.call('planningState', { scenarioId })).staleCount;
    await expect.poll(workLeft, { timeout: 200_000, intervals: [100, 250] }).toBe(0);
  }

  /** What a handle from `electron.evaluateHandle` holds now. Its own `jsonValue` can be lost. */
  read<Value>(handle: JSHandle<Value>): Promise<Value> {
    return this.electron.evaluate((_, value) => value, handle);
  }

  async resize(size: { width: number; height: number }): Promise<void> {
    await this.electron.evaluate(({ BrowserWindow }, { width, height }) => {
      const [window] = BrowserWindow.getAllWindows();
      window.unmaximize();
      window.setContentSize(width, height);
    }, size);
    await this.page.waitForFunction((width) => innerWidth === width, size.width);
  }

  close(): Promise<void> {
    return this.electron.close();
  }
}

/**
 * The inspector interrupts a busy main process wherever it is, and its answer can then be lost
 * ("promise was garbage collected"). So what a test evaluates there waits for the event loop.
 */
function evaluateBetweenTasks(electron: ElectronApplication): void {
  for (const method of ['evaluate', 'evaluateHandle'] as const) {
    const atOnce = electron[method].bind(electron);
    electron[method] = (work, arg) => {
      const later = `return new Promise((go) => setImmediate(go)).then(() => (${work})(...arguments))`;
      return atOnce(new Function(later), arg);
    };
  }
}

/** Looks in every frame, where a locator would look ever less often, up to half a second late. */
export async function untilDrawn(page: Page, selector: string): Promise<void> {
  const isDrawn = (selector) => document.querySelector(selector) !== null;
  await page.waitForFunction(isDrawn, selector, { timeout: 120_000 });
}

/** For scripts. Tests use the `launch` fixture, which also closes the app. */
export async function launchApp(options: LaunchOptions = {}): Promise<RunningApp> {
  const dataFolder = options.dataFolder ?? temporaryFolder();
  const [executablePath, ...args] = appCommand(dataFolder);
  const electron = await _electron.launch({
    executablePath,
    args: [...args, ...(options.args ?? [])],
    env: { ...APP_ENVIRONMENT, ...options.env },
    chromiumSandbox: sandboxSwitches().length === 0,
    // Otherwise Playwright overrides the app's own theme.
    colorScheme: null,
    timeout: 120_000,
  });
  evaluateBetweenTasks(electron);
  const page = await electron.firstWindow({ timeout: 120_000 });
  const app = new RunningApp(electron, page, dataFolder);
  // The status bar shows once the page has heard from the main process.
  await untilDrawn(page, 'footer.status-bar');
  if (options.size) await app.resize(options.size);
  return app;
}

/** A test fails if its page logged an error. One that expects some empties `app.errors`. */
export const test = base.extend<{ launch: typeof launchApp; app: RunningApp }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
  async launch({}, use, testInfo) {
    const apps: RunningApp[] = [];
    await use(async (options) => {
      const app = await launchApp(options);
      apps.push(app);
      return app;
    });
    for (const app of apps.filter(({ page }) => !page.isClosed())) {
      if (testInfo.status !== testInfo.expectedStatus) {
        await app.page.screenshot({ path: testInfo.outputPath('failure.png') }).catch(() => {});
      }
      await app.close();
    }
    expect(apps.flatMap(({ errors }) => errors)).toEqual([]);
  },
  app: async ({ launch }, use) => use(await launch({ size: { width: 1280, height: 720 } })),
});
