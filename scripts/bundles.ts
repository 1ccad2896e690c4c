import vue from '@vitejs/plugin-vue';
import { join } from 'node:path';
import { build, mergeConfig, type InlineConfig } from 'vite';
import { APP_BUNDLES, CLI_BUNDLES, ROOT } from './paths.ts';

// The oldest that the bundles run on: the command line's Node, and the offline route's Electron.
const NODE = 'node20';
const CHROMIUM = 'chrome130';

const QUIET: InlineConfig = {
  root: ROOT,
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  build: { reportCompressedSize: false, license: { fileName: 'LICENSES.md' } },
};

/** Every file lands in the one folder, because a pool looks for its worker beside itself. */
function forNode(
  format: 'es' | 'cjs',
  outDir: string,
  input: Record<string, string>,
): InlineConfig {
  const extension = format === 'cjs' ? 'cjs' : 'js';
  return mergeConfig(QUIET, {
    ssr: { noExternal: true },
    build: {
      ssr: true,
      target: NODE,
      outDir,
      rolldownOptions: {
        input,
        external: ['electron', 'better-sqlite3'],
        output: {
          format,
          entryFileNames: `[name].${extension}`,
          chunkFileNames: `[name]-[hash].${extension}`,
        },
      },
    },
  } satisfies InlineConfig);
}

export async function bundleCommandLine(): Promise<void> {
  await build(
    forNode('es', CLI_BUNDLES, {
      basesurge: 'src-main/cli/main.ts',
      'thread-worker': 'src-main/jobs/thread-worker.ts',
    }),
  );
}

export async function bundleApp(): Promise<void> {
  // Electron starts CommonJS sooner, and a sandboxed preload can be nothing else.
  const main = forNode('cjs', join(APP_BUNDLES, 'main'), {
    main: 'src-main/main.ts',
    'utility-worker': 'src-main/jobs/utility-worker.ts',
  });
  const preload = forNode('cjs', join(APP_BUNDLES, 'preload'), { preload: 'src-main/preload.ts' });
  const renderer = mergeConfig(QUIET, {
    root: join(ROOT, 'src-renderer'),
    plugins: [vue({ features: { optionsAPI: false } })],
    build: {
      target: CHROMIUM,
      outDir: join(APP_BUNDLES, 'renderer'),
      emptyOutDir: true,
      // The content security policy refuses data: URLs.
      assetsInlineLimit: 0,
      // Read from disk, so size costs little.
      chunkSizeWarningLimit: 2000,
      modulePreload: { polyfill: false },
    },
  } satisfies InlineConfig);
  await Promise.all([main, preload, renderer].map((config) => build(config)));
}
