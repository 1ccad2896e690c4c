import { describe, expect, it } from 'vitest';
import { formatFor } from '../../../../shared/basics/format.ts';
import { gapText } from '../../../../shared/planning/wording/certificate.ts';
import {
  savingTile,
  backtestTone,
  changeText,
  verdictOf,
} from '../../../../src-renderer/views/policy/wording.ts';

const format = formatFor('en-US', 'USD');
const verdict = (costs) =>
  verdictOf(
    Object.fromEntries(Object.entries(costs).map(([rule, cost]) => [rule, { cost }])),
    format,
  );

it('never writes a gap as smaller than it is', () => {
  expect([0, 0.00004, 0.018, 0.01801].map((gap) => gapText(gap, format))).toEqual([
    '0.0%',
    '0.1%',
    '1.8%',
    '1.9%',
  ]);
});

it('signs a change, unless it rounds to nothing', () => {
  expect([250, -250, 0.001].map((change) => changeText(change, format.money))).toEqual([
    '+$250',
    '−$250',
    '–',
  ]);
});

it('calls a slight loss no saving, and shows a real one in red', () => {
  expect([40, -4, -40].map((saving) => savingTile({ cost: 1000, saving }, format))).toEqual([
    { value: '$40', unit: 'a year', tone: 'good' },
    { value: 'None' },
    { value: '-$40', unit: 'a year', tone: 'danger' },
  ]);
});

describe('the verdict of a backtest', () => {
  it('is a win only when no other rule was cheaper', () => {
    expect(verdict({ basesurge: 60, textbook: 100, 'regular-only': 90 })).toMatchObject({
      won: true,
      text: 'On past demand this plan cost 40% less than the textbook rule.',
    });
  });

  it('owns up to losing to the textbook rule', () => {
    expect(verdict({ basesurge: 125, textbook: 100 })).toMatchObject({
      won: false,
      margin: '25% more',
    });
  });

  it('owns up to losing to a single supplier', () => {
    expect(
      verdict({ basesurge: 60, textbook: 100, 'regular-only': 90, 'express-only': 50 }),
    ).toMatchObject({
      won: false,
      text: 'On past demand this plan cost 40% less than the textbook rule, but 20% more than express only.',
    });
  });

  it('copes with rules that cost nothing', () => {
    expect(verdict({ basesurge: 0, textbook: 0 }).margin).toBe('the same');
    expect(verdict({ basesurge: 120, textbook: 0 }).margin).toBe('$120 more');
  });
});

it.each([
  [true, ['kept', 'kept'], 'good'],
  [true, ['kept', 'within-chance'], 'info'],
  [true, ['kept', 'missed'], 'warning'],
  [true, ['too-few-sales'], 'info'],
  [true, [], 'info'],
  [false, ['kept'], 'warning'],
])('ticks only a win that kept its service: won %s, %j', (won, verdicts, tone) => {
  const held = { promised: 0.95, replayed: 0.95 };
  const checks = verdicts.map((verdict) => ({ verdict }));
  expect(backtestTone({ won }, { checks, fillRate: held, serviceLevel: held })).toBe(tone);
});
