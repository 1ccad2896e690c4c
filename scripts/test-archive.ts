// npm run test:archive: builds the Linux archive, unpacks it outside the checkout, and runs the
// weekly round in it as a user who is not root, so with Chromium's sandbox in force.
import { chownSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { bundleApp } from './bundles.ts';
import { packageForTests } from './packaged-app.ts';
import { run, runPlaywright } from './run.ts';

const NOBODY = 65534;

// A release's compression takes many minutes.
process.env.ELECTRON_BUILDER_COMPRESSION_LEVEL = '1';
await bundleApp();
const { executable, artifacts } = await packageForTests('tar.gz');

const folder = mkdtempSync(join(tmpdir(), 'basesurge-archive-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
if (user) chownSync(folder, user.uid, user.gid);
run(['tar', '--extract', '--strip-components=1', '--file', artifacts[0]], { cwd: folder, ...user });

runPlaywright(['weekly-round', '--output', join(folder, 'test-results')], {
  ...user,
  env: { ...process.env, HOME: folder, BASESURGE_EXECUTABLE: join(folder, basename(executable)) },
});
