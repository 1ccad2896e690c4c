import Papa from 'papaparse';
import { InputError } from '../../../shared/basics/input-error.ts';
import type { Row } from '../../../shared/import/cells/cell.ts';
import { LIMITS } from '../../../shared/import/limits.ts';
import type { Mapping, Separator } from '../../../shared/import/mapping.ts';
import { HEAD_ROWS, type Sheet } from '../../../shared/import/sheet/sheet.ts';
import { DECLARATION, SEPARATOR_CHARACTERS, separatorOf } from './separator.ts';

/** Some wide files have thousands of columns, and their first rows must not fill the memory. */
const HEAD_CELLS = 1_000_000;

/** Delimited text as rows. `pieces` gives the text anew, in pieces, for each pass over it. */
export function textSheet(
  name: string,
  pieces: () => Iterable<string>,
  opening: Pick<Mapping, 'encoding' | 'separator'>,
): Sheet {
  const [start = ''] = withPlainLineEnds(pieces());
  if (isBinary(start)) {
    throw new InputError(`${name} is neither text nor a workbook. Save it as CSV or .xlsx.`);
  }
  if (/^\s*(%PDF|[[{]\s*[{"])/.test(start)) {
    throw new InputError(
      `${name} is ${start.includes('%PDF') ? 'a PDF' : 'JSON'}, not a table. Save it as CSV or .xlsx.`,
    );
  }
  const separator = opening.separator ?? separatorOf(start);
  const batches = (): Iterable<Row[]> => rowBatches(name, withPlainLineEnds(pieces()), separator);

  let head: Row[] = [];
  for (const rows of batches()) {
    head = head.concat(rows);
    if (head.length >= HEAD_ROWS || head.reduce((sum, row) => sum + row.length, 0) > HEAD_CELLS) {
      break;
    }
  }
  return {
    name,
    opening: { ...opening, separator },
    head: head.slice(0, HEAD_ROWS),
    forEachRow(visit) {
      let rowNumber = 0;
      for (const rows of batches()) for (const row of rows) visit(row, ++rowNumber);
    },
  };
}

function isBinary(start: string): boolean {
  const head = start.slice(0, 2000);
  const controls = head.match(/(?![\s\0])\p{Cc}/gu)?.length ?? 0;
  return controls > 2 + head.length / 50;
}

/** One file may mix the line ends of Windows, Unix and old Macs, and end in a DOS end mark. */
function* withPlainLineEnds(pieces: Iterable<string>): Generator<string> {
  let held = '';
  for (const piece of pieces) {
    const text = held + piece;
    let end = text.length;
    while (end > 0 && '\r\x1a\0'.includes(text[end - 1])) end--;
    held = text.slice(end);
    yield text.slice(0, end).replace(/\r\r\n|\r\n?/g, '\n');
  }
}

function* rowBatches(
  name: string,
  pieces: Iterable<string>,
  separator: Separator,
): Generator<Row[]> {
  const delimiter = SEPARATOR_CHARACTERS[separator];
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  // `a, "b, c"` is meant as two cells, although the standard wants the quote right after the comma.
  const spaceBeforeQuote = new RegExp(
    `(?<=[${delimiter}]) +(?="[^"\\n]*" *(?:[${delimiter}\\n]|$))`,
    'g',
  );
  let rest: string | undefined;
  let rowCount = 0;

  function parse(text: string, isLast: boolean): Row[] {
    const tidy =
      separator === 'space'
        ? text.replace(/^ +| +(?=[ \n])/gm, '')
        : text.includes(' "')
          ? text.replace(spaceBeforeQuote, '')
          : text;
    const { data, errors, meta } = parser.parse(tidy, 0, !isLast) as Papa.ParseResult<string[]>;
    rest = tidy.slice(meta.cursor);
    // A quote that is never closed swallows the rows after it.
    const swallowing = errors.find(({ row = 0 }) =>
      data[row]?.some((cell) => cell.trimEnd().includes('\n')),
    );
    if (swallowing || rest.length > LIMITS.rowLength) {
      throw new InputError(
        `${name}, row ${rowCount + 1 + (swallowing?.row ?? data.length)}: a cell opens with a quote (") that is not closed. ` +
          'Close it, and double any quote inside the cell.',
      );
    }
    rowCount += data.length;
    return data;
  }

  for (const piece of pieces) {
    yield parse(
      rest === undefined ? piece.replace(/^\ufeff+/, '').replace(DECLARATION, '') : rest + piece,
      false,
    );
  }
  if (rest) yield parse(rest, true);
}
