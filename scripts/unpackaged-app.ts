import { cpSync, linkSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { SQLITE_ADDON, electronRuntime } from './electron-runtime.ts';
import { APP_BUNDLES, CACHE, ROOT } from './paths.ts';

const STAGE = join(CACHE, 'unpackaged');

/** The command that runs the bundles as they are, which is much quicker than packaging them. */
export function unpackagedApp(): string[] {
  const { folder, executable, sqliteAddon } = electronRuntime();
  if (!sqliteAddon) return [executable, ROOT];

  // The offline runtime takes no app as an argument: it runs only the one in its own resources.
  rmSync(STAGE, { recursive: true, force: true });
  linkFiles(folder, STAGE);
  const app = join(STAGE, 'resources', 'app');
  const sqlite = ['package.json', 'lib'].map((name) => `node_modules/better-sqlite3/${name}`);
  for (const path of ['package.json', 'build/icon.png', relative(ROOT, APP_BUNDLES), ...sqlite]) {
    cpSync(join(ROOT, path), join(app, path), { recursive: true });
  }
  cpSync(sqliteAddon, join(app, SQLITE_ADDON));
  return [join(STAGE, 'electron')];
}

/** Hard links, since Electron would follow a symbolic one back to its original resources. */
function linkFiles(from: string, to: string): void {
  for (const entry of readdirSync(from, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const source = join(entry.parentPath, entry.name);
    const target = join(to, relative(from, source));
    mkdirSync(dirname(target), { recursive: true });
    try {
      linkSync(source, target);
    } catch {
      cpSync(source, target);
    }
  }
}
