import * as fs from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { InputError } from '../../../../shared/basics/input-error.ts';
import { writeAtomically } from '../../../../src-main/files/write/write-atomically.ts';
import { temporaryFolder } from '../../../temporary-folder.ts';

vi.mock('node:fs/promises', { spy: true });

let folder: string;
let path: string;

beforeEach(async () => {
  folder = temporaryFolder();
  path = join(folder, 'plan.csv');
  await fs.writeFile(path, 'old');
});
afterEach(() => vi.resetAllMocks());

async function expectOnlyThePlan(contents: string) {
  expect(await fs.readdir(folder)).toEqual(['plan.csv']);
  expect(await fs.readFile(path, 'utf8')).toBe(contents);
}

describe('an atomic write', () => {
  it('replaces the file and leaves nothing beside it', async () => {
    await writeAtomically(path, ['n', 'ew']);
    await expectOnlyThePlan('new');
  });

  it('keeps the old file when the contents fail halfway', async () => {
    function* failing() {
      yield 'half';
      throw new RangeError('broken');
    }
    await expect(writeAtomically(path, failing())).rejects.toThrow(RangeError);
    await expectOnlyThePlan('old');
  });

  it.skipIf(process.platform === 'win32')(
    'writes through a link, keeping permissions',
    async () => {
      const link = join(folder, 'link.csv');
      await fs.chmod(path, 0o600);
      await fs.symlink(path, link);
      await writeAtomically(link, 'new');
      expect(await fs.readFile(path, 'utf8')).toBe('new');
      expect((await fs.stat(path)).mode & 0o777).toBe(0o600);
    },
  );

  it('names a folder that does not exist, or that stands in the way', async () => {
    await expect(writeAtomically(join(folder, 'gone', 'a.csv'), '')).rejects.toThrow(
      /^a\.csv could not be saved: the folder .*gone does not exist/,
    );
    await fs.mkdir(join(folder, 'taken'));
    await expect(writeAtomically(join(folder, 'taken'), '')).rejects.toThrow(
      'a folder has that name',
    );
  });

  it('waits out a lock that lasts only a moment', async () => {
    vi.mocked(fs.rename).mockRejectedValueOnce(Object.assign(new Error(), { code: 'EBUSY' }));
    await writeAtomically(path, 'new');
    await expectOnlyThePlan('new');
  });

  // The system's answers are played back, since a test cannot make Excel lock a file.
  it.each([
    ['rename', 'EPERM', 'open in another program, such as Excel'],
    ['rename', 'EBUSY', 'open in another program, such as Excel'],
    ['access', 'EACCES', 'the file is read-only'],
    ['open', 'EACCES', 'is read-only. Choose another folder'],
    ['open', 'ENOSPC', 'the disk is full'],
  ] as const)(
    'explains %s failing with %s, and keeps the old file',
    async (syscall, code, cause) => {
      vi.mocked(fs[syscall]).mockImplementation((refused: unknown) =>
        Promise.reject(Object.assign(new Error(code), { code, syscall, path: refused })),
      );
      const writing = writeAtomically(path, 'new');
      await expect(writing).rejects.toThrow(InputError);
      await expect(writing).rejects.toThrow(cause);
      await expectOnlyThePlan('old');
    },
  );
});
