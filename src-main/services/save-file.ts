import { existsSync } from 'node:fs';
import { basename, extname } from 'node:path';
import type { FileHandle } from '../../shared/api/contract.ts';
import { InputError } from '../../shared/basics/input-error.ts';
import type { Context } from './context.ts';
import type { FileDialog } from './platform.ts';

/** Asks where to save and has `write` save there. Gives null if the planner closes the dialog. */
export async function saveFile(
  { platform, files }: Context,
  dialog: FileDialog & { fileName: string },
  write: (path: string) => Promise<void>,
): Promise<FileHandle | null> {
  const chosen = await platform.chooseFileToSave(dialog);
  if (chosen === null) return null;
  const path = withExtension(chosen, dialog);
  await write(path);
  return files.admit(path);
}

/** Some systems' dialogs give a name as it was typed, and so have not asked about the full one. */
function withExtension(path: string, { types }: FileDialog): string {
  const extensions = types.flatMap((type) => type.extensions);
  if (extensions.includes(extname(path).slice(1).toLowerCase())) return path;
  const full = `${path}.${extensions[0]}`;
  if (!existsSync(full)) return full;
  throw new InputError(
    `${basename(full)} exists already. To replace it, choose it by its full name.`,
  );
}
