import { expect, it } from 'vitest';
import { formatFor } from '../../../../shared/basics/format.ts';
import { departureNote } from '../../../../src-renderer/views/policy/departure-note.ts';
import { itemPlan, orderLine } from '../../../shared/export/example-plan.ts';

const noteOf = (more) => departureNote(itemPlan('a', more), formatFor('en-US', 'USD'));

it('sets the suggestions beside the rule’s orders, whatever the planner has typed', () => {
  expect(
    noteOf({
      orders: [orderLine('express', 5, { suggested: 60, ruleQuantity: 0 })],
      leftOut: [{ source: 'regular', ruleQuantity: 120, reason: '' }],
    }),
  ).toContain('none from Ningbo in place of 120, and 60 from Monterrey in place of none.');
});

it('says nothing where only the planner departs from the rule', () => {
  expect(noteOf({ orders: [orderLine('regular', 5, { suggested: 120 })] })).toBeUndefined();
});
