/** The characters of bytes 0x80 to 0x9F, with spaces for the five unused. The rest is Latin-1. */
const EXTRAS = '€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ';
const FIRST_EXTRA = 0x80;
// NUL ends a string in a help file, and a line end starts an entry in a contents file.
const SHOWABLE = new RegExp(`^[\\t -~\\xa0-\\xff${EXTRAS}]*$`);
const BEYOND_LATIN_1 = /[^\0-\xff]/;
const EACH_BEYOND_LATIN_1 = new RegExp(BEYOND_LATIN_1, 'g');
const EXTRA_BYTE = /[\x80-\x9f]/;
const EACH_EXTRA_BYTE = new RegExp(EXTRA_BYTE, 'g');

export function canShow(text: string): boolean {
  return SHOWABLE.test(text);
}

/** The bytes of showable text, one a character, as `latin1` writes them. */
export function toByteString(text: string): string {
  return BEYOND_LATIN_1.test(text) ? text.replace(EACH_BEYOND_LATIN_1, byteOfExtra) : text;
}

/** Undoes `toByteString`, in text of which any part may have been through it. */
export function fromByteString(text: string): string {
  return EXTRA_BYTE.test(text) ? text.replace(EACH_EXTRA_BYTE, extraOfByte) : text;
}

function extraOfByte(byte: string): string {
  return EXTRAS.charAt(byte.charCodeAt(0) - FIRST_EXTRA);
}

function byteOfExtra(extra: string): string {
  return String.fromCharCode(FIRST_EXTRA + EXTRAS.indexOf(extra));
}

export function encode(text: string): Uint8Array {
  return mendExtras(Buffer.from(text, 'latin1'), text);
}

/** Makes `bytes`, which are `text` as `latin1` wrote it, Windows-1252. */
export function mendExtras(bytes: Uint8Array, text: string): Uint8Array {
  EACH_BEYOND_LATIN_1.lastIndex = 0;
  while (EACH_BEYOND_LATIN_1.test(text)) {
    const at = EACH_BEYOND_LATIN_1.lastIndex - 1;
    bytes[at] = FIRST_EXTRA + EXTRAS.indexOf(text.charAt(at));
  }
  return bytes;
}
