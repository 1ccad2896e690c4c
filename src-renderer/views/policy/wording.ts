import type {
  BacktestRule,
  PromiseReport,
  SavedBacktest,
} from '../../../shared/backtest/backtest-report.ts';
import { worstVerdict } from '../../../shared/backtest/promise-wording.ts';
import { earnsTick } from '../../../shared/backtest/service-checks.ts';
import type { Format } from '../../../shared/basics/format.ts';
import { savesNothing, savingText } from '../../../shared/export/cost-wording.ts';
import type { YearlyFigures } from '../../../shared/planning/item-plan.ts';
import { HALF_A_CENT } from '../../../shared/planning/wording/phrases.ts';
import type { PolicyParameters } from '../../../shared/simulation/order-rule.ts';

export const RULE_LABELS: Record<BacktestRule, string> = {
  basesurge: 'This plan',
  textbook: 'Textbook rule',
  'regular-only': 'Regular only',
  'express-only': 'Express only',
};

/** A policy's settings in the planner's words: "standing order 120, top-up level 410". */
export function levelsText(parameters: PolicyParameters, format: Format): string {
  const isTopUp = (parameters.standingOrder ?? parameters.regularLevel) !== undefined;
  const levels = [
    ['standing order', parameters.standingOrder],
    ['order-up-to', parameters.regularLevel],
    ['reorder point', parameters.regularReorderPoint],
    ['order limit', parameters.cap],
    [isTopUp ? 'top-up' : 'order-up-to', parameters.expressLevel],
    [isTopUp ? 'top-up reorder point' : 'reorder point', parameters.expressReorderPoint],
  ] as const;
  return levels
    .flatMap(([label, units]) => (units === undefined ? [] : `${label} ${format.quantity(units)}`))
    .join(', ');
}

/** With its sign, or a dash where the change is too small to write. */
export function changeText(change: number, write: (size: number) => string): string {
  const size = write(Math.abs(change));
  return size === write(0) || !/[1-9]/.test(size) ? '–' : `${change > 0 ? '+' : '−'}${size}`;
}

/** The figure, unit and colour of a tile for the saving. */
export function savingTile(
  yearly: YearlyFigures,
  format: Format,
): { value: string; unit?: string; tone?: 'good' | 'danger' } {
  const value = savingText(yearly, format.moneyLike(yearly.cost));
  if (savesNothing(yearly)) return { value };
  return { value, unit: 'a year', tone: yearly.saving > 0 ? 'good' : 'danger' };
}

/**
 * The least difference between two costs, each with that standard error, that is not noise.
 * Three errors on one cost are about two on the difference.
 */
export function leastMeasurable(standardError: number): number {
  return Math.max(HALF_A_CENT, 3 * standardError);
}

/** Under a figure that no replayed one stands beside. */
export const IF_STEADY = 'if demand is steady';

export interface Verdict {
  won: boolean;
  /** "42% less", against the textbook rule. */
  margin: string;
  /** The whole finding, losses to a single supplier included. */
  text: string;
}

/** Differences below this share count as a draw. */
const DRAW = 0.005;

/** How the plan fared in a backtest, said as plainly when it lost as when it won. */
export function verdictOf(outcomes: SavedBacktest['outcomes'], format: Format): Verdict {
  const cost = outcomes.basesurge?.cost ?? 0;
  const rivalCost = (rule: BacktestRule): number => outcomes[rule]?.cost ?? Infinity;
  const beats = (rule: BacktestRule): boolean => cost > rivalCost(rule) * (1 + DRAW);

  function marginOver(rule: BacktestRule): string {
    const rival = rivalCost(rule);
    if (Math.abs(cost - rival) <= rival * DRAW) return 'the same';
    const size = rival > 0 ? format.percent(Math.abs(cost / rival - 1), 0) : format.money(cost);
    return `${size} ${cost < rival ? 'less' : 'more'}`;
  }

  const margin = marginOver('textbook');
  const single =
    rivalCost('regular-only') < rivalCost('express-only') ? 'regular-only' : 'express-only';
  const finding = `On past demand this plan cost ${margin} ${margin === 'the same' ? 'as' : 'than'} the textbook rule`;
  const loss = `, ${beats('textbook') ? 'and' : 'but'} ${marginOver(single)} than ${RULE_LABELS[single].toLowerCase()}`;
  return {
    won: !beats('textbook') && !beats(single),
    margin,
    text: `${finding}${beats(single) ? loss : ''}.`,
  };
}

/** A tick takes both a win on cost and service that was kept. */
export function backtestTone(
  { won }: Pick<Verdict, 'won'>,
  promise?: PromiseReport,
): 'good' | 'info' | 'warning' {
  const service = worstVerdict(promise?.checks ?? []);
  if (!won || service === 'missed') return 'warning';
  return earnsTick(promise) ? 'good' : 'info';
}
