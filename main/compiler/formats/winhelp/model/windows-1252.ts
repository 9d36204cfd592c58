/** The characters of bytes 0x80 to 0x9F, with spaces for the five unused. The rest is Latin-1. */
const EXTRAS = '€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ';
const FIRST_EXTRA = 0x80;
// NUL ends a string in a help file, and a line end starts an entry in a contents file.
const SHOWABLE = new RegExp(`^[\\t -~\\xa0-\\xff${EXTRAS}]*$`);
const BEYOND_LATIN_1 = /[^\0-\xff]/g;

export function canShow(text: string): boolean {
  return SHOWABLE.test(text);
}

/** One byte for each character, all of which must be in Windows-1252. */
export function encode(text: string): Uint8Array {
  const bytes = Buffer.from(text, 'latin1');
  for (const { 0: extra, index } of text.matchAll(BEYOND_LATIN_1)) {
    bytes[index] = FIRST_EXTRA + EXTRAS.indexOf(extra);
  }
  return bytes;
}
