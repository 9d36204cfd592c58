// The names of fonts, and the error for a font that cannot be used.

/** A font file that cannot be used. The message ends the sentence "it …". */
export class FontError extends Error {}

/** Whether a font's own name for itself or a glyph can stand in PostScript and PDF as it is. */
export function isPlainName(name: string): boolean {
  return /^[!-~]{1,100}$/.test(name) && !/[[\](){}<>/%#]/.test(name);
}

/** A font's name as Plaice knows it, whether or not the font or the author put spaces in it. */
export function withoutSpaces(name: string): string {
  return name.replaceAll(' ', '');
}

/** Few fonts say whether they have serifs, but their names usually do. */
export function soundsSerif(name: string): boolean {
  return !/sans|helvetica|arial|arimo|gothic|grotesk|verdana|tahoma|calibri|segoe|roboto|hei/i.test(name);
}
