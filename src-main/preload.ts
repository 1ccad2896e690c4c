import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { AppEvent, Bridge } from '../shared/api/contract.ts';
import { CHANNELS } from './app/channels.ts';

// What happens before the page listens, such as opening a double-clicked file, waits for it.
const early: AppEvent[] = [];
const keep = (_: unknown, event: AppEvent): void => void early.push(event);
ipcRenderer.on(CHANNELS.event, keep);

const bridge: Bridge<File> = {
  call: (method, request) => ipcRenderer.invoke(CHANNELS.call, method, request),
  // Only a file that the planner really dropped has a path, and the page never sees it.
  admitDroppedFile: (file) =>
    ipcRenderer.invoke(CHANNELS.admitDroppedFile, webUtils.getPathForFile(file)),
  listen(listener) {
    const forward = (_: unknown, event: AppEvent): void => listener(event);
    ipcRenderer.off(CHANNELS.event, keep).on(CHANNELS.event, forward);
    for (const event of early.splice(0)) listener(event);
    return () => void ipcRenderer.off(CHANNELS.event, forward);
  },
};

contextBridge.exposeInMainWorld('basesurge', bridge);
