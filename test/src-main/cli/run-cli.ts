import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { temporaryFolder } from '../../temporary-folder.ts';

const ROOT = join(import.meta.dirname, '../../..');

export const example = (name) => join(ROOT, 'examples', name);

/** Runs the command line in a process of its own, as a script would. */
export function basesurge(args, env = {}) {
  const main = join(ROOT, 'src-main/cli/main.ts');
  const options = { env: { ...process.env, LC_ALL: 'en_GB.UTF-8', ...env }, maxBuffer: 1e8 };
  return new Promise((resolve) => {
    execFile(process.execPath, [main, ...args], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

export async function jsonOf(args, env) {
  const { status, stdout, stderr } = await basesurge(args, env);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** The one line of a refusal. */
export async function refusalOf(args) {
  const { status, stdout, stderr } = await basesurge(args);
  expect({ status, stdout, lines: stderr.trimEnd().split('\n').length }, stderr).toEqual({
    status: 2,
    stdout: '',
    lines: 1,
  });
  return stderr;
}

/** A folder holding these files, for one test. Gives the path of a name in it. */
export function folderWith(files = {}) {
  const folder = temporaryFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return (name = '') => join(folder, name);
}
