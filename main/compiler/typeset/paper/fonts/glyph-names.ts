import type { Cluster } from './face';

/** PostScript allows a name 127 characters. */
const MOST_NAMED_CHARACTERS = 12;

/** A glyph name from which PostScript and PDF readers recover a cluster's text, and which is its own within its font. */
export function unicodeGlyphName({ text, code }: Cluster, byte: number): string {
  const nameOf = (character: string): string => {
    const point = character.codePointAt(0) ?? 0;
    return (point > 0xffff ? 'u' : 'uni') + point.toString(16).toUpperCase().padStart(4, '0');
  };
  const characters = Array.from(text);
  // A ligature's name is that of its letters, as in f_i.
  if (code !== 0 && characters.length > 1) return characters.join('_');
  const name = characters.slice(0, MOST_NAMED_CHARACTERS).map(nameOf).join('_');
  return code === text.codePointAt(0) ? name : `${name}.${byte}`;
}
