import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { InputError } from '../../../shared/basics/input-error.ts';
import { likeliestCodePage } from './code-page.ts';

export interface Encoding {
  label: string;
  /** For a code page that was guessed: a cell that depends on the guess, to check it by. */
  example?: string;
}

const MARKS: [string, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const SAMPLE_LENGTH = 50_000;

// These match bytes, read as Latin-1.
const CELL_BEYOND_ASCII = /(?<=^|[\n\r,;\t"])[^\n\r,;\t"\x80-\xff]*[\x80-\xff][^\n\r,;\t"]*/g;
const UTF8_LETTER_OR_STRAY_BYTE =
  /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;

/** Judges the whole file: a code page may first show itself on the last line. */
export function encodingOf(chunks: () => Iterable<Buffer>): Encoding {
  const [start = Buffer.alloc(0)] = chunks();
  const wide = wideEncodingOf(start);
  if (wide) return { label: wide };
  for (const bytes of inWholeLetters(chunks())) {
    if (!isUtf8(bytes)) return legacyEncodingOf(chunks());
  }
  return { label: 'utf-8' };
}

function wideEncodingOf(start: Buffer): string | undefined {
  const marked = MARKS.find(([, mark]) => mark.every((byte, at) => start[at] === byte));
  if (marked) return marked[0];
  // Without a mark, digits and separators leave a zero in every other byte.
  const head = start.subarray(0, 2000);
  const [even, odd] = [0, 1].map(
    (side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length,
  );
  if (Math.max(even, odd) <= head.length / 5 || Math.min(even, odd) > head.length / 20) {
    return undefined;
  }
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** The same bytes, cut so that no UTF-8 letter is split between two chunks. */
function* inWholeLetters(chunks: Iterable<Buffer>): Generator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for (const chunk of chunks) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    let end = bytes.length - 1;
    while (end > Math.max(0, bytes.length - 4) && (bytes[end] & 0xc0) === 0x80) end--;
    if (bytes[end] < 0x80) end++;
    yield bytes.subarray(0, end);
    rest = bytes.subarray(end);
  }
  yield rest;
}

function legacyEncodingOf(chunks: Iterable<Buffer>): Encoding {
  const cells = new Set<string>();
  let length = 0;
  for (const chunk of chunks) {
    for (const [cell] of chunk.toString('latin1').matchAll(CELL_BEYOND_ASCII)) {
      if (!cells.has(cell)) length += cell.length;
      cells.add(cell);
    }
    if (length > SAMPLE_LENGTH) break;
  }
  // Files get joined and patched, so UTF-8 may hold a few lines of a code page.
  const samples = [...cells].map((cell) => Buffer.from(cell, 'latin1'));
  const letters = [...[...cells].join('\n').matchAll(UTF8_LETTER_OR_STRAY_BYTE)];
  const wholeCount = letters.filter(([, whole]) => whole).length;
  if (samples.some((bytes) => isUtf8(bytes)) && 3 * wholeCount >= letters.length) {
    return { label: 'utf-8' };
  }

  const sample = Buffer.from([...cells].join('\n').slice(0, SAMPLE_LENGTH), 'latin1');
  const label = likeliestCodePage(sample);
  return { label, example: iconv.decode(samples[0], label) };
}

/** The text of those bytes, in pieces. In UTF-8, a stray byte is read as Western European. */
export function* decode(
  chunks: Iterable<Buffer>,
  label: string,
  fileName: string,
): Generator<string> {
  if (/^utf-?8$/i.test(label)) {
    for (const bytes of inWholeLetters(chunks)) {
      yield isUtf8(bytes) ? bytes.toString() : fixedUtf8(bytes);
    }
    return;
  }
  const unknown = `${fileName} cannot be read as "${label}", which is no known encoding. Choose one such as windows-1252.`;
  if (!iconv.encodingExists(label)) throw new InputError(unknown);
  const decoder = iconv.getDecoder(label);
  for (const chunk of chunks) yield decoder.write(chunk);
  yield decoder.end() ?? '';
}

function fixedUtf8(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(UTF8_LETTER_OR_STRAY_BYTE, (letter, whole) =>
      iconv.decode(Buffer.from(letter, 'latin1'), whole ? 'utf-8' : 'windows-1252'),
    );
}
