import type { Handlers } from '../../../shared/api/contract.ts';
import type { Context } from '../context.ts';
import { Forecasts } from '../scenarios/forecasts.ts';
import { appHandlers } from './app.ts';
import { backtestHandlers } from './backtests.ts';
import { comparisonHandlers } from './comparison.ts';
import { demandTableHandlers } from './demand-tables.ts';
import { exportHandlers } from './exports.ts';
import { forecastEditHandlers } from './forecast-edits.ts';
import { forecastGridHandlers } from './forecast-grid.ts';
import { importHandlers } from './imports.ts';
import { itemReportHandlers } from './item-reports.ts';
import { itemHandlers } from './items.ts';
import { openOrderHandlers } from './open-orders.ts';
import { orderListHandlers } from './order-lists.ts';
import { orderingHandlers } from './ordering.ts';
import { resultHandlers } from './results.ts';
import { scenarioFileHandlers } from './scenario-files.ts';
import { scenarioHandlers } from './scenarios.ts';
import { supplierPageHandlers } from './supplier-pages.ts';
import { supplierTableHandlers } from './supplier-tables.ts';

export function allHandlers(context: Context): Handlers {
  const forecasts = new Forecasts(context);
  return {
    ...appHandlers(context),
    ...scenarioHandlers(context),
    ...scenarioFileHandlers(context),
    ...comparisonHandlers(context),
    ...importHandlers(context),
    ...itemHandlers(context),
    ...supplierTableHandlers(context),
    ...openOrderHandlers(context),
    ...demandTableHandlers(context),
    ...resultHandlers(context),
    ...itemReportHandlers(context),
    ...forecastGridHandlers(context, forecasts),
    ...forecastEditHandlers(context, forecasts),
    ...backtestHandlers(context),
    ...orderListHandlers(context),
    ...orderingHandlers(context),
    ...supplierPageHandlers(context),
    ...exportHandlers(context),
  };
}
