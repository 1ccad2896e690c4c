import { resolve } from 'node:path';

/** The scenario files among a launch's arguments, as a file manager passes them. */
export function scenarioFilesIn(args: string[], workingFolder: string): string[] {
  return args
    .filter((arg) => !arg.startsWith('-') && /\.basesurge$/i.test(arg))
    .map((arg) => resolve(workingFolder, arg));
}
