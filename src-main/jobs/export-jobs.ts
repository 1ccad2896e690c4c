export const EXPORT_JOBS = {};
