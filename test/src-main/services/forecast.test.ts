import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { read, utils } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { addPeriods } from '../../../shared/time/calendar.ts';
import { week } from './small-files.ts';
import { openApp } from './test-app.ts';

const MEANS = { bolt: 100, nut: 300, washer: 50 };
const ITEMS = `item,description,group,on_hand,regular_unit_cost,regular_lead_time,express_supplier,holding_rate,service_level
*,,,0,10,1,none,0.3,0.95
bolt,=1+1,Fasteners,,,,,,
nut,,fasteners,,,,,,
washer,,Seals,,,,,,`;

/** Each item sells exactly its mean, times the factor given for a week. */
const historyCsv = (weekCount: number, factors = {}) =>
  [
    'item,date,quantity',
    ...Object.entries(MEANS).flatMap(([item, mean]) =>
      Array.from({ length: weekCount }, (_, k) => `${item},${week(k)},${mean * (factors[k] ?? 1)}`),
    ),
  ].join('\n');

const weeks = (first: number, last = first) => ({
  from: week(first),
  to: addPeriods(week(last), 'day', 6),
});
const [BOLT, FASTENERS, TOTAL] = [{ item: 'bolt' }, { group: 'Fasteners' }, {}];

/** Week 20 is being planned. */
async function forecastScenario(factors = {}) {
  const app = openApp();
  const scenario = app.scenario(
    (await app.importText('history', historyCsv(20, factors))).scenarioId,
  );
  await scenario.importText('items', ITEMS);
  const { ask, rows } = scenario;
  return {
    app,
    ...scenario,
    type: (...cells) =>
      ask('typeForecast', {
        cells: cells.map(([line, index, units]) => ({ line, period: week(index), units })),
      }),
    adjust: (line, edit) => ask('saveForecastEdit', { scope: { lines: [line] }, edit }),
    /** One coming period's figure on each line. */
    column: async (ahead: number, request = {}) =>
      Object.fromEntries(
        (await rows('listForecastGrid', request)).map(({ line, coming }) => [
          line.item ?? line.group ?? 'all',
          Number((coming[ahead].planned ?? coming[ahead].baseline).toFixed(6)),
        ]),
      ),
    edits: () => rows('listForecastEdits'),
  };
}

const UNEDITED = { all: 450, Fasteners: 400, bolt: 100, nut: 300, Seals: 50, washer: 50 };

describe('the grid', () => {
  it('lists each group above its items, with the last actual demand', async () => {
    const { rows, column } = await forecastScenario();
    expect(Object.entries(await column(0))).toEqual(Object.entries(UNEDITED));
    const [total] = await rows('listForecastGrid');
    expect(total.past.map(({ demand }) => demand)).toEqual([450, 450, 450]);
    expect(total.coming).toHaveLength(26);
    expect(await column(0, { totalsOnly: true })).toEqual({ all: 450, Fasteners: 400, Seals: 50 });
  });

  it('measures error and bias one period ahead, over the last 13 weeks', async () => {
    const { rows } = await forecastScenario({ 19: 1.5 });
    // 1,300 were forecast and 1,350 sold.
    const bolt = (await rows('listForecastGrid')).find(({ line }) => line.item === 'bolt');
    expect(bolt.wape).toBeCloseTo(50 / 1350, 3);
    expect(bolt.bias).toBeCloseTo(-50 / 1350, 3);
  });

  it('replaces a retyped figure, keeps its note, and drops it when it is emptied', async () => {
    const { app, type, adjust, column, edits } = await forecastScenario();
    await column(0);
    const jobs = [];
    app.hooks.onJob = (name) => jobs.push(name);
    await adjust(BOLT, { ...weeks(21), quantity: 150, note: 'Tender' });
    await type([BOLT, 21, 180]);
    expect(await column(1)).toEqual({ ...UNEDITED, all: 530, Fasteners: 480, bolt: 180 });
    expect(await edits()).toMatchObject([{ quantity: 180, note: 'Tender', madeOn: week(20) }]);
    await type([BOLT, 21, null]);
    expect(await column(1)).toEqual(UNEDITED);
    expect(await edits()).toEqual([]);
    expect(jobs).not.toContain('itemBaselines');
  });

  it('shares out a typed total in proportion, as one edit', async () => {
    const { type, column, edits } = await forecastScenario();
    await type([FASTENERS, 20, 0]);
    await type([FASTENERS, 20, 1000]);
    expect(await column(0)).toMatchObject({ Fasteners: 1000, bolt: 250, nut: 750, washer: 50 });
    expect(await edits()).toMatchObject([{ group: 'Fasteners', quantity: 1000, isTotal: true }]);
    await type([TOTAL, 20, 777], [BOLT, 20, 77]);
    expect(await column(0)).toMatchObject({ all: 777, bolt: 77, nut: 656.25, washer: 43.75 });
    expect(await edits()).toHaveLength(1);
  });

  it('gives a discontinued item no share of a total, unless the total is below its figure', async () => {
    const { edit, rows, type, column, edits } = await forecastScenario();
    await edit('bolt', { discontinued: true });
    const marked = (await rows('listForecastGrid')).filter((row) => row.isDiscontinued);
    expect(marked.map(({ line }) => line)).toEqual([BOLT]);
    await type([FASTENERS, 20, 1000], [FASTENERS, 21, 40], [BOLT, 22, 130]);
    expect(await column(0)).toMatchObject({ Fasteners: 1000, bolt: 100, nut: 900 });
    expect(await column(1)).toMatchObject({ Fasteners: 40, bolt: 40, nut: 0 });
    expect(await column(2)).toMatchObject({ bolt: 130, nut: 300 });
    expect(await edits()).toHaveLength(3);
  });

  it('shares a total only among the items that match the filter', async () => {
    const { ask, column } = await forecastScenario();
    const cells = [{ line: FASTENERS, period: week(20), units: 10 }];
    await ask('typeForecast', { filter: { search: 'nut' }, cells });
    expect(await column(0)).toMatchObject({ bolt: 100, nut: 10 });
  });

  it('excepts an emptied cell from a wider edit', async () => {
    const { type, adjust, column, edits } = await forecastScenario();
    await adjust(FASTENERS, { ...weeks(22, 23), uplift: 0.8 });
    await type([BOLT, 22, null]);
    await type([BOLT, 22, null]);
    expect(await column(2)).toMatchObject({ bolt: 100, nut: 540, washer: 50 });
    expect(await column(3)).toMatchObject({ bolt: 180, nut: 540, washer: 50 });
    expect(await edits()).toHaveLength(2);
  });

  it('refuses to change the past', async () => {
    const { type, adjust } = await forecastScenario();
    await expect(type([BOLT, 19, 1])).rejects.toThrow('Only the coming periods');
    await expect(adjust(BOLT, { ...weeks(5), uplift: 1 })).rejects.toThrow('are past');
  });
});

