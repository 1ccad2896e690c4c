import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { AppEvent, Bridge } from '../shared/api.ts';
import { CHANNELS } from './app/channels.ts';

const bridge: Bridge<File> = {
  call: (method, request) => ipcRenderer.invoke(CHANNELS.call, method, request),
  // Only a file that the planner really dropped has a path, and the page never sees it.
  admitDroppedFile: (file) =>
    ipcRenderer.invoke(CHANNELS.admitDroppedFile, webUtils.getPathForFile(file)),
  listen(listener) {
    const forward = (_: unknown, event: AppEvent): void => listener(event);
    ipcRenderer.on(CHANNELS.event, forward);
    return () => void ipcRenderer.off(CHANNELS.event, forward);
  },
};

contextBridge.exposeInMainWorld('basesurge', bridge);
