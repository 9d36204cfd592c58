import type { TrueTypeSubset, Type1Program } from '../../typeset/paper/fonts/face';
import { unicodeGlyphName } from '../../typeset/paper/fonts/glyph-names';
import { type Subfont, subsetName } from '../../typeset/paper/output/encodings';
import { hexLines, utf16Hex } from '../../typeset/paper/output/strings';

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
      supplied.set(name, type42(name, subfont, outlines.subset(subfont.clusters)));
    } else {
      const program = outlines.program(subfont.clusters, subsetName(subfont));
      name = program.name;
      if (!supplied.has(name)) supplied.set(name, type1(program));
    }
    const encoding = Array.from(subfont.clusters, ([byte, cluster]) => {
      const glyph =
        outlines.kind === 'truetype' ? unicodeGlyphName(cluster, byte) : outlines.glyphName(cluster, byte);
      return `${byte}/${glyph}`;
    });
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

/** The lines of a conforming program are short, and the names of clusters can be long. */
function inLines(items: readonly string[]): string {
  return items.join(' ').replace(/(.{80}\S*) /g, '$1\n');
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

function type42(name: string, { clusters, face }: Subfont, subset: TrueTypeSubset): string {
  const glyphs = Array.from(
    clusters,
    ([byte, cluster]) => `/${unicodeGlyphName(cluster, byte)} ${subset.glyphs.get(byte)}`,
  );
  // Converters to PDF recover the text from this.
  const texts = Array.from(clusters, ([byte, { text }]) => `${byte} <${utf16Hex(text)}>`);
  return `9 dict begin
/FontName /${name} def
/FontType 42 def
/PaintType 0 def
/FontMatrix [1 0 0 1 0 0] def
/FontBBox [${face.traits.bounds.map((bound) => bound / 1000).join(' ')}] def
/Encoding StandardEncoding def
/FontInfo << /GlyphNames2Unicode <<
${inLines(texts)}
>> >> def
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
