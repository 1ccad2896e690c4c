import type { Command } from 'commander';
import { addPeriods } from '../../shared/time/calendar.ts';
import type { JobPool } from '../jobs/pool.ts';
import { addFileOptions, type FileFlags } from './file-flags.ts';
import { readInputFile, type InputFile } from './input-file.ts';
import { jsonLines } from './json-lines.ts';
import { parseColumnList } from './reading-flags.ts';
import { printLines, warn } from './terminal.ts';

export function addHistoryCommand(program: Command, pool: JobPool): void {
  const command = program
    .command('history')
    .description('show how a demand file is read, as JSON')
    .argument('<file>', 'demand history: CSV, TSV, .xlsx, .xls or .ods')
    .option('--date <columns>', 'the same as --date-column', parseColumnList)
    .option('--json', 'accepted, as the output is always JSON');
  addFileOptions(command, 'history').action(async (path: string, flags: FileFlags) => {
    const read = await readInputFile(pool, path, 'history', { dateColumn: flags.date, ...flags });
    read.warnings.forEach(warn);
    await printLines(jsonLines(describeHistory(read)));
  });
}

function describeHistory(read: InputFile<'history'>): object {
  const { calendar, items } = read.table.history;
  const { summary, reading } = read.preview;
  return {
    period: calendar.period,
    first: summary?.span?.first,
    last: summary?.span?.last,
    total: summary?.total,
    periodCount: calendar.periodCount,
    nextPeriod: addPeriods(calendar.first, calendar.period, calendar.periodCount),
    reading,
    warnings: read.warnings,
    items: items.map(({ item, total }) => ({ item, total })),
  };
}
