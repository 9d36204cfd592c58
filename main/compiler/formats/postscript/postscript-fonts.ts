import { type TrueTypeSubset, type Type1Program, unicodeGlyphName } from '../../typeset/paper/fonts/face';
import { type Subfont, subsetName } from '../../typeset/paper/output/encodings';
import { hexLines } from '../../typeset/paper/output/strings';

export interface FontSetup {
  /** The fonts that the printer must have. */
  readonly needed: readonly string[];
  readonly supplied: readonly string[];
  readonly program: string;
}

/** PostScript's limit on a string, less the byte that pads each of a Type 42 font's. */
const LONGEST_STRING = 0xfffe;

/** Defines each subfont under its id, from a resident font or from one that it embeds. */
export function setUpFonts(subfonts: readonly Subfont[]): FontSetup {
  const needed = new Set<string>();
  const supplied = new Map<string, string>();

  const definitions = subfonts.map((subfont) => {
    const { outlines } = subfont.face.source;
    let { name } = subfont.face.traits;
    if (outlines.kind === 'resident') needed.add(name);
    else if (outlines.kind === 'truetype') {
      name = subsetName(subfont);
      supplied.set(name, type42(name, subfont, outlines.subset(subfont.codes)));
    } else {
      const program = outlines.program(subfont.codes, subsetName(subfont));
      name = program.name;
      if (!supplied.has(name)) supplied.set(name, type1(program));
    }
    const nameOf = (code: number): string =>
      outlines.kind === 'truetype' ? glyphName(code) : outlines.glyphName(code);
    const encoding = Array.from(subfont.codes, ([byte, code]) => `${byte}/${nameOf(code)}`);
    return `/${subfont.id} <<\n${inLines(encoding)}\n>> MakeEncoding /${name} Reencode\n`;
  });

  const program = [
    ...Array.from(needed, (name) => `%%IncludeResource: font ${name}\n`),
    ...Array.from(supplied, ([name, font]) => `%%BeginResource: font ${name}\n${font}\n%%EndResource\n`),
    'Plaice begin\n',
    ...definitions,
  ];
  return { needed: [...needed], supplied: [...supplied.keys()], program: program.join('') };
}

/** Converters to PDF recover text from glyph names, and know these two for pairs of letters. */
function glyphName(code: number): string {
  return code === 0xfb01 ? 'f_i' : code === 0xfb02 ? 'f_l' : unicodeGlyphName(code);
}

function inLines(items: readonly string[]): string {
  return items.map((item, at) => (at === 0 ? '' : at % 8 === 0 ? '\n' : ' ') + item).join('');
}

function type1({ clearText, encrypted, trailer }: Type1Program): string {
  const text = (bytes: Uint8Array): string =>
    Buffer.from(bytes)
      .toString('latin1')
      .replace(/[\x80-\xff]/g, (byte) => `\\${byte.charCodeAt(0).toString(8)}`)
      // The font's own structuring comments would be taken for the document's.
      .replace(/^%[%!]/gm, '% ');
  return text(clearText) + hexLines(encrypted) + text(trailer);
}

function type42(name: string, { codes, face }: Subfont, subset: TrueTypeSubset): string {
  const glyphs = Array.from(codes, ([byte, code]) => `/${glyphName(code)} ${subset.glyphs.get(byte)}`);
  return `9 dict begin
/FontName /${name} def
/FontType 42 def
/PaintType 0 def
/FontMatrix [1 0 0 1 0 0] def
/FontBBox [${face.traits.bounds.map((bound) => bound / 1000).join(' ')}] def
/Encoding StandardEncoding def
/CharStrings << /.notdef 0
${inLines(glyphs)}
>> def
/sfnts [
${strings(subset)
  .map((bytes) => `<${hexLines(bytes)}00>`)
  .join('\n')}
] def
FontName currentdict end definefont pop`;
}

/** The font in pieces that fit in strings, cut only where a table or a glyph starts. */
function strings({ bytes, boundaries }: TrueTypeSubset): Uint8Array[] {
  const pieces: Uint8Array[] = [];
  for (let start = 0; start < bytes.length;) {
    const limit = start + LONGEST_STRING;
    const end =
      limit >= bytes.length ? limit : (boundaries.filter((at) => at > start && at <= limit).at(-1) ?? limit);
    pieces.push(bytes.subarray(start, end));
    start = end;
  }
  return pieces;
}
