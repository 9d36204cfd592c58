/** Whether a character is Chinese, Japanese or Korean, where lines break between characters. */
export function isWide(code: number): boolean {
  return (
    code >= 0x2e80 &&
    (code <= 0xa4cf ||
      (code >= 0xac00 && code <= 0xd7a3) ||
      (code >= 0xf900 && code <= 0xfaff) ||
      (code >= 0xfe30 && code <= 0xfe4f) ||
      (code >= 0xff00 && code <= 0xffef) ||
      (code >= 0x20000 && code <= 0x3ffff))
  );
}

/** Scripts whose letters are joined, reordered or stacked, and so go through HarfBuzz. */
export const NEEDS_SHAPING =
  /[\u1b00-\u1c4f\u0590-\u109f\u1780-\u18af\u1900-\u1aaf\ua800-\uaaff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Letters that run right to left, and the controls that make other text do so. */
export const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Thai, Lao, Burmese and Khmer, which put no spaces between words. */
export const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/;

/** Characters that take no ink and no room. */
export const INVISIBLE = /[\p{Cc}\p{Default_Ignorable_Code_Point}]/u;

/** The invisible characters that bear on the joining or the direction of their neighbours. */
export const CONTROLS_LAYOUT = /[\p{Join_Control}\p{Bidi_Control}]/u;

/** For each script that needs shaping, its name in Noto's files, and the usual fonts of Windows and macOS. */
const SCRIPT_FONTS = {
  Arabic: 'amiri|^arial|^times(bd)?\\.|segoeui|geeza',
  Hebrew: '^arial|^times(bd)?\\.|segoeui|david',
  Thai: 'leela|tahoma|thonburi|sarabun|garuda',
  Lao: 'leela|lao',
  Khmer: 'leela|khmer',
  Myanmar: 'mmrtext|padauk',
  ...Object.fromEntries(
    'Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala'
      .split(' ')
      .map((script) => [script, `nirmala|kohinoor|${script}`]),
  ),
};

export interface Script {
  readonly name: string;
  /** Matches the names of font files that are likely to serve it. */
  readonly usualFonts: RegExp;
}

/** Absent for a character that needs no shaping, or whose script has no usual fonts. */
export function scriptOf(code: number): Script | undefined {
  const character = String.fromCodePoint(code);
  if (!NEEDS_SHAPING.test(character)) return undefined;
  const found = Object.entries(SCRIPT_FONTS).find(([name]) =>
    new RegExp(`\\p{scx=${name}}`, 'u').test(character),
  );
  return found && { name: found[0], usualFonts: new RegExp(found[1], 'i') };
}
