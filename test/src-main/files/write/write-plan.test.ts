import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { InputError } from '../../../../shared/input-error.ts';
import type { ExportOptions } from '../../../../shared/tables/export-options.ts';
import { readTable } from '../../../../src-main/files/read/read-table.ts';
import { writePlan } from '../../../../src-main/files/write/write-plan.ts';
import { itemPlan, orderLine, planOf } from '../../../shared/tables/export/example-plan.ts';

const LINES = [
  ['-5A', 1250],
  ['0042', 1.125],
  ['Tür; 2", weiß', 40],
] as const;

let folder: string;
beforeEach(async () => (folder = await mkdtemp(join(tmpdir(), 'basesurge-'))));
afterEach(() => rm(folder, { recursive: true }));

async function write(name: string, options: ExportOptions, locale = 'en-GB') {
  const document = planOf(
    LINES.map(([item, quantity]) => itemPlan(item, { orders: [orderLine('regular', quantity)] })),
  );
  document.context.locale = locale;
  const path = join(folder, name);
  await writePlan({ document, options, path }, vi.fn());
  return path;
}

describe('a written plan', () => {
  it.each([
    ['plan.csv', 'csv', 'en-US'],
    ['plan.csv', 'csv', 'de-DE'],
    ['plan.xlsx', 'csv', 'de-DE'],
    ['plan.xlsx', 'xlsx', 'en-US'],
  ] as const)('reads back as open orders from %s (%s, %s)', async (name, format, locale) => {
    const source = { name, path: await write(name, { format }, locale) };
    const { preview, table } = await readTable({ source, kind: 'open-orders', locale }, vi.fn());
    expect(preview.question).toBeUndefined();
    expect(table).toMatchObject({
      faults: [],
      orders: LINES.map(([item, quantity]) => ({
        item,
        quantity,
        source: expect.stringMatching(/^(regular|Ningbo)$/i),
        orderDate: '2026-01-05',
        dueDate: '2026-02-16',
      })),
    });
  });

  it.each(['odoo', 'erpnext'] as const)('is the same for %s in every locale', async (format) => {
    const german = await readFile(await write('de.csv', { format }, 'de-DE'), 'utf8');
    expect(german).toBe(await readFile(await write('en.csv', { format }), 'utf8'));
    expect(german).toMatch(/^\w+,.*,1\.125,/s);
  });

  it('leaves no file when it is refused', async () => {
    await expect(write('plan.pdf', { format: 'pdf' })).rejects.toThrow(InputError);
    expect(await readdir(folder)).toEqual([]);
  });
});
