import { detect } from 'chardet';
import iconv from 'iconv-lite';

/** In order of how often planners' files have them. */
const USUAL = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'macintosh',
  'cp850',
  'euc-kr',
  'shift_jis',
  'gb18030',
  'big5',
];
/** Bytes of accented text from which the detector's opinion is worth having. */
const ENOUGH_TEXT = 200;

const BEYOND_ASCII = String.raw`\P{ASCII}`;
const NOT_LATIN = String.raw`(?!\p{sc=Latin})\p{L}`;
/** What words seldom hold, and what a wrong code page makes of them. */
const ODDITY = new RegExp(
  [
    String.raw`[\ufffd\u0080-\u009f\u2500-\u25ff\uff61-\uff9f\p{Co}]`,
    String.raw`[…†‡‰ˆ˜¶¨¯¸]\p{L}|ƒ`,
    String.raw`\p{Ll}(?=${BEYOND_ASCII})\p{Lu}`,
    String.raw`\p{L}(?=${BEYOND_ASCII})[^\p{L}\s’–—°®™´·×、。・（）](?=\p{L})`,
    String.raw`(?=${BEYOND_ASCII})[^\p{L}\s€£°«»„“”¿¡、。（）]${BEYOND_ASCII}`,
    String.raw`(?:(?=\p{sc=Latin})${BEYOND_ASCII}){3}`,
    String.raw`[a-z]${NOT_LATIN}|${NOT_LATIN}[a-z]`,
    String.raw`\p{sc=Hangul}\p{sc=Han}|\p{sc=Han}\p{sc=Hangul}`,
  ].join('|'),
  'gu',
);

/** The code page that spells the least nonsense. A detector alone needs more text than item codes give. */
export function likeliestCodePage(sample: Buffer): string {
  const detected = sample.length >= ENOUGH_TEXT ? detect(sample)?.toLowerCase() : undefined;
  const isUsable =
    detected && !/^(utf|iso-8859-[12]$)/.test(detected) && iconv.encodingExists(detected);
  const candidates = isUsable ? USUAL.toSpliced(1, 0, detected) : USUAL;
  const oddities = candidates.map(
    (label) => iconv.decode(sample, label).match(ODDITY)?.length ?? 0,
  );
  return candidates[oddities.indexOf(Math.min(...oddities))];
}
