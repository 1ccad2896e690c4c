import { describe, expect, it } from 'vitest';
import { rangeOf, selectionAfter } from '../../../../../src-renderer/views/data/grid/selection.ts';

function after([row, column], chord) {
  const press = {
    key: chord.split('+').at(-1),
    shiftKey: chord.includes('Shift+'),
    ctrlKey: chord.includes('Ctrl+'),
    metaKey: false,
  };
  const cell = { row, column };
  return selectionAfter({ cursor: cell, anchor: cell }, press, { rowCount: 50, columnCount: 4 });
}

describe('a spreadsheet’s keys', () => {
  it.each([
    [[5, 1], 'Enter', [6, 1]],
    [[49, 1], 'Enter', [49, 1]],
    [[5, 1], 'Shift+Enter', [4, 1]],
    [[5, 1], 'Tab', [5, 2]],
    [[5, 3], 'Tab', [6, 0]],
    [[5, 0], 'Shift+Tab', [4, 3]],
  ])('go from %j by %s to %j', (from, chord, [row, column]) => {
    expect(after(from, chord)).toEqual({ cursor: { row, column }, anchor: { row, column } });
  });

  it('let Tab leave at either end, and leave letters to the editor', () => {
    expect(after([0, 0], 'Shift+Tab')).toBeUndefined();
    expect(after([49, 3], 'Tab')).toBeUndefined();
    expect(after([5, 1], 'a')).toBeUndefined();
  });

  it.each([
    ['Ctrl+a', { top: 0, left: 0, bottom: 49, right: 3 }],
    ['Ctrl+ ', { top: 0, left: 2, bottom: 49, right: 2 }],
    ['Shift+ ', { top: 5, left: 0, bottom: 5, right: 3 }],
  ])('select with "%s"', (chord, range) => {
    expect(rangeOf(after([5, 2], chord))).toEqual(range);
  });
});
