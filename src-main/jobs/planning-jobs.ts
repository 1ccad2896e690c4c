export const PLANNING_JOBS = {};
