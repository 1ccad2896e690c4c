import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, ROOT } from './paths.ts';
import { fail } from './run.ts';

export interface ElectronRuntime {
  /** The unpacked distribution. */
  folder: string;
  executable: string;
  /** Only on the offline route, whose Electron cannot load the addon that better-sqlite3 ships. */
  sqliteAddon?: string;
}

const OFFICIAL = join(ROOT, 'node_modules', 'electron');
const OFFLINE = join(CACHE, 'offline-electron');

export const OFFLINE_RUNTIME = {
  folder: join(OFFLINE, 'dist'),
  executable: join(OFFLINE, 'dist', 'electron'),
  sqliteAddon: join(OFFLINE, 'better_sqlite3.node'),
} satisfies ElectronRuntime;

/** Where better-sqlite3 looks for its addon on the offline route's one platform. */
export const SQLITE_ADDON = 'node_modules/better-sqlite3/prebuilds/linux-x64.node';

/** The official Electron if it is here, else the offline one if it was asked for, else a download. */
export function electronRuntime(): ElectronRuntime {
  return (
    official() ??
    offline() ??
    download() ??
    fail('Electron could not be downloaded: see "The offline route" in docs/install.md.')
  );
}

export function versionOf({ folder }: ElectronRuntime): string {
  return readFileSync(join(folder, 'version'), 'utf8').trim().replace(/^v/, '');
}

/** Chromium refuses to start its sandbox as root. Everyone else keeps it. */
export function sandboxSwitches(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

function official(): ElectronRuntime | undefined {
  const pointer = join(OFFICIAL, 'path.txt');
  if (!existsSync(pointer)) return undefined;
  const folder = join(OFFICIAL, 'dist');
  const executable = join(folder, readFileSync(pointer, 'utf8'));
  return existsSync(executable) ? { folder, executable } : undefined;
}

function offline(): ElectronRuntime | undefined {
  const { executable, sqliteAddon } = OFFLINE_RUNTIME;
  return existsSync(executable) && existsSync(sqliteAddon) ? OFFLINE_RUNTIME : undefined;
}

function download(): ElectronRuntime | undefined {
  // Its progress is shown, and its stack trace is not.
  spawnSync(process.execPath, [join(OFFICIAL, 'install.js')], {
    stdio: ['ignore', 'inherit', 'ignore'],
  });
  return official();
}
