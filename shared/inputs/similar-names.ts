const LEGAL_FORM = /^(co|corp|inc|ltd|limited|llc|plc|gmbh|ag|kg|sa|sas|srl|spa|bv|nv|ab|pvt)$/;
/** A shorter name with one letter changed is another name. */
const SHORTEST = 4;
const LONGEST = 80;

/**
 * Gives a search for the one of `names` that another name may be a misspelling of: the same but for
 * accents, punctuation, a legal form and one slip of the hand. "Plant 1" is not "Plant 2".
 */
export function similarNameIn(names: Iterable<string>): (name: string) => string | undefined {
  const bySpelling = new Map<string, string>();
  for (const name of names) {
    for (const spelling of spellingsOf(name)) {
      if (!bySpelling.has(spelling)) bySpelling.set(spelling, name);
    }
  }
  return (name) =>
    spellingsOf(name)
      .map((spelling) => bySpelling.get(spelling))
      .find(Boolean);
}

/** The plain name, and that with each letter left out. Names one slip apart have one in common. */
function spellingsOf(name: string): string[] {
  const plain = name
    .normalize('NFKD')
    .replace(/[\p{M}.]/gu, '')
    .toLowerCase();
  const words = (plain.match(/\p{L}+|\d+/gu) ?? [plain]).filter(
    (word, place) => place === 0 || !LEGAL_FORM.test(word),
  );
  const isMark = (word: string): boolean => word.length === 1 || /^\d/.test(word);
  const marks = words.filter(isMark).join(' ');
  const letters = words.filter((word) => !isMark(word)).join('');
  const count = letters.length >= SHORTEST && letters.length <= LONGEST ? letters.length : 0;
  const shorter = Array.from(
    { length: count },
    (_, at) => letters.slice(0, at) + letters.slice(at + 1),
  );
  return [letters, ...shorter].map((spelling) => `${marks}|${spelling}`);
}
