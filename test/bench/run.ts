import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

// `npm run bench [name [arguments]]`. Each benchmark gets a process of its own.

const QUICK = ['policies', 'forecasting', 'import', 'scale'];
const ON_REQUEST = ['backtest', 'service', 'challenge', 'conditions', 'daily', 'storage', 'app'];
const VARY_TUNING = new URL('demand/vary-tuning.ts', import.meta.url).href;

const [name, ...args] = process.argv.slice(2);
if (name !== undefined && ![...QUICK, ...ON_REQUEST].includes(name)) {
  console.error(
    `There is no benchmark “${name}”. Choose from: ${[...QUICK, ...ON_REQUEST].join(', ')}.`,
  );
  process.exit(2);
}
for (const benchmark of name ? [name] : QUICK) {
  console.log(`\n# ${benchmark}\n`);
  const script = join(import.meta.dirname, `${benchmark}.ts`);
  const { status } = spawnSync(process.execPath, ['--import', VARY_TUNING, script, ...args], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
