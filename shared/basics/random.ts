/** Draws from the uniform distribution on [0, 1). */
export type Random = () => number;

/** A repeatable stream (a Weyl sequence through a 32-bit mixer): the same seed, the same plan. */
export function seededRandom(seed: number): Random {
  let state = seed | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
}

/** A seed that depends on a text alone. Texts that are alike get seeds that are not. */
export function seedOf(text: string): number {
  let seed = 1;
  for (let k = 0; k < text.length; k++) seed = (Math.imul(seed, 31) + text.charCodeAt(k)) | 0;
  return Math.floor(seededRandom(seed)() * 2 ** 32);
}
