import { stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { Option, type Command } from 'commander';
import { InputError } from '../../shared/basics/input-error.ts';
import { DEMAND_FORECAST } from '../../shared/export/demand-forecast.ts';
import { EXPORT_FORMATS, type ExportOptions } from '../../shared/export/export-options.ts';

export interface ExportFlags extends Partial<Omit<ExportOptions, 'format'>> {
  format?: ExportOptions['format'] | typeof DEMAND_FORECAST;
  out?: string;
}

export function addExportOptions(command: Command): Command {
  const formats = [...EXPORT_FORMATS.filter((format) => format !== 'pdf'), DEMAND_FORECAST];
  return command
    .optionsGroup('Export:')
    .option('--out <file>', 'write the plan to a .xlsx or .csv file')
    .addOption(
      new Option('--format <name>', "what to write, where the file's ending does not say").choices(
        formats,
      ),
    )
    .option('--supplier <name>', "write only this supplier's lines")
    .option('--company <name>', 'for ERPNext: the buying company')
    .option('--warehouse <name>', 'for ERPNext: the target warehouse')
    .option('--unit-of-measure <name>', 'for ERPNext: the unit of every line');
}

/** Checked before any planning, so that a slip in a flag costs no wait. The demand forecast has no options. */
export async function exportRequestOf(
  flags: ExportFlags,
  inputPaths: string[],
): Promise<{ path: string; options?: ExportOptions } | undefined> {
  const { out: path, supplier, company, warehouse, unitOfMeasure } = flags;
  if (path === undefined) {
    if ((flags.format ?? supplier ?? company ?? warehouse ?? unitOfMeasure) === undefined) return;
    throw new InputError('The export flags need a file to write. Add --out, as in --out plan.csv.');
  }
  const ending = extname(path).toLowerCase();
  const format = flags.format ?? (ending === '.xlsx' ? 'xlsx' : 'csv');
  if (ending !== '.xlsx' && ending !== '.csv') {
    throw new InputError(
      `--out ${path} cannot be written. Give a name that ends in .xlsx or .csv.`,
    );
  }
  if (format === 'xlsx' && ending === '.csv') {
    throw new InputError(`--format xlsx cannot be written to ${path}. End the name in .xlsx.`);
  }
  for (const inputPath of inputPaths) {
    if (!(await isSameFile(path, inputPath))) continue;
    throw new InputError(
      `--out ${path} is one of the files being read, and would be lost. Choose another name.`,
    );
  }
  if (format === DEMAND_FORECAST) {
    if (supplier === undefined) return { path };
    throw new InputError(`--format ${format} is of all items. Leave out --supplier.`);
  }
  return { path, options: { format, supplier, company, warehouse, unitOfMeasure } };
}

async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all(
    [a, b].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino;
}
