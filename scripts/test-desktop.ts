// npm run test:desktop -- [--unpackaged] [Playwright's arguments]
import { bundleApp } from './bundles.ts';
import { packageForTests } from './packaged-app.ts';
import { runPlaywright } from './run.ts';

const args = process.argv.slice(2);
await bundleApp();
if (!args.includes('--unpackaged')) {
  process.env.BASESURGE_EXECUTABLE = (await packageForTests('dir')).executable;
}
runPlaywright(args.filter((arg) => arg !== '--unpackaged'));
