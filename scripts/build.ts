// npm run build [app | cli]: bundles both by default.
import { bundleApp, bundleCommandLine } from './bundles.ts';

const [only] = process.argv.slice(2);
if (only !== 'app') await bundleCommandLine();
if (only !== 'cli') await bundleApp();
