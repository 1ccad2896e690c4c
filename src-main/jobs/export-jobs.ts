import { writePlan } from '../files/write/write-plan.ts';

export const EXPORT_JOBS = { writePlan };
