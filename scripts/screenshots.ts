// npm run screenshots -- [folder]: takes the pictures of the README and the guide again.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { bundleApp } from './bundles.ts';
import { ROOT } from './paths.ts';
import { run, withDisplay } from './run.ts';

const folder = resolve(process.argv[2] ?? join(ROOT, 'docs/images'));
mkdirSync(folder, { recursive: true });

await bundleApp();
run(withDisplay([process.execPath, join(ROOT, 'test/desktop/guide-tour.ts'), folder]));

// A palette makes them about a third of the size.
const pictures = readdirSync(folder).filter((name) => name.endsWith('.png'));
const palette = ['-strip', '+dither', '-colors', '255', '-define', 'png:format=png8'];
const { status } = spawnSync('mogrify', [...palette, ...pictures], { cwd: folder });
if (status !== 0)
  console.warn('The pictures are at full size: ImageMagick is needed to shrink them.');
