import { app } from 'electron';
import { join } from 'node:path';

const bundles = join(app.getAppPath(), 'out', 'app');

export const BUILT = {
  icon: join(app.getAppPath(), 'build', 'icon.png'),
  preload: join(bundles, 'preload', 'preload.cjs'),
  renderer: join(bundles, 'renderer'),
};
