import * as fs from 'node:fs';
import { app, dialog } from 'electron';
import { beforeEach, expect, test, vi } from 'vitest';
import { openOrRecover } from '../../../src-main/app/recovery.ts';
import { isOnlyInstance } from '../../../src-main/app/single-instance.ts';
import { temporaryFolder } from '../../temporary-folder.ts';

vi.mock('node:fs', { spy: true });
vi.mock('electron', () => ({ app: {}, dialog: {} }));

let workspace;
const open = () => openOrRecover(workspace, 'en', { failure: vi.fn() });

// The lock is refused and the disk is full, until the planner makes room and tries again.
beforeEach(() => {
  workspace = { folder: temporaryFolder(), open: vi.fn() };
  app.getPath = () => workspace.folder;
  app.hasSingleInstanceLock = () => false;
  app.requestSingleInstanceLock = vi.fn(() => false);
  vi.mocked(fs.mkdtempSync).mockImplementation(() => {
    throw Object.assign(new Error(), { code: 'ENOSPC' });
  });
  dialog.showMessageBox = vi.fn(async ({ buttons }) => {
    vi.mocked(fs.mkdtempSync).mockReset();
    return { response: buttons.indexOf('Try Again') };
  });
  return () => vi.mocked(fs.mkdtempSync).mockReset();
});

test('a second launch on a full disk says so, and never opens the first one’s database', async () => {
  expect(isOnlyInstance()).toBe(true);
  expect(await open()).toBe(false);
  expect(dialog.showMessageBox.mock.calls).toMatchObject([
    [{ detail: expect.stringContaining('is full') }],
  ]);
  expect(workspace.open).not.toHaveBeenCalled();
});

test('a launch that was refused the lock takes it before it opens the database', async () => {
  app.requestSingleInstanceLock.mockReturnValue(true).mockReturnValueOnce(false);
  expect(await open()).toBe(true);
  expect(app.requestSingleInstanceLock).toHaveBeenCalledTimes(2);
  expect(workspace.open).toHaveBeenCalledOnce();
});
