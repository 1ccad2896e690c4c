import { describe, expect, it } from 'vitest';
import { itemsToProject } from '../../../shared/export/plan-document.ts';
import { examplePlan, itemPlan } from './example-plan.ts';

describe('the items to project', () => {
  it('are none for a format without a projection, and never a skipped one', () => {
    const { results } = examplePlan();
    expect(itemsToProject({ format: 'csv' }, results)).toEqual([]);
    expect(itemsToProject({ format: 'xlsx' }, results)).toEqual(['A10', '0042']);
  });

  it("are a supplier's own for that supplier", () => {
    const { regular } = itemPlan('both').suppliers;
    const results = [itemPlan('both'), itemPlan('slow', { suppliers: { regular } })];
    expect(itemsToProject({ format: 'forecast', supplier: 'Monterrey' }, results)).toEqual([
      'both',
    ]);
  });

  it('are the 1,000 largest for a workbook, and all for a forecast', () => {
    const { yearly } = itemPlan('');
    const results = Array.from({ length: 1001 }, (_, purchases) =>
      itemPlan(`item ${purchases}`, { yearly: { ...yearly, purchases } }),
    );
    const chosen = itemsToProject({ format: 'xlsx' }, results);
    expect(chosen).toHaveLength(1000);
    expect(chosen).not.toContain('item 0');
    expect(itemsToProject({ format: 'forecast' }, results)).toHaveLength(1001);
  });
});
