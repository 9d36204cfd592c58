export const PRINTABLE_ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, at) => at + 32));

/** "U+20AC". */
export function codePointLabel(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** `\u20ac`, or two such escapes for a character beyond U+FFFF. */
export function unicodeEscape(character: string): string {
  return character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export const NOT_ASCII = /[^\0-\x7f]/;

/** On a long text this is five times as quick as `NOT_ASCII`, and on a word it is slower. */
export function isAllAscii(text: string): boolean {
  return Buffer.byteLength(text) === text.length;
}
