import { readTable } from '../files/read/read-table.ts';

export const IMPORT_JOBS = { readTable };
