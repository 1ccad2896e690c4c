import { describe, expect, it } from 'vitest';
import { editSettings, importSettings } from '../../../shared/scenario/edit-settings.ts';

const OWN = {
  item: 'bolt',
  onHand: 5,
  regularUnitCost: 3,
  serviceLevel: 0.9,
  policy: 'dual-index',
};

describe('an edit', () => {
  it('sets and clears fields, and drops the alternatives of one that it sets', () => {
    expect(editSettings(OWN, { fillRate: 0.98 }, ['onHand', 'policy'])).toStrictEqual({
      item: 'bolt',
      regularUnitCost: 3,
      fillRate: 0.98,
    });
  });

  it('fixes the faults of those fields only', () => {
    const own = { item: 'bolt', faults: { onHand: 'a', backorderCost: 'b', holdingCost: 'c' } };
    const edited = editSettings(own, { serviceLevel: 0.9 }, ['onHand']);
    expect(edited.faults).toEqual({ holdingCost: 'c' });
    expect(editSettings(edited, { holdingCost: 1 })).not.toHaveProperty('faults');
  });
});

describe('a line of a file', () => {
  it('that extends changes only the cells it fills', () => {
    expect(importSettings(OWN, { item: 'bolt', onHand: 9 }, 'extend')).toEqual({
      ...OWN,
      onHand: 9,
    });
  });

  it('that replaces keeps only the planner’s choices', () => {
    expect(importSettings(OWN, { item: 'bolt', onHand: 9 }, 'replace')).toEqual({
      item: 'bolt',
      onHand: 9,
      policy: 'dual-index',
    });
  });

  it('never lets last week’s figure stand in for an unreadable one', () => {
    const faults = { onHand: 'Row 2: "n/a" is not a number.' };
    const faulty = importSettings(OWN, { item: 'bolt', faults }, 'extend');
    expect(faulty).toEqual({ ...OWN, onHand: undefined, faults });
    expect(importSettings(faulty, { item: 'bolt', onHand: 5 }, 'extend')).toStrictEqual(OWN);
  });
});
