import { join } from 'node:path';
import { bundleApp } from '../../scripts/bundles.ts';
import { packageForTests } from '../../scripts/packaged-app.ts';
import { run, withDisplay } from '../../scripts/run.ts';

// `npm run bench app [items]`: how the packaged app feels with a large catalogue (10,000 items).

await bundleApp();
process.env.BASESURGE_EXECUTABLE = (await packageForTests('dir')).executable;
const measure = join(import.meta.dirname, 'app', 'measure.ts');
run(withDisplay([process.execPath, measure, ...process.argv.slice(2)]));
