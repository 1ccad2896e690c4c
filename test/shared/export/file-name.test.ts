import { expect, it } from 'vitest';
import { exportFileName } from '../../../shared/export/file-name.ts';

const context = { date: '2026-01-05' };

it("names a supplier's copy after the supplier, not the scenario", () => {
  const plan = { name: 'Without Ningbo', context };
  expect(exportFileName(plan, { format: 'xlsx', supplier: 'Ningbo' })).toBe(
    'Ningbo order plan 2026-01-05.xlsx',
  );
});

it.each([
  ['../a/b: "c"?', 'a b c report 2026-01-05.pdf'],
  ['***', 'report 2026-01-05.pdf'],
  ['🔩'.repeat(120), `${'🔩'.repeat(50)} report 2026-01-05.pdf`],
])('makes a name that every system accepts of %s', (name, expected) => {
  expect(exportFileName({ name, context }, { format: 'pdf' })).toBe(expected);
});
