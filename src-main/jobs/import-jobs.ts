export const IMPORT_JOBS = {};
