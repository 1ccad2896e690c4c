import { describe, expect, it } from 'vitest';
import {
  blockOfText,
  htmlOfBlock,
  repeatOver,
  textOfBlock,
} from '../../../../../src-renderer/views/data/grid/clipboard.ts';

describe('cells on the clipboard', () => {
  it.each([
    [
      'a\t1\r\nb\t\r\n',
      [
        ['a', '1'],
        ['b', ''],
      ],
    ],
    ['1\n\n3\n', [['1'], [''], ['3']]],
    ['"two\nlines"\t1,5', [['two\nlines', '1,5']]],
    [
      '"Jumbo" bolt\t3\n12" pipe\t4',
      [
        ['"Jumbo" bolt', '3'],
        ['12" pipe', '4'],
      ],
    ],
    ['\r\n', [['']]],
  ])('reads %j', (text, block) => {
    expect(blockOfText(text)).toEqual(block);
  });

  it('reads back what it wrote', () => {
    const block = [
      ['0042', '12" pipe', ''],
      ['a\tb', 'two\nlines', '1,5'],
    ];
    expect(blockOfText(textOfBlock(block))).toEqual(block);
  });

  it('marks text as text for a spreadsheet, and leaves numbers as numbers', () => {
    const html = htmlOfBlock([['=A1<b>', '12']], (column) => column === 0);
    expect(html).toMatch(/<td [^>]*mso-number-format[^>]*>=A1&#60;b&#62;<\/td><td>12<\/td>/);
  });
});

describe('pasting over a selection', () => {
  const range = (rows, columns) => ({ top: 2, left: 1, bottom: 1 + rows, right: columns });

  it('fills the selection with one cell', () => {
    expect(repeatOver([['5']], range(2, 2))).toEqual([
      ['5', '5'],
      ['5', '5'],
    ]);
  });

  it('pastes a block once where it does not fit evenly, and squares off short rows', () => {
    expect(repeatOver([['a', 'b'], ['c']], range(3, 1))).toEqual([
      ['a', 'b'],
      ['c', ''],
    ]);
  });
});
