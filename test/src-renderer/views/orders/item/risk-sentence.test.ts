import { expect, it } from 'vitest';
import { formatFor } from '../../../../../shared/basics/format.ts';
import { riskSentence } from '../../../../../src-renderer/views/orders/item/risk-sentence.ts';
import { itemPlan, projectionOf } from '../../../../shared/export/example-plan.ts';

it.each([
  [[0, 0.12, 0.05], undefined, 'Shortage risk peaks in the week of 12 Jan, at 12%.'],
  [[0, 0.004, 0], undefined, 'Shortage risk stays below 1% for 3 weeks.'],
  [
    [0.9, 0.1, 0.31],
    [0.9, 0.05, 0.05],
    'raises the shortage risk in the week of 19 Jan from 5% to 31%.',
  ],
  [
    [0, 0.01, 0.06],
    [0, 0.2, 0.05],
    'lowers the shortage risk in the week of 12 Jan from 20% to 1%.',
  ],
  [[0, 0.052, 0], [0, 0.05, 0], 'Your change hardly moves the shortage risk.'],
])('puts the risks %j against %j into words', (risks, suggestedRisk, expected) => {
  const periods = projectionOf(itemPlan('a')).map((period, index) => ({
    ...period,
    shortageRisk: risks[index],
  }));
  expect(riskSentence({ periods, suggestedRisk }, 'week', formatFor('en-GB'))).toContain(expected);
});
