import { ipcMain, type IpcMainInvokeEvent } from 'electron';
import { isAbsolute } from 'node:path';
import { InputError } from '../../shared/basics/input-error.ts';
import { CHANNELS } from './channels.ts';
import type { Log } from './log.ts';
import type { MainWindow } from './main-window.ts';
import { handleRequest, isMethod, replyWith } from './replies.ts';
import type { Workspace } from './workspace.ts';

/** Answers the main window's own page, and nothing else. */
export function answerWindow(window: MainWindow, workspace: Workspace, log: Log): void {
  function checkSender({ senderFrame }: IpcMainInvokeEvent): void {
    if (!window.isOwnPage(senderFrame)) throw new Error('The sender is not the main window.');
  }

  ipcMain.handle(CHANNELS.call, (event, method: unknown, request: unknown) => {
    checkSender(event);
    if (!isMethod(method)) throw new Error('There is no such method.');
    return replyWith(
      () => handleRequest(workspace.services.handlers, method, request),
      (error) => log.failure(method, error),
    );
  });

  ipcMain.handle(CHANNELS.admitDroppedFile, (event, path: unknown) => {
    checkSender(event);
    return replyWith(
      () => workspace.services.admitFile(checkedPath(path)),
      (error) => log.failure('admitDroppedFile', error),
    );
  });
}

function checkedPath(path: unknown): string {
  if (typeof path === 'string' && isAbsolute(path)) return path;
  throw new InputError(
    'What was dropped is not a file on disk. If it is an attachment, save it first and drop that.',
  );
}
