import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The scenario files among a launch's arguments. File managers pass paths, or on Linux URLs. */
export function scenarioFilesIn(args: string[], workingFolder: string): string[] {
  return args
    .filter((arg) => !arg.startsWith('-') && /\.basesurge$/i.test(arg))
    .map((arg) => (arg.startsWith('file:///') ? fileURLToPath(arg) : resolve(workingFolder, arg)));
}
