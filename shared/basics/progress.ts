/** Told now and then how far long work has come, from 0 to 1. */
export type ReportProgress = (fraction: number) => void;
