import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { InputError } from '../../shared/basics/input-error.ts';
import type { JobPool } from '../jobs/pool.ts';
import { addBacktestCommand } from './backtest-command.ts';
import { addHistoryCommand } from './history-command.ts';
import { addPlanCommand } from './plan-command.ts';
import { addSolveCommand } from './solve-command.ts';
import { warn } from './terminal.ts';

const EXIT_STATUS = { done: 0, failed: 1, refused: 2 };

/** Runs one command, and gives its exit status. */
export async function runProgram(args: string[], pool: JobPool): Promise<number> {
  const program = new Command('basesurge')
    .description(manifest.description)
    .version(manifest.version)
    .exitOverride();
  addPlanCommand(program, pool);
  addHistoryCommand(program, pool);
  addBacktestCommand(program, pool);
  addSolveCommand(program, pool);

  try {
    await program.parseAsync(args, { from: 'user' });
    return EXIT_STATUS.done;
  } catch (error) {
    // Commander has printed its own message, or the help.
    if (error instanceof CommanderError) {
      return error.exitCode === 0 ? EXIT_STATUS.done : EXIT_STATUS.refused;
    }
    const isRefusal = error instanceof InputError;
    const message = error instanceof Error ? error.message : String(error);
    warn(isRefusal ? message : `Basesurge failed: ${message}`);
    return isRefusal ? EXIT_STATUS.refused : EXIT_STATUS.failed;
  }
}
