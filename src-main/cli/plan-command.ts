import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { InputError } from '../../shared/basics/input-error.ts';
import type { History } from '../../shared/demand/history.ts';
import type { ExportOptions } from '../../shared/export/export-options.ts';
import { itemsToProject, plannedItems } from '../../shared/export/plan-document.ts';
import type { ItemInput, PlanContext } from '../../shared/inputs/item-input.ts';
import { itemForecastOf } from '../../shared/planning/forecast/item-forecast.ts';
import { isSkipped, type ItemResult, type SkippedItem } from '../../shared/planning/item-plan.ts';
import { poolPortfolio } from '../../shared/planning/portfolio/pooling.ts';
import { shiftWarning } from '../../shared/planning/portfolio/shift-warning.ts';
import { hasClosuresAhead } from '../../shared/planning/suppliers/all-suppliers.ts';
import { addPeriods, isIsoDate, periodIndex, type IsoDate } from '../../shared/time/calendar.ts';
import type { JobPool } from '../jobs/pool.ts';
import { baselineTask, planningTask, projectPortfolio } from '../jobs/portfolio.ts';
import { collectInBatches } from '../jobs/run-in-batches.ts';
import { pack } from '../packed/packed.ts';
import { addExportOptions, exportRequestOf, type ExportFlags } from './export-flags.ts';
import { pathsOf } from './file-flags.ts';
import { jsonLines } from './json-lines.ts';
import { readPlanFiles } from './plan-files.ts';
import { addPlanOptions, addReadingOptions, type PlanFileFlags } from './plan-flags.ts';
import { planJson } from './plan-json.ts';
import { planSuppliers } from './plan-suppliers.ts';
import { planText } from './plan-text.ts';
import { parseColumnList } from './reading-flags.ts';
import { warnOfSkipped, withPlacedReasons } from './skipped-items.ts';
import { printLines, progressLine, warn, warnOfSome } from './terminal.ts';

interface PlanFlags extends PlanFileFlags, ExportFlags {
  date?: IsoDate;
  print?: boolean;
}

export function addPlanCommand(program: Command, pool: JobPool): void {
  const command = program
    .command('plan')
    .description('recommend a policy for each item, and say what to order now');
  addPlanOptions(command)
    .option(
      '--date <YYYY-MM-DD>',
      'first day of the period to plan (default: the one after the history)',
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .addOption(
      new Option('--print', 'print the readable plan as well as writing --out').conflicts('json'),
    );
  addReadingOptions(addExportOptions(command)).action(
    (flags: PlanFileFlags & { date?: string[] }) =>
      plan(pool, { ...flags, ...dateAndColumn(flags.date ?? []) }),
  );
}

async function plan(pool: JobPool, flags: PlanFlags): Promise<void> {
  const target = await exportRequestOf(flags, Object.values(pathsOf(flags)));
  const { history, inputs, suppliers, weekdaysOnly, warnings } = await readPlanFiles(
    pool,
    flags,
    flags.date,
  );
  const context: PlanContext = { ...contextOf(history, flags), weekdaysOnly };
  context.pooled = poolPortfolio(context, inputs);
  const groups = inputs.flatMap(({ settings }) => settings.group ?? []);
  const shifted = shiftWarning(context, groups);
  if (shifted) warnings.push(shifted);
  if (target && !target.options && !flags.json && !flags.print) {
    // The demand forecast alone needs no policies.
    const skipped = await writeForecast(pool, context, inputs, target.path);
    warnings.forEach(warn);
    warnOfSkipped(skipped);
    return warn(`Wrote ${target.path}`);
  }
  const planned = await collectInBatches(inputs, planningTask(pool, context), {
    onProgress: progressLine('Planning'),
  });
  const results = withPlacedReasons(planned, inputs, flags.items);
  if (results.every(isSkipped)) throw nothingToPlan(results);
  const hasClosures = hasClosuresAhead(suppliers, context.date);
  const document = { name: basename(flags.history), context, results, hasClosures };
  if (target) await writeExport(pool, document, inputs, target);
  const printsText = !flags.json && (flags.print || !target);
  const inUse =
    flags.json || printsText
      ? await planSuppliers(pool, context, { suppliers, inputs, results })
      : [];

  // Only now that nothing can be refused any more, so that a refusal is the one message.
  warnings.forEach(warn);
  const overdue = plannedItems(results).flatMap(({ item, exceptions }) =>
    exceptions.filter(({ kind }) => kind === 'overdue').map(({ text }) => `Item ${item}: ${text}`),
  );
  if (!printsText) warnOfSome(overdue, 'items have overdue orders');
  warnOfSkipped(results);

  if (flags.json)
    await printLines(jsonLines(planJson(context, results, [...warnings, ...overdue], inUse)));
  if (printsText) await printLines(planText(context, results, { suppliers: inUse, hasClosures }));
  if (target) warn(`Wrote ${target.path}`);
}

function nothingToPlan(skipped: SkippedItem[]): Error {
  const [{ failed, reason }] = skipped;
  if (failed) return new Error(reason);
  return new InputError(
    skipped.length > 1 ? `None of the ${skipped.length} items can be planned. ${reason}` : reason,
  );
}

function contextOf(history: History, { date, locale, currency, ...flags }: PlanFlags): PlanContext {
  const { calendar } = history;
  const { first, period, periodCount } = calendar;
  const now = date === undefined ? periodCount : periodIndex(first, period, date);
  if (now < 1) {
    throw new InputError(
      `--date ${date} leaves no history to plan from: ${basename(flags.history)} begins on ${first}. Give a later date.`,
    );
  }
  return {
    calendar,
    date: date ?? addPeriods(first, period, periodCount),
    locale,
    currency,
  };
}

async function writeExport(
  pool: JobPool,
  plan: { name: string; context: PlanContext; results: ItemResult[] },
  inputs: ItemInput[],
  { path, options }: { path: string; options?: ExportOptions },
): Promise<void> {
  if (!options) return void (await writeForecast(pool, plan.context, inputs, path));
  const wanted = new Set(itemsToProject(options, plan.results));
  const projected = inputs.filter(({ settings }) => wanted.has(settings.item));
  const onProgress = progressLine('Projecting stock');
  const projections = await projectPortfolio(pool, plan.context, projected, { onProgress });
  await pool.run('writePlan', { document: { ...plan, projections }, options, path });
}

/** Gives the items that could not be forecast. */
async function writeForecast(
  pool: JobPool,
  context: PlanContext,
  inputs: ItemInput[],
  path: string,
): Promise<SkippedItem[]> {
  const onProgress = progressLine('Forecasting');
  const baselines = await collectInBatches(inputs, baselineTask(pool, context), { onProgress });
  const items = inputs.map((input, place) => itemForecastOf(context, input, baselines[place]));
  await pool.run('writeForecast', { context, items: await pack(items), path });
  return baselines.filter(isSkipped);
}

/** `history` names the date column with --date, and its flags hold here too: a column is no date. */
function dateAndColumn(values: string[]): { date: IsoDate | undefined; dateColumn?: string[] } {
  const isDateLike = (text: string): boolean => /\d{4}|\d[-/.]\d/.test(text);
  const date = values.findLast(isDateLike);
  const column = values.findLast((text) => !isDateLike(text));
  if (date !== undefined && !isIsoDate(date)) {
    throw new InputError(`--date ${date} is not a date. Give a day that exists, as YYYY-MM-DD.`);
  }
  return { date, ...(column !== undefined && { dateColumn: parseColumnList(column) }) };
}
