export const SCENARIO_JOBS = {};
