// npm start: builds the app and opens it. Arguments go to the app.
import { bundleApp } from './bundles.ts';
import { electronRuntime, sandboxSwitches } from './electron-runtime.ts';
import { fail, hasDisplay, run } from './run.ts';
import { unpackagedApp } from './unpackaged-app.ts';

// First, so that a machine without Electron hears so before it waits for a build.
electronRuntime();
if (!hasDisplay()) fail('There is no display to open the app on. Try `xvfb-run -a npm start`.');
await bundleApp();
run([...unpackagedApp(), ...sandboxSwitches(), ...process.argv.slice(2)]);
