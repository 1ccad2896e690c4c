import { expect, it } from 'vitest';
import { overlayFields } from '../../../shared/inputs/item-defaults.ts';

it.each([
  [{ backorderCost: 2 }, { lostSaleCost: 9 }, { lostSaleCost: 9 }],
  [{ unmetDemand: 'waits' }, { lostSaleCost: 9 }, { lostSaleCost: 9 }],
  [{ unmetDemand: 'lost' }, { lostSaleCost: 9 }, { unmetDemand: 'lost', lostSaleCost: 9 }],
  [{ unmetDemand: 'lost', fillRate: 0.9 }, { backorderCost: 2 }, { backorderCost: 2 }],
  [{ backorderCost: 2 }, { unmetDemand: 'lost' }, { unmetDemand: 'lost' }],
  [{ lostSaleCost: 9 }, { unmetDemand: 'waits' }, { unmetDemand: 'waits' }],
  [{ fillRate: 0.9 }, { unmetDemand: 'lost' }, { fillRate: 0.9, unmetDemand: 'lost' }],
  [{ lostSaleCost: 9 }, { serviceLevel: 0.9 }, { serviceLevel: 0.9, unmetDemand: 'lost' }],
  [
    { lostSaleCost: 9 },
    { fillRate: 0.9, unmetDemand: 'waits' },
    { fillRate: 0.9, unmetDemand: 'waits' },
  ],
])('%j under %j gives %j', (base, top, overlaid) => {
  expect(overlayFields(base, top)).toEqual(overlaid);
});
