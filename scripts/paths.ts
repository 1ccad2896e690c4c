import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');

/** The bundles of the desktop app, and those of the command line. */
export const APP_BUNDLES = join(ROOT, 'out', 'app');
export const CLI_BUNDLES = join(ROOT, 'out', 'cli');

/** Installers, and the packaged app that they are made from. */
export const PACKAGES = join(ROOT, 'dist');

export const CACHE = join(ROOT, '.cache');
