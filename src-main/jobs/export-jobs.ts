import { reportHtml } from '../../shared/tables/export/report/report-html.ts';
import { writePlan } from '../files/write/write-plan.ts';

export const EXPORT_JOBS = { writePlan, reportHtml };
