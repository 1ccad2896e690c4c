import { Menu, app, dialog } from 'electron';
import { join } from 'node:path';
import { registerScheme } from './app/app-protocol.ts';
import { Desktop } from './app/desktop.ts';
import { Log } from './app/log.ts';
import { scenarioFilesIn } from './app/scenario-arguments.ts';
import { lockDown } from './app/security.ts';
import { isOnlyInstance } from './app/single-instance.ts';

const log = new Log(join(app.getPath('userData'), 'logs', 'basesurge.log'));

async function start(): Promise<Desktop | undefined> {
  await app.whenReady();
  const system = `Electron ${process.versions.electron}, ${process.platform} ${process.arch}`;
  log.write('info', `Basesurge ${app.getVersion()} started (${system})`);
  const desktop = new Desktop(log);
  app.once('will-quit', (event) => {
    event.preventDefault();
    void desktop.stop().finally(() => app.exit());
  });
  if (await desktop.start()) return desktop;
  app.quit();
  return undefined;
}

function giveUp(error: unknown): undefined {
  log.failure('Starting', error);
  dialog.showErrorBox(
    'Basesurge could not start',
    `Your data was left as it is. Please send the log, ${log.path}, with a bug report.`,
  );
  app.exit(1);
}

function run(): void {
  process.on('uncaughtException', (error) => log.failure('The main process', error));
  process.on('unhandledRejection', (error) => log.failure('The main process', error));
  registerScheme();
  lockDown();
  // Spares Electron from building its default menu.
  Menu.setApplicationMenu(null);

  const started = start().catch(giveUp);
  async function present(scenarioFiles: string[]): Promise<void> {
    const desktop = await started;
    desktop?.window.bringToFront();
    for (const path of scenarioFiles) await desktop?.openScenarioFile(path);
  }
  void present(scenarioFilesIn(process.argv, process.cwd()));
  app.on('second-instance', (_, args, folder) => void present(scenarioFilesIn(args, folder)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void present([path]);
  });
}

if (isOnlyInstance()) run();
else app.quit();
