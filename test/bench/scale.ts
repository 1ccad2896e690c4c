import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeCatalogue } from './catalogue.ts';

// `npm run bench scale [item counts]`: the built command line, from files to a plan.
// BASELINE may name another build's basesurge.js, to time it in the same run.

const ROOT = join(import.meta.dirname, '../..');
const REPORT_PEAK_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

function timePlan(
  { history, items, openOrders },
  flags,
  { workers = availableParallelism(), program = join(ROOT, 'out/cli/basesurge.js') } = {},
) {
  const files = ['--history', history, '--items', items, '--open-orders', openOrders];
  const args = ['--import', REPORT_PEAK_MEMORY, program, 'plan', ...files, ...flags];
  const env = { ...process.env, BASESURGE_WORKERS: String(workers) };
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, maxBuffer: 2 ** 31 });
  if (status !== 0) throw new Error(String(stderr));
  const kilobytes = Math.max(
    ...Array.from(String(stderr).matchAll(/^peak (\d+)/gm), (match) => Number(match[1])),
  );
  return {
    seconds: (performance.now() - started) / 1000,
    megabytes: Math.round(kilobytes / 1024),
    digest: createHash('sha256').update(stdout).digest('hex'),
  };
}

function report(label, { seconds, megabytes }, remark) {
  console.log(`${label}: ${seconds.toFixed(1)} s, ${megabytes} MB (${remark})`);
}

/** The two take turns, as a shared machine's speed drifts by more than they differ. */
function compareWith(program, files) {
  const turns = Array.from({ length: 3 }, () =>
    [{ program }, {}].map((options) => timePlan(files, ['--json'], options).seconds),
  );
  const [theirs, ours] = [0, 1].map((k) => turns.reduce((sum, turn) => sum + turn[k], 0));
  const each = turns.map(([baseline, build]) => (build / baseline).toFixed(2)).join(', ');
  console.log(`Against the baseline: ${(ours / theirs).toFixed(2)} times as long (${each})`);
}

spawnSync('npm run -s build cli', { cwd: ROOT, shell: true, stdio: 'inherit' });
const [smallest = 10_000, ...larger] = process.argv.slice(2).map(Number);
const folder = mkdtempSync(join(tmpdir(), 'basesurge-bench-'));
try {
  console.log(`Items with 104 weeks each, on ${availableParallelism()} cores`);
  const files = writeCatalogue(folder, smallest);
  const base = timePlan(files, ['--json']);
  report(`${smallest} items to JSON`, base, 'target at 10,000: 60 s and 1,000 MB');
  if (process.env.BASELINE) compareWith(process.env.BASELINE, files);
  const alone = timePlan(files, ['--json'], { workers: 1 });
  report(
    'The same on one worker',
    alone,
    alone.digest === base.digest ? 'the same plan' : 'ANOTHER PLAN',
  );
  if (alone.digest !== base.digest) process.exitCode = 1;
  report(
    'To a workbook',
    timePlan(files, ['--out', join(folder, 'plan.xlsx')]),
    'with projections',
  );
  const few = writeCatalogue(mkdtempSync(join(folder, 'few-')), smallest / 10);
  const [plain, late] = [[], ['--suppliers', few.suppliers]].map((flags) =>
    timePlan(few, ['--json', ...flags]),
  );
  const times = (late.seconds / plain.seconds).toFixed(1);
  report(
    'A tenth of the items, on late ships every 4 weeks',
    late,
    `${times} times as long as without`,
  );
  for (const count of larger) {
    const run = timePlan(writeCatalogue(folder, count), ['--json']);
    const ratio = (run.seconds / base.seconds).toFixed(1);
    report(
      `${count} items to JSON`,
      run,
      `${ratio} times as long; target for ten times the items: 12 and 4,000 MB`,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}
