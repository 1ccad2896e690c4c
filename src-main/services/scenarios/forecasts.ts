import type { ItemInput } from '../../../shared/inputs/item-input.ts';
import { adjustmentFinder, adjustmentOf } from '../../../shared/inputs/known-demand-rows.ts';
import {
  itemForecastOf,
  type ItemBaseline,
  type ItemForecast,
} from '../../../shared/planning/forecast/item-forecast.ts';
import type { Review } from '../../../shared/planning/forecast/review-edits.ts';
import { isSkipped, type SkippedItem } from '../../../shared/planning/item-plan.ts';
import { digestOf } from '../../digest.ts';
import type { EditedItem } from '../../jobs/forecast-jobs.ts';
import { baselineTask, reviewingTask } from '../../jobs/portfolio.ts';
import { collectInBatches, type BatchTask } from '../../jobs/run-in-batches.ts';
import { forEachInSlices, mapInSlices } from '../../slices.ts';
import type { Context } from '../context.ts';
import { inputHashOf, type CatalogueItem } from './catalogue.ts';
import type { OpenScenario } from './open-scenario.ts';

/** Each item's last answer, by its code, with a hash of what that depended on. */
type Answers<Answer> = Map<string, { hash: string; answer: Answer }>;

/**
 * Every item's forecast, for the grid and its export. It is fitted when first asked for, apart from
 * the plan, so that an edit shows at once and does not wait for its items to be planned again.
 */
export class Forecasts {
  readonly #context: Pick<Context, 'pool' | 'tasks'>;
  readonly #baselines: Answers<ItemBaseline | SkippedItem> = new Map();
  readonly #reviews: Answers<Map<number, Review> | SkippedItem> = new Map();
  /** With the planner's figures laid over, by the hash of all the item's inputs. */
  readonly #lines: Answers<ItemForecast> = new Map();
  #lastInTurn: Promise<unknown> = Promise.resolve();

  constructor(context: Pick<Context, 'pool' | 'tasks'>) {
    this.#context = context;
  }

  /** In the order of `entries`. */
  of(scenario: OpenScenario, entries: CatalogueItem[]): Promise<ItemForecast[]> {
    const basis = scenario.basis();
    const { context } = basis;
    return this.#inTurn(async () => {
      const changed: CatalogueItem[] = [];
      await forEachInSlices(entries, (entry) => {
        if (this.#lines.get(entry.item)?.hash !== inputHashOf(entry, basis)) changed.push(entry);
      });
      const baselines = await this.#answer('Forecasting', this.#baselines, changed, {
        ...baselineTask(this.#context.pool, context),
        hashOf: (entry) => fitHashOf(scenario, entry),
        inputOf: (entry): ItemInput => scenario.inputOf(entry),
      });
      await forEachInSlices(changed.entries(), ([place, entry]) =>
        this.#lines.set(entry.item, {
          hash: inputHashOf(entry, basis),
          answer: itemForecastOf(context, entry.input, baselines[place]),
        }),
      );
      return entries.flatMap(({ item }) => this.#lines.get(item)?.answer ?? []);
    });
  }

  /** The items' reviews of each edit that has begun, by the edit's id. */
  reviews(scenario: OpenScenario): Promise<Map<number, Review[]>> {
    const { context, thisPeriod } = scenario.basis();
    const begun = [...scenario.inputs.adjustments.values()].filter(({ from }) => from < thisPeriod);
    const find = adjustmentFinder(begun.sort((a, b) => a.id - b.id));
    const editsOf = ({ item, settings }: CatalogueItem): EditedItem['edits'] =>
      find(item, settings.group).map((row) => ({
        ...adjustmentOf(row, item),
        id: row.id,
        madeOn: row.madeOn,
      }));
    const entries = [...scenario.items.values()].filter(({ forecast, adjustments }) =>
      [forecast?.first, ...adjustments.map(({ from }) => from)].some(
        (day) => day && day < thisPeriod,
      ),
    );
    return this.#inTurn(async () => {
      const answers = await this.#answer('Reviewing forecast edits', this.#reviews, entries, {
        ...reviewingTask(this.#context.pool, context),
        hashOf: (entry) => digestOf([fitHashOf(scenario, entry), editsOf(entry)]),
        inputOf: (entry) => ({ input: scenario.inputOf(entry), edits: editsOf(entry) }),
      });
      const byEdit = new Map<number, Review[]>();
      await forEachInSlices(answers, (reviews) => {
        if (isSkipped(reviews)) return;
        for (const [id, review] of reviews) {
          if (!byEdit.get(id)?.push(review)) byEdit.set(id, [review]);
        }
      });
      return byEdit;
    });
  }

  /** Asks the workers only about the items whose hash has changed. */
  async #answer<Input, Answer>(
    label: string,
    known: Answers<Answer>,
    entries: CatalogueItem[],
    task: BatchTask<Input, Answer> & {
      hashOf(entry: CatalogueItem): string;
      inputOf(entry: CatalogueItem): Input;
    },
  ): Promise<Answer[]> {
    const hashed = await mapInSlices(entries, (entry) => ({ entry, hash: task.hashOf(entry) }));
    const missing = hashed.filter(({ entry, hash }) => known.get(entry.item)?.hash !== hash);
    if (missing.length > 0) {
      const answers = await this.#context.tasks.run(label, async (control) => {
        const inputs = await mapInSlices(missing, ({ entry }) => task.inputOf(entry));
        return collectInBatches(inputs, task, control);
      });
      missing.forEach(({ entry, hash }, k) => known.set(entry.item, { hash, answer: answers[k] }));
    }
    return entries.flatMap(({ item }) => known.get(item) ?? []).map(({ answer }) => answer);
  }

  /** Pages are asked for together, and only the first should set the workers going. */
  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const outcome = this.#lastInTurn.then(work);
    this.#lastInTurn = outcome.catch(() => undefined);
    return outcome;
  }
}

/** Of what the item's fit depends on, which leaves out the edits of coming periods. */
function fitHashOf(scenario: OpenScenario, entry: CatalogueItem): string {
  const basis = scenario.basis();
  const { forecast, adjustments = [] } = entry.input.known ?? {};
  const known = {
    forecast,
    adjustments: adjustments.filter(({ from }) => from < basis.thisPeriod),
  };
  return inputHashOf({ ...entry, input: { ...entry.input, known }, inputHash: undefined }, basis);
}
