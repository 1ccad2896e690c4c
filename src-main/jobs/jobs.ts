import { EXPORT_JOBS } from './export-jobs.ts';
import { FORECAST_JOBS } from './forecast-jobs.ts';
import { IMPORT_JOBS } from './import-jobs.ts';
import { PLANNING_JOBS } from './planning-jobs.ts';
import { SCENARIO_JOBS } from './scenario-jobs.ts';

/** All heavy work. The app runs it in utility processes, and the command line in threads. */
export const JOBS = {
  ...PLANNING_JOBS,
  ...IMPORT_JOBS,
  ...EXPORT_JOBS,
  ...SCENARIO_JOBS,
  ...FORECAST_JOBS,
};

export type Jobs = typeof JOBS;
