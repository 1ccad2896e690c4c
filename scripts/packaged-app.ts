import { Platform, archFromString, build } from 'electron-builder';
import type { AfterPackContext, Configuration } from 'electron-builder';
import { copyFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { SQLITE_ADDON, electronRuntime, versionOf } from './electron-runtime.ts';
import { PACKAGES, ROOT } from './paths.ts';

/**
 * Packages the bundles as a release does, around whichever Electron is here. One fuse differs:
 * Playwright drives an app through Node's inspector.
 */
export async function packageForTests(
  target: 'dir' | 'tar.gz',
): Promise<{ executable: string; artifacts: string[] }> {
  const runtime = electronRuntime();
  let executable = '';
  // Laid over electron-builder.yml.
  const config: Configuration = {
    directories: { output: join(PACKAGES, 'test') },
    electronDist: runtime.folder,
    electronVersion: versionOf(runtime),
    electronFuses: { enableNodeCliInspectArguments: true },
    async afterPack(context) {
      executable = executableOf(context);
      if (!runtime.sqliteAddon) return;
      const addon = join(context.appOutDir, 'resources', 'app.asar.unpacked', SQLITE_ADDON);
      // It may be a hard link to the one in node_modules, which must stay as it is.
      await rm(addon);
      await copyFile(runtime.sqliteAddon, addon);
    },
  };
  const targets = Platform.current().createTarget(target, archFromString(process.arch));
  const artifacts = await build({ projectDir: ROOT, config, targets, publish: 'never' });
  return { executable, artifacts };
}

function executableOf({ appOutDir, electronPlatformName }: AfterPackContext): string {
  if (electronPlatformName === 'win32') return join(appOutDir, 'Basesurge.exe');
  if (electronPlatformName === 'linux') return join(appOutDir, 'basesurge-desktop');
  return join(appOutDir, 'Basesurge.app', 'Contents', 'MacOS', 'Basesurge');
}
