import type { Handlers } from '../../../shared/api/contract.ts';
import { InputError } from '../../../shared/basics/input-error.ts';
import { safeFileName } from '../../../shared/export/file-name.ts';
import { forecastPeriodsOf } from '../../../shared/planning/forecast/item-forecast.ts';
import { withTypedFigures } from '../../../shared/scenario/forecast-edits.ts';
import { periodIndex } from '../../../shared/time/calendar.ts';
import { pack } from '../../packed/packed.ts';
import type { Context } from '../context.ts';
import { filterItems } from '../lists/filter.ts';
import { forecastRowOf, gridLines, lineFinder } from '../lists/forecast-rows.ts';
import { listKey, pageOf } from '../lists/paging.ts';
import { saveFile } from '../save-file.ts';
import type { Forecasts } from '../scenarios/forecasts.ts';
import { FILE_TYPES } from './exports.ts';

type Methods = 'listForecastGrid' | 'typeForecast' | 'exportForecast';

/** The forecast of all items by period. */
export function forecastGridHandlers(
  context: Context,
  forecasts: Forecasts,
): Pick<Handlers, Methods> {
  const { pool, platform, scenarios, changes, tasks } = context;
  return {
    async listForecastGrid(request) {
      const scenario = await scenarios.get(request.scenarioId);
      const items = await forecasts.of(scenario, filterItems(scenario, request.filter));
      const lines = scenario.fromResults(listKey('forecast', request), () =>
        gridLines(items, request, platform.locale),
      );
      return pageOf(lines, request, (line) => forecastRowOf(scenario, line));
    },

    typeForecast: ({ scenarioId, filter, cells }) =>
      changes.update(scenarioId, 'Edit forecast', async (scenario) => {
        const { calendar, date } = scenario.basis().context;
        const { coming } = forecastPeriodsOf({ calendar, date });
        const itemsOf = lineFinder(filterItems(scenario, filter));
        const codes = new Set(cells.flatMap(({ line }) => itemsOf(line)));
        const entries = [...codes].map((item) => scenario.entryOf(item));
        const forecast = new Map(
          (await forecasts.of(scenario, entries)).flatMap((line) =>
            line.skippedReason ? [] : [[line.item, line]],
          ),
        );
        const figures = cells.map(({ line, period, units }) => {
          const index = periodIndex(calendar.first, calendar.period, period);
          if (!coming.includes(index)) {
            throw new InputError('Only the coming periods of the grid can be typed into.');
          }
          const items = itemsOf(line).flatMap((item) => forecast.get(item) ?? []);
          return { items, group: line.group, index, units };
        });
        const items = [...scenario.items.values()].map(({ settings }) => settings);
        return withTypedFigures(scenario.inputs, { calendar, date, items }, figures);
      }),

    async exportForecast({ scenarioId, filter, format }) {
      const scenario = await scenarios.get(scenarioId);
      const { calendar, date, locale } = scenario.basis().context;
      const name = safeFileName(scenario.inputs.details.name);
      const fileName = `${name} demand forecast ${date}.${format}`.trim();
      const dialog = { title: 'Export the forecast', types: FILE_TYPES[format], fileName };
      return saveFile(context, dialog, async (path) => {
        const lines = await forecasts.of(scenario, filterItems(scenario, filter));
        await tasks.run('Exporting', async (control) => {
          const file = { context: { calendar, date, locale }, items: await pack(lines), path };
          await pool.run('writeForecast', file, control);
        });
      });
    },
  };
}
