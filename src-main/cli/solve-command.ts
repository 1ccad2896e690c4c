import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { InputError } from '../../shared/basics/input-error.ts';
import {
  ANSWER_NAMES,
  type AnswerName,
  type ProblemAnswer,
} from '../../shared/policy/problem-answer.ts';
import { parseProblems } from '../../shared/policy/problem-file.ts';
import type { SourcingProblem } from '../../shared/policy/problem.ts';
import type { JobPool } from '../jobs/pool.ts';
import { collectInBatches, type BatchTask } from '../jobs/run-in-batches.ts';
import { jsonLines } from './json-lines.ts';
import { printLines, progressLine } from './terminal.ts';

/** Small, because one problem's exact optimum can take as long as a hundred other problems. */
const BATCH_SIZE = 4;

export function addSolveCommand(program: Command, pool: JobPool): void {
  program
    .command('solve')
    .description('find the best policies and the lower bound for problems with known demand')
    .argument('<problems.json>', 'an array of problems')
    .option('--policies <a,b>', `solve only these: ${ANSWER_NAMES.join(', ')}`, parsePolicies)
    .action((path: string, { policies }: { policies?: AnswerName[] }) =>
      solveFile(pool, path, policies),
    );
}

async function solveFile(pool: JobPool, path: string, policies?: AnswerName[]): Promise<void> {
  const problems = parseProblems(await readText(path), basename(path));
  const task: BatchTask<SourcingProblem, ProblemAnswer> = {
    batchSize: BATCH_SIZE,
    workerCount: pool.size,
    run: (batch, options) => pool.run('answerProblems', { problems: batch, policies }, options),
    onFailed(problem, cause) {
      throw new Error(`problem ${problems.indexOf(problem) + 1} could not be solved (${cause}).`);
    },
  };
  const answers = await collectInBatches(problems, task, { onProgress: progressLine('Solving') });
  await printLines(jsonLines(answers));
}

/** Windows PowerShell writes UTF-16 when it redirects to a file. */
async function readText(path: string): Promise<string> {
  const bytes = await readFile(path).catch(({ code, message }: NodeJS.ErrnoException) => {
    const cause = code === 'ENOENT' ? 'there is no such file' : message;
    throw new InputError(`${path} cannot be read: ${cause}. Check the name and the folder.`);
  });
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

function parsePolicies(list: string): AnswerName[] {
  return list.split(',').map((written) => {
    const name = ANSWER_NAMES.find((known) => known === written.trim());
    if (name) return name;
    throw new InvalidArgumentError(
      `There is no policy “${written}”. Choose from ${ANSWER_NAMES.join(', ')}.`,
    );
  });
}
