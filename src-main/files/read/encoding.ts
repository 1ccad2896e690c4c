import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import { InputError } from '../../../shared/input-error.ts';

export interface Encoding {
  label: string;
  /** For a code page that was guessed: a word that depends on the guess, to check it by. */
  example?: string;
}

const MARKS: [string, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const SAMPLE_LENGTH = 50_000;
const NEWLINE = 0x0a;

/** Judges the whole file: a code page may first show itself on the last line. */
export function encodingOf(chunks: () => Iterable<Buffer>): Encoding {
  let rest: Buffer | undefined;
  for (const chunk of chunks()) {
    const wide = rest ? undefined : wideEncodingOf(chunk);
    if (wide) return { label: wide };
    const bytes = rest?.length ? Buffer.concat([rest, chunk]) : chunk;
    const end = startOfLastCharacter(bytes);
    if (!isUtf8(bytes.subarray(0, end))) return codePageOf(chunks());
    rest = Buffer.from(bytes.subarray(end));
  }
  return !rest || isUtf8(rest) ? { label: 'utf-8' } : codePageOf(chunks());
}

function startOfLastCharacter(bytes: Buffer): number {
  let start = Math.max(0, bytes.length - 1);
  while (start > Math.max(0, bytes.length - 4) && (bytes[start] & 0xc0) === 0x80) start--;
  return start;
}

function wideEncodingOf(start: Buffer): string | undefined {
  const marked = MARKS.find(([, mark]) => mark.every((byte, at) => start[at] === byte));
  if (marked) return marked[0];
  // Without a mark, digits and separators leave a zero in every other byte.
  const head = start.subarray(0, 2000);
  const [even, odd] = [0, 1].map(
    (side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length,
  );
  if (Math.max(even, odd) < head.length / 5 || Math.min(even, odd) > head.length / 20)
    return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function codePageOf(chunks: Iterable<Buffer>): Encoding {
  const words = new Set<string>();
  let length = 0;
  for (const chunk of chunks) {
    for (const [cell] of chunk
      .toString('latin1')
      .matchAll(/(?<=^|[\n\r,;\t"])[^\n\r,;\t"\x80-\xff]*[\x80-\xff][^\n\r,;\t"]*/g)) {
      if (!words.has(cell)) length += cell.length;
      words.add(cell);
    }
    if (length > SAMPLE_LENGTH) break;
  }
  const sample = Buffer.from([...words].join('\n').slice(0, SAMPLE_LENGTH), 'latin1');
  const label = likeliestCodePage(sample);
  return {
    label,
    example: decoderFor(label, '').decode(sample).split(String.fromCharCode(NEWLINE))[0],
  };
}

/** Western European unless that spells nonsense: a detector needs more text than item codes give. */
function likeliestCodePage(sample: Buffer): string {
  const guesses = analyse(sample)
    .map(({ name }) => name.toLowerCase())
    .filter((name) => !/^(utf|iso-2022|ascii)/.test(name) && isKnown(name));
  const candidates = [
    ...new Set(['windows-1252', ...guesses, 'windows-1250', 'windows-1251', 'macintosh']),
  ];
  const oddities = candidates.map((label) => odditiesIn(decoderFor(label, '').decode(sample)));
  return candidates[oddities.indexOf(Math.min(...oddities))];
}

const ODDITY =
  /[\ufffd\u0080-\u009f]|\p{Ll}(?=[^\0-\x7f])\p{Lu}|[A-Za-z][^\0-\x7f\p{L}\s’–—°®™´·×]\p{L}|(?:(?=\p{sc=Latin})[^\0-\x7f]){3}|[A-Za-z](?!\p{sc=Latin})\p{L}|(?!\p{sc=Latin})\p{L}[a-z]/gu;

/** Counts what words seldom hold: symbols or capitals inside them, mixed scripts, runs of accents. */
function odditiesIn(text: string): number {
  return text.match(ODDITY)?.length ?? 0;
}

function isKnown(label: string): boolean {
  try {
    return Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}

export interface Decoder {
  decode(bytes?: Buffer, options?: { stream: boolean }): string;
}

export function decoderFor(label: string, fileName: string): Decoder {
  if (!isKnown(label)) {
    throw new InputError(
      `${fileName} cannot be read in the encoding "${label}". Save it as UTF-8, or choose another encoding.`,
    );
  }
  return new TextDecoder(label);
}
