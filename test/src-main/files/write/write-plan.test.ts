import { read } from '@e965/xlsx';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import Papa from 'papaparse';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { InputError } from '../../../../shared/basics/input-error.ts';
import type { ExportOptions } from '../../../../shared/export/export-options.ts';
import { readTable } from '../../../../src-main/files/read/read-table.ts';
import { writePlan } from '../../../../src-main/files/write/write-plan.ts';
import {
  AWKWARD_NAMES,
  itemPlan,
  orderLine,
  planNamed,
  planOf,
} from '../../../shared/export/example-plan.ts';
import { temporaryFolder } from '../../../temporary-folder.ts';

const LINES = [
  ['-5A', 1250],
  ['0042', 1.125],
  ['Tür; 2", weiß', 40],
] as const;

let folder: string;
beforeEach(() => {
  folder = temporaryFolder();
});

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

describe.each(AWKWARD_NAMES)('the name %j', (name) => {
  async function written(file: string, options: ExportOptions) {
    const path = join(folder, file);
    await writePlan({ document: planNamed(name), options, path }, vi.fn());
    return readFile(path);
  }

  it.each([
    ['csv', 3],
    ['forecast', 3],
    ['odoo', 2],
    ['erpnext', 5],
  ] as const)('stays text in its %s file', async (format, count) => {
    const options = { format, company: name, warehouse: name };
    const { data, errors } = Papa.parse<string[]>(
      String(await written('plan.csv', options)).trim(),
    );
    const text = /^[=+\-@]/.test(name) ? `'${name}` : name;
    expect(errors).toEqual([]);
    expect(data[1]).toHaveLength(data[0].length);
    expect(data[1].filter((cell) => cell === text)).toHaveLength(count);
    expect(data.flat().filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
  });

  it.each([undefined, name])('stays text on every sheet, for the supplier %j', async (supplier) => {
    const { Sheets } = read(await written('plan.xlsx', { format: 'xlsx', supplier }));
    expect(Object.keys(Sheets)).toHaveLength(supplier ? 3 : 9);
    for (const sheet of Object.values(Sheets)) {
      const cells = Object.values(sheet);
      expect(cells).toContainEqual(expect.objectContaining({ t: 's', v: name }));
      expect(cells.filter((cell) => cell?.f)).toEqual([]);
    }
  });
});
