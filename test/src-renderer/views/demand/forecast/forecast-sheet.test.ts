import { expect, it } from 'vitest';
import { forecastSheet } from '../../../../../src-renderer/views/demand/forecast/forecast-sheet.ts';

const calendar = { period: 'week', first: '2026-01-05', periodCount: 10 };
const row = {
  line: { item: '0042' },
  itemCount: 1,
  bias: -0.05,
  past: [{ demand: 90 }, { demand: null }, { demand: 110 }],
  coming: [{ baseline: 100.123456 }, { baseline: 100, planned: 180, notes: ['Fair'] }],
};

/** What is saved and refused when these texts are entered in the row. */
async function enter(texts: Record<string, string>, locale = 'en-GB') {
  let saved;
  const save = async (cells) => (saved = cells.map(({ period, units }) => [period, units]));
  const sheet = forecastSheet({ calendar, date: '2026-03-16', locale, isFiltered: false, save });
  const change = sheet.changeOf([{ row, texts: new Map(Object.entries(texts)) }]);
  await change.save();
  return { sheet, saved, refused: change.refusals.map(({ key }) => key) };
}

it('marks an edited cell with the product’s figure and the note', async () => {
  const { sheet } = await enter({});
  expect(sheet.cellOf(row, 'ahead1')).toMatchObject({
    shown: '180',
    marked: 'both',
    note: 'Basesurge forecasts 100 units, so this is +80% · Fair',
  });
  expect(sheet.cellOf(row, 'bias').shown).toBe('−5%');
  expect(sheet.cellOf(row, 'past1').shown).toBe('110');
});

it.each([
  ['1.234,5', 'de-DE', 1234.5],
  ['+50%', 'en-GB', 270],
  ['-50 %', 'en-GB', 90],
  ['+20', 'en-GB', 200],
  ['-20', 'en-GB', 160],
  ['− 1,5', 'de-DE', 178.5],
  ['-180', 'en-GB', 0],
  ['0', 'en-GB', 0],
  ['', 'en-GB', null],
])('reads “%s” in %s as %s', async (text, locale, units) => {
  expect((await enter({ ahead1: text }, locale)).saved).toEqual([['2026-03-23', units]]);
});

it.each(['50%', '-101', '+-5', '+', '-101%', 'many'])('refuses “%s”', async (text) => {
  expect(await enter({ ahead0: text })).toMatchObject({ saved: [], refused: ['ahead0'] });
});

it('saves only what changed in a pasted row, and refuses another item’s code', async () => {
  const pasted = { item: '0042', past1: '110', ahead0: '100.1235', ahead1: '200' };
  expect(await enter(pasted)).toMatchObject({ saved: [['2026-03-23', 200]], refused: [] });
  expect(await enter({ ...pasted, item: '0057' })).toMatchObject({ saved: [], refused: ['item'] });
});

it('marks a discontinued item, and says that past demand is corrected', async () => {
  const { sheet } = await enter({});
  expect(sheet.cellOf({ ...row, isDiscontinued: true }, 'item').tag).toBe('discontinued');
  expect(sheet.columns.find(({ key }) => key === 'past1').hint).toContain('days out of stock');
});
