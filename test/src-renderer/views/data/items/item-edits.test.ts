import { describe, expect, it } from 'vitest';
import { entriesOfBlock } from '../../../../../src-renderer/views/data/grid/sheet.ts';
import { editsOfEntries } from '../../../../../src-renderer/views/data/items/item-edits.ts';

const rows = ['A', 'B'].map((item) => ({ settings: { item }, hasHistory: true }));

function paste(block, keys, decimal = 'point') {
  return editsOfEntries(entriesOfBlock(block, rows, keys), { decimal });
}

describe('cells pasted into the items', () => {
  it('go to the rows that they cover, and an empty one goes back to the default', () => {
    const block = [
      ['4,5', '45 d'],
      ['1.200', ''],
    ];
    expect(paste(block, ['regularUnitCost', 'regularLeadTime'], 'comma')).toEqual({
      edits: [
        {
          item: 'A',
          set: { regularUnitCost: 4.5, regularLeadTime: { amount: 45, unit: 'day' } },
          clear: [],
        },
        { item: 'B', set: { regularUnitCost: 1200 }, clear: ['regularLeadTime'] },
      ],
      refusals: [],
    });
  });

  it('follow their codes where they have them, which stay text', () => {
    const { edits } = paste(
      [
        ['B', '7'],
        ['', ''],
        ['0042', '9'],
      ],
      ['item', 'onHand'],
    );
    expect(edits.map(({ item, set }) => [item, set.onHand])).toEqual([
      ['B', 7],
      ['0042', 9],
    ]);
  });

  it('never fall on the row beneath when their code is missing', () => {
    const { edits, refusals } = paste([['', '7']], ['item', 'onHand']);
    expect(edits).toEqual([]);
    expect(refusals).toMatchObject([{ entry: 0, key: 'item' }]);
  });

  it('are refused one by one, with their place', () => {
    const { edits, refusals } = paste(
      [
        ['lots', '-2'],
        ['5', '3'],
        ['1', '1'],
      ],
      ['onHand', 'expressUnitCost'],
    );
    expect(edits).toEqual([{ item: 'B', set: { onHand: 5, expressUnitCost: 3 }, clear: [] }]);
    expect(refusals).toMatchObject([
      { entry: 0, key: 'onHand', message: expect.stringContaining('not a number') },
      { entry: 0, key: 'expressUnitCost', message: expect.stringContaining('negative') },
      { entry: 2, key: 'item', message: expect.stringContaining('no item') },
    ]);
  });

  it('make no item of a row of headings', () => {
    const { edits } = paste(
      [
        ['Artikel', 'Bestand'],
        ['B', '7'],
      ],
      ['item', 'onHand'],
    );
    expect(edits.map(({ item }) => item)).toEqual(['B']);
  });

  it('cannot give one item two service targets', () => {
    const { refusals } = paste([['95%', '98%']], ['serviceLevel', 'fillRate']);
    expect(refusals).toMatchObject([
      { key: 'fillRate', message: expect.stringContaining('not both') },
    ]);
  });
});
