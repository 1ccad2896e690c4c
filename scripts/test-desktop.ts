// npm run test:desktop -- [--unpackaged] [Playwright's arguments]
import { fileURLToPath } from 'node:url';
import { bundleApp } from './bundles.ts';
import { packageForTests } from './packaged-app.ts';
import { run, withDisplay } from './run.ts';

const args = process.argv.slice(2);
await bundleApp();
if (!args.includes('--unpackaged')) process.env.BASESURGE_EXECUTABLE ??= await packageForTests();

const playwright = fileURLToPath(import.meta.resolve('@playwright/test/cli'));
const playwrightArgs = args.filter((arg) => arg !== '--unpackaged');
run(withDisplay([process.execPath, playwright, 'test', ...playwrightArgs]));
