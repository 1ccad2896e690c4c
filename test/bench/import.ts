import { execFileSync } from 'node:child_process';
import {
  appendFileSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { seededRandom } from '../../shared/basics/random.ts';
import { addPeriods } from '../../shared/time/calendar.ts';
import { readTable } from '../../src-main/files/read/read-table.ts';

// `npm run bench import [FOLDER]`. A folder's manifest.json lists real files and their true totals.

const WEEKS = Array.from({ length: 104 }, (_, week) => addPeriods('2024-01-01', 'week', week));
const ITEMS_FOR_A_MILLION_LINES = 10_000;

interface Format {
  header: string;
  lines(code: string, figures: number[], random: () => number): string;
}

const FORMATS: Record<string, Format> = {
  long: {
    header: 'item,date,quantity',
    lines: (code, figures) =>
      figures.map((units, week) => `${code},${WEEKS[week]},${units}\n`).join(''),
  },
  wide: { header: `item,${WEEKS}`, lines: (code, figures) => `${code},${figures}\n` },
  'invoice lines': {
    header: 'Invoice;Item;Description;Date;Quantity;Price',
    lines: (code, figures, random) =>
      figures
        .map((units, week) => {
          const day = WEEKS[week].split('-').reverse().join('.');
          const time = new Date(random() * 86_400_000).toISOString().slice(11, 19);
          return `${Math.floor(random() * 1e7)};${code};"Düse; ${code}";${day} ${time};${units},0;12,95\r\n`;
        })
        .join(''),
  },
};

function writeFile(path: string, { header, lines }: Format, itemCount: number): number {
  const random = seededRandom(1);
  let total = 0;
  writeFileSync(path, `${header}\n`);
  for (let first = 0; first < itemCount; first += 1000) {
    const items = Array.from({ length: 1000 }, (_, offset) => {
      const figures = WEEKS.map(() => Math.floor(random() * 200));
      total += figures.reduce((sum, units) => sum + units);
      return lines(`SKU-${String(first + offset).padStart(10, '0')}`, figures, random);
    });
    appendFileSync(path, items.join(''));
  }
  return total;
}

async function measure(path: string) {
  const [started, cpuBefore] = [performance.now(), process.cpuUsage()];
  const { preview } = await readTable({
    source: { path, name: path },
    kind: 'history',
    locale: 'en',
  });
  const { user, system } = process.cpuUsage(cpuBefore);
  return {
    seconds: (performance.now() - started) / 1000,
    cpuSeconds: (user + system) / 1e6,
    megabytes: process.resourceUsage().maxRSS / 1024,
    total: preview.summary?.total ?? NaN,
    itemCount: preview.summary?.itemCount,
  };
}

/** In a process of its own, so that the peak memory is that file's. */
function report(name: string, path: string, truth: { total: number; items: number }) {
  const output = execFileSync(process.execPath, [import.meta.filename, '--measure', path]);
  const result = JSON.parse(String(output)) as Awaited<ReturnType<typeof measure>>;
  const isRight = Math.abs(result.total - truth.total) < 1e-4 && result.itemCount === truth.items;
  if (!isRight) process.exitCode = 1;
  console.log(
    `${name.padEnd(36)} ${(statSync(path).size / 1e6).toFixed(1).padStart(6)} MB file ` +
      `${result.seconds.toFixed(2).padStart(6)} s (${result.cpuSeconds.toFixed(2)} s of CPU) ` +
      `${result.megabytes.toFixed(0).padStart(5)} MB peak  totals ${isRight ? 'right' : 'WRONG'}`,
  );
  return result;
}

function madeUpFiles(): void {
  const folder = mkdtempSync(join(tmpdir(), 'basesurge-'));
  const run = (format: string, items: number) => {
    const path = join(folder, 'demand.csv');
    const total = writeFile(path, FORMATS[format], items);
    return report(`${format}, ${(items * WEEKS.length).toLocaleString('en')} figures`, path, {
      total,
      items,
    });
  };
  try {
    console.log('Target for a million lines: under 5 s and 500 MB');
    const [million] = Object.keys(FORMATS).map((format) => run(format, ITEMS_FOR_A_MILLION_LINES));
    const tenMillion = run('long', 10 * ITEMS_FOR_A_MILLION_LINES);
    console.log(
      `Ten times the lines: ${(tenMillion.seconds / million.seconds).toFixed(1)} times the time (target: at most 12)`,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function realFiles(folder: string): void {
  const { files } = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8')) as {
    files: { file: string; truth: { total_net: number; items: number } }[];
  };
  console.log('Each file is read with no choices given');
  for (const { file, truth } of files)
    report(file, join(folder, file), { total: truth.total_net, items: truth.items });
}

const [argument, path] = process.argv.slice(2);
if (argument === '--measure') console.log(JSON.stringify(await measure(path)));
else if (argument) realFiles(argument);
else madeUpFiles();
