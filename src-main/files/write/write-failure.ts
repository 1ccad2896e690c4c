import { InputError } from '../../../shared/basics/input-error.ts';

interface Attempt {
  name: string;
  folder: string;
  /** The temporary file, which tells a refusing folder from a refusing file. */
  draft: string;
}

/** The system's refusal to write a file in the planner's words; any other error as it is. */
export function explainWriteFailure(error: unknown, attempt: Attempt): unknown {
  const cause = error instanceof Error ? causeAndFix(error, attempt) : undefined;
  if (cause === undefined) return error;
  return new InputError(`${attempt.name} could not be saved: ${cause}`, { cause: error });
}

const LOCKED = 'it is open in another program, such as Excel. Close it there, or use another name.';

function causeAndFix(
  { code, syscall, path }: NodeJS.ErrnoException,
  { folder, draft }: Attempt,
): string | undefined {
  const readOnlyFolder = `the folder ${folder} is read-only. Choose another folder.`;
  switch (code) {
    case 'EBUSY':
    case 'ETXTBSY':
      return LOCKED;
    case 'EPERM':
    case 'EACCES':
      // Windows refuses to rename over a file that Excel holds open.
      if (syscall === 'rename') return LOCKED;
      return path === draft ? readOnlyFolder : 'the file is read-only. Use another name.';
    case 'EROFS':
      return readOnlyFolder;
    case 'ENOSPC':
    case 'EDQUOT':
      return 'the disk is full. Free some space, or choose another disk.';
    case 'ENOENT':
    case 'ENOTDIR':
      return `the folder ${folder} does not exist. Create it, or choose another folder.`;
    case 'EISDIR':
      return 'a folder has that name. Use another name.';
    case 'ENAMETOOLONG':
      return 'the name is too long. Use a shorter one.';
    default:
      return undefined;
  }
}
