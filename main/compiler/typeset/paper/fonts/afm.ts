import glyphList from 'aglfn';
import { type Cluster, Face, type Type1Program } from './face';
import { FontError, isPlainName, soundsSerif } from './names';
import { STANDARD_GLYPH_NAMES } from './standard-faces';

const CODES_BY_NAME = new Map([
  ...glyphList.map(({ glyphName, unicodeValue }) => [glyphName, parseInt(unicodeValue, 16)] as const),
  ...Array.from(STANDARD_GLYPH_NAMES, ([code, name]) => [name, code] as const),
]);

/** Older Cyrillic fonts number the alphabet, with Ё in seventh place, from these two starting points. */
for (const [at, capital] of Array.from('АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ').entries()) {
  CODES_BY_NAME.set(`afii${10017 + at}`, capital.charCodeAt(0));
  CODES_BY_NAME.set(`afii${10065 + at}`, capital.toLowerCase().charCodeAt(0));
}

function codeOf(name: string): number | undefined {
  const [, hex] = /^u(?:ni)?([0-9A-F]{4,5})$/.exec(name) ?? [];
  return hex ? parseInt(hex, 16) : CODES_BY_NAME.get(name);
}

/** The face that an Adobe Font Metrics file describes, embedded if `programs` has one of its name. */
export function afmFace(bytes: Uint8Array, programs: ReadonlyMap<string, Type1Program>): Face {
  const text = Buffer.from(bytes).toString('latin1');
  const field = (key: string): string => new RegExp(`^${key}[ \\t]+(.*)`, 'm').exec(text)?.[1]?.trim() ?? '';
  const length = (value: string): number => (Math.abs(Number(value)) < 1e5 ? Number(value) : 0);

  const name = field('FontName');
  if (!isPlainName(name)) throw new FontError('has no usable FontName');
  if (!/^EndFontMetrics/m.test(text)) throw new FontError('is cut short');

  const glyphs = new Map<number, { name: string; width: number }>();
  for (const [line] of text.matchAll(/^CH?[ \t].*/gm)) {
    const glyph = /;\s*N\s+([^\s;]+)/.exec(line)?.[1] ?? '';
    const width = /;\s*W0?X?\s+([\d.]+)/.exec(line)?.[1];
    const code = codeOf(glyph);
    if (code !== undefined && width) glyphs.set(code, { name: glyph, width: length(width) });
  }
  if (glyphs.size === 0) throw new FontError('lists no characters with known names');

  const kerns = new Map<string, number>();
  for (const [, left, right, amount = ''] of text.matchAll(/^KPX?\s+(\S+)\s+(\S+)\s+(-?[\d.]+)/gm)) {
    kerns.set(`${left} ${right}`, length(amount));
  }

  const [left = 0, bottom = -200, right = 1000, top = 800] = field('FontBBox').split(/\s+/).map(length);
  const glyphName = (code: number): string => glyphs.get(code)?.name ?? '.notdef';
  const named = { glyphName: ({ code }: Cluster): string => glyphName(code) };
  const program = programs.get(name);
  return new Face({
    traits: {
      name,
      family: field('FamilyName') || name,
      bold: /bold|demi|black|heavy/i.test(field('Weight')),
      italic: length(field('ItalicAngle')) !== 0,
      fixedPitch: field('IsFixedPitch') === 'true',
      serif: soundsSerif(name),
      bounds: [left, bottom, right, top],
      ascent: length(field('Ascender')) || 750,
      descent: length(field('Descender')) || -250,
      capHeight: length(field('CapHeight')) || 700,
    },
    outlines: program ? { ...named, kind: 'type1', program: () => program } : { ...named, kind: 'resident' },
    width: (code) => glyphs.get(code)?.width,
    kern: (first, second) => kerns.get(`${glyphName(first)} ${glyphName(second)}`) ?? 0,
  });
}
