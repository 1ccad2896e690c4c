/** The only channels between the preload and the main process. */
export const CHANNELS = {
  call: 'basesurge:call',
  admitDroppedFile: 'basesurge:admit-dropped-file',
  event: 'basesurge:event',
} as const;