describe('an edit', () => {
  it('keeps to its dates after the next import, and reaches the chart and the plan', async () => {
    const { ask, type, column, importText } = await forecastScenario();
    await type([FASTENERS, 22, 800]);
    await importText('history', historyCsv(21), 'extend');
    expect(await column(1)).toMatchObject({ Fasteners: 800, bolt: 200 });
    expect(await column(2)).toEqual(UNEDITED);
    const { known, forecast } = await ask('demandReport', BOLT);
    expect(known).toMatchObject([{ index: 22, baseline: 100, planned: 200 }]);
    expect(forecast[1].mean).toBe(200);
  });

  it('is found by another for some of the same items and days', async () => {
    const { ask, adjust } = await forecastScenario();
    await adjust(FASTENERS, { ...weeks(22, 23), uplift: 0.8, isPromotion: true, note: 'Fair' });
    const found = (scope, days) => ask('overlappingEdits', { scope, ...days });
    expect(await found({ lines: [BOLT] }, weeks(23, 25))).toMatchObject({
      count: 1,
      latest: [{ group: 'Fasteners', note: 'Fair' }],
    });
    expect((await found({ lines: [BOLT] }, weeks(24))).count).toBe(0);
    expect((await found({ lines: [{ item: 'washer' }] }, weeks(22))).count).toBe(0);
    expect((await found({ editId: 1 }, weeks(22))).count).toBe(0);
  });

  it('is judged against what the product forecast when it was made', async () => {
    const { adjust, edits, importText } = await forecastScenario();
    await adjust(BOLT, { ...weeks(21, 22), uplift: 0.8 });
    await adjust({ item: 'washer' }, { ...weeks(20), quantity: 10 });
    expect((await edits()).map(({ verdict }) => verdict)).toEqual([undefined, undefined]);
    await importText('history', historyCsv(23, { 21: 2, 22: 2 }), 'extend');
    const [washer, bolt] = await edits();
    // Week 21's sales would have raised a later forecast of week 22.
    expect(bolt.verdict).toMatchObject({ demand: 400, plannerError: 40, productError: 200 });
    expect(washer.verdict).toMatchObject({ plannerWape: 0.8, productWape: 0 });
  });

  it('earns no credit for a figure changed afterwards, but keeps it for a new note', async () => {
    const { ask, adjust, edits, importText } = await forecastScenario();
    await adjust(BOLT, { ...weeks(20), uplift: 0.5 });
    await importText('history', historyCsv(21, { 20: 2 }), 'extend');
    const change = (edit) => ask('saveForecastEdit', { scope: { editId: 1 }, edit });
    await change({ ...weeks(20), uplift: 0.5, note: 'Fair' });
    expect(await edits()).toMatchObject([{ note: 'Fair', verdict: { plannerError: 50 } }]);
    await change({ ...weeks(20), uplift: 1 });
    expect((await edits())[0].verdict).toBeUndefined();
    await ask('deleteForecastEdit', { editId: 1 });
    expect(await edits()).toEqual([]);
  });
});

