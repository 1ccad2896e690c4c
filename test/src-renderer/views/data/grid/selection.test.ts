import { describe, expect, it } from 'vitest';
import {
  rangeOf,
  selectCell,
  selectionAfter,
} from '../../../../../src-renderer/views/data/grid/selection.ts';

const size = { rows: 50, columns: 4, pageRows: 20 };

function after([row, column], ...chords) {
  return chords.reduce(
    (selection, chord) =>
      selectionAfter(
        selection,
        {
          key: chord.split('+').at(-1),
          shift: chord.includes('Shift+'),
          command: chord.includes('Ctrl+'),
        },
        size,
      ),
    selectCell({ row, column }),
  );
}

describe('moving in a grid', () => {
  it.each([
    [[5, 1], 'ArrowDown', [6, 1]],
    [[5, 1], 'ArrowLeft', [5, 0]],
    [[0, 1], 'ArrowUp', [0, 1]],
    [[5, 3], 'ArrowRight', [5, 3]],
    [[5, 1], 'Ctrl+ArrowDown', [49, 1]],
    [[5, 1], 'PageDown', [25, 1]],
    [[5, 1], 'PageUp', [0, 1]],
    [[5, 1], 'End', [5, 3]],
    [[5, 1], 'Ctrl+Home', [0, 0]],
    [[5, 1], 'Enter', [6, 1]],
    [[5, 1], 'Shift+Enter', [4, 1]],
    [[5, 3], 'Tab', [6, 0]],
    [[5, 0], 'Shift+Tab', [4, 3]],
  ])('goes from %j by %s to %j', (from, chord, [row, column]) => {
    expect(after(from, chord)).toEqual(selectCell({ row, column }));
  });

  it('lets Tab leave at either end, and leaves letters to the editor', () => {
    expect(after([0, 0], 'Shift+Tab')).toBeUndefined();
    expect(after([49, 3], 'Tab')).toBeUndefined();
    expect(after([5, 1], 'a')).toBeUndefined();
  });
});

describe('selecting in a grid', () => {
  it('grows from the active cell, which stays where it is', () => {
    const selection = after([5, 2], 'Shift+ArrowUp', 'Shift+ArrowUp', 'Shift+ArrowLeft');
    expect(selection.active).toEqual({ row: 5, column: 2 });
    expect(rangeOf(selection)).toEqual({ top: 3, left: 1, bottom: 5, right: 2 });
  });

  it.each([
    ['Ctrl+a', { top: 0, left: 0, bottom: 49, right: 3 }],
    ['Ctrl+ ', { top: 0, left: 2, bottom: 49, right: 2 }],
    ['Shift+ ', { top: 5, left: 0, bottom: 5, right: 3 }],
  ])('selects with "%s"', (chord, range) => {
    expect(rangeOf(after([5, 2], chord))).toEqual(range);
  });
});
