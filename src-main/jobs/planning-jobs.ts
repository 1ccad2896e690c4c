import { backtestItem } from '../../shared/backtest/backtest-item.ts';
import { replayPlans, type ItemSoFar } from '../../shared/backtest/replay-plans.ts';
import { pooledInReplay, type Replay } from '../../shared/backtest/replay.ts';
import type { ReportProgress } from '../../shared/basics/progress.ts';
import type { ItemInput, PlanContext } from '../../shared/inputs/item-input.ts';
import { assessItem } from '../../shared/planning/item/assess-item.ts';
import { demandReportOf } from '../../shared/planning/item/decide.ts';
import { sensitivitiesOf } from '../../shared/planning/item/sensitivities.ts';
import { termsFor } from '../../shared/planning/item/terms.ts';
import { planItem, unlessSkipped } from '../../shared/planning/plan-item.ts';
import {
  optimumReportOf,
  policyCurvesOf,
  policyReportOf,
  reportItem,
} from '../../shared/planning/policy-report.ts';
import { poolPortfolio } from '../../shared/planning/portfolio/pooling.ts';
import { projectionOf } from '../../shared/planning/projection.ts';
import { datedProjection } from '../../shared/planning/suppliers/dated-projection.ts';
import {
  steadyCostUnder,
  steadyItemOf,
  type SteadyItem,
  type TermsChange,
} from '../../shared/planning/suppliers/steady-item.ts';
import { answerProblem, type AnswerName } from '../../shared/policy/problem-answer.ts';
import type { SourcingProblem } from '../../shared/policy/problem.ts';
import { sampleCatalogue } from '../../shared/sample/sample.ts';
import type { Source } from '../../shared/supply/suppliers.ts';
import type { IsoDate } from '../../shared/time/calendar.ts';

export interface OneItem {
  context: PlanContext;
  input: ItemInput;
}

export interface ManyItems {
  context: PlanContext;
  inputs: ItemInput[];
}

interface Replayed {
  replay: Replay;
}

interface ItemsInReplay extends Replayed {
  context: PlanContext;
  items: ItemSoFar[];
}

interface Problems {
  problems: SourcingProblem[];
  policies?: AnswerName[];
}

/** Progress after each input also tells the pool that the worker has not hung. */
export function mapWithProgress<Input, Output>(
  inputs: Input[],
  progress: ReportProgress,
  work: (input: Input) => Output,
): Output[] {
  return inputs.map((input, done) => {
    progress(done / inputs.length);
    return work(input);
  });
}

export const PLANNING_JOBS = {
  sampleCatalogue: ({ today }: { today: IsoDate }) => sampleCatalogue(today),
  poolPortfolio: ({ context, inputs }: ManyItems) => poolPortfolio(context, inputs),
  poolInReplay: (
    { context, inputs, start, dates }: ManyItems & { start: number; dates: IsoDate[] },
    progress: ReportProgress,
  ) =>
    mapWithProgress(dates, progress, (date) => pooledInReplay({ ...context, date }, inputs, start)),

  planItems: ({ context, inputs }: ManyItems, progress: ReportProgress) =>
    mapWithProgress(inputs, progress, (input) => planItem(context, input)),
  reportItems: ({ context, inputs }: ManyItems, progress: ReportProgress) =>
    mapWithProgress(inputs, progress, (input) => reportItem(context, input)),
  projectItems: ({ context, inputs }: ManyItems, progress: ReportProgress) =>
    mapWithProgress(inputs, progress, (input) => datedProjection(assessItem(context, input))),

  replayPlans: ({ context, items, replay }: ItemsInReplay, progress: ReportProgress) =>
    mapWithProgress(items, progress, (item) =>
      unlessSkipped(item.input, () => replayPlans(context, item, replay)),
    ),
  backtestItems: ({ context, items, replay }: ItemsInReplay, progress: ReportProgress) =>
    mapWithProgress(items, progress, ({ input, plans }) =>
      unlessSkipped(input, () => backtestItem(context, input, replay, plans)),
    ),
  answerProblems: ({ problems, policies }: Problems, progress: ReportProgress) =>
    mapWithProgress(problems, progress, (problem) => answerProblem(problem, policies)),

  steadyItems: (
    { context, inputs, source }: ManyItems & { source: Source },
    progress: ReportProgress,
  ) => mapWithProgress(inputs, progress, (input) => steadyItemOf(context, input, source)),
  steadyCosts: (
    { items, change }: { items: SteadyItem[]; change: TermsChange },
    progress: ReportProgress,
  ) => mapWithProgress(items, progress, (item) => steadyCostUnder(item, change)),

  itemBacktest: ({ context, input, replay }: OneItem & Replayed) =>
    backtestItem(context, input, replay),
  demandReport: ({ context, input }: OneItem) =>
    demandReportOf(context, input, termsFor(context, input)),
  policyReport: ({ context, input }: OneItem) => policyReportOf(assessItem(context, input)),
  policyCurves: ({ context, input }: OneItem) => policyCurvesOf(assessItem(context, input)),
  sensitivities: ({ context, input }: OneItem) => sensitivitiesOf(assessItem(context, input)),
  exactOptimum: ({ context, input }: OneItem, progress: ReportProgress) =>
    optimumReportOf(assessItem(context, input), progress),
  projection: ({ context, input }: OneItem) => projectionOf(context, input),
};