it('says what a past promotion lifted, and gives the next one its uplift', async () => {
  const { ask, adjust, column, edits } = await forecastScenario({ 10: 1.7, 11: 1.7 });
  await adjust(FASTENERS, { ...weeks(10, 11), isPromotion: true });
  const [promotion] = await edits();
  expect(promotion.lifted).toBeCloseTo(0.7, 6);
  expect(promotion.verdict).toBeUndefined();
  const scope = await ask('forecastScope', { scope: { lines: [TOTAL] } });
  expect(scope).toEqual({ itemCount: 3, promotedCount: 2, lifted: expect.closeTo(0.7, 6) });
  await adjust(BOLT, { ...weeks(24), isPromotion: true });
  expect(await column(3)).toMatchObject({ bolt: 100 });
  expect(Math.abs((await column(4)).bolt - 170)).toBeLessThan(10);
});

it('counts a replaced item’s demand once, under its successor', async () => {
  const { edit, rows } = await forecastScenario();
  await edit('nut', { replaces: 'bolt' });
  const [total, , bolt, nut] = await rows('listForecastGrid');
  expect(bolt).toMatchObject({ skippedReason: expect.stringContaining('nut'), coming: [] });
  expect(nut.coming[0].baseline).toBeCloseTo(400, 6);
  expect(total.coming[0].baseline).toBeCloseTo(450, 6);
});

describe('the export', () => {
  it('reads back as the planner’s forecast, which is judged once a week has passed', async () => {
    const { app, ask, type, column, importText } = await forecastScenario();
    await type([BOLT, 20, 190], [BOLT, 21, 150]);
    app.dialogs.path = join(app.folder, 'own.csv');
    await ask('exportForecast', { format: 'csv' });
    await app.call('undo');
    await importText('forecast', readFileSync(app.dialogs.path, 'utf8'));
    expect(await column(1)).toMatchObject({ bolt: 150, nut: 300 });
    expect(await ask('forecastFileVerdict')).toBeNull();
    await importText('history', historyCsv(21), 'extend');
    expect(await ask('forecastFileVerdict')).toMatchObject({ demand: 450, plannerWape: 0.2 });
  });

  it.each(['csv', 'xlsx'])('reads back as a history from %s', async (format) => {
    const { app, ask, type } = await forecastScenario();
    await type([BOLT, 21, 180.5]);
    app.dialogs.path = join(app.folder, `forecast.${format}`);
    const { token } = await ask('exportForecast', { format });
    const request = { token, kind: 'history', mapping: {}, mode: 'replace' };
    const copy = app.scenario((await app.call('commitImport', request)).scenarioId);
    const { history, itemCount } = await copy.ask('scenario');
    expect(history.calendar).toMatchObject({ first: week(20), period: 'week', periodCount: 26 });
    expect(itemCount).toBe(3);
    const { past } = await copy.ask('demandReport', BOLT);
    expect(past.slice(0, 3).map(({ demand }) => demand)).toEqual([100, 180.5, 100]);
  });

  it('has the accuracy of each group and of all items, and keeps text as text', async () => {
    const { app, ask } = await forecastScenario({ 19: 1.5 });
    app.dialogs.path = join(app.folder, 'forecast.csv');
    await ask('exportForecast', { format: 'csv' });
    const [header, bolt] = readFileSync(app.dialogs.path, 'utf8').split('\r\n');
    expect(header).toContain(
      `item,description,group,wape,bias,group_wape,group_bias,overall_wape,overall_bias,${week(20)},`,
    );
    expect(bolt).toContain(`bolt,'=1+1,Fasteners,${'0.037,-0.037,'.repeat(3)}`);

    app.dialogs.path = join(app.folder, 'forecast.xlsx');
    await ask('exportForecast', { format: 'xlsx' });
    const { Sheets } = read(readFileSync(app.dialogs.path));
    expect(Sheets.Forecast.B2).toMatchObject({ t: 's', v: '=1+1' });
    expect(utils.sheet_to_json(Sheets.Groups)).toMatchObject(
      ['Fasteners', 'Seals', 'All items'].map((Group) => ({ Group, 'Error (WAPE)': 0.037 })),
    );
  });
});
