import type { CodePage, FaceTraits, Type1Program } from '../../typeset/paper/fonts/face';
import { isStandardName } from '../../typeset/paper/fonts/standard-faces';
import { type Subfont, subsetName } from '../../typeset/paper/output/encodings';
import { utf16Hex } from '../../typeset/paper/output/strings';
import type { PdfFile } from './pdf-file';
import type { PdfDictionary, PdfReference } from './pdf-objects';

const FLAGS = { fixedPitch: 1, serif: 2, symbolic: 4, nonsymbolic: 32, italic: 64 };
const LONGEST_CMAP_BLOCK = 100;

/** Makes font dictionaries, and writes the font files that they need. */
export class PdfFonts {
  private readonly type1Files = new Map<Type1Program, PdfReference>();

  constructor(private readonly file: PdfFile) {}

  dictionaryOf(subfont: Subfont): PdfDictionary {
    const { clusters } = subfont;
    const [first, last] = [Math.min(...clusters.keys()), Math.max(...clusters.keys())];
    return {
      Type: 'Font',
      ...this.describe(subfont),
      FirstChar: first,
      LastChar: last,
      Widths: Array.from({ length: last - first + 1 }, (_, at) => clusters.get(first + at)?.advance ?? 0),
      ToUnicode: this.file.addStream({}, toUnicode(clusters)),
    };
  }

  private describe(subfont: Subfont): PdfDictionary {
    const { traits, source } = subfont.face;
    const { outlines } = source;
    const named = (name: string, kind: number, fontFile: PdfDictionary): PdfDictionary => ({
      BaseFont: name,
      FontDescriptor: this.file.add({ ...descriptor(traits, name, kind), ...fontFile }),
    });

    if (outlines.kind === 'truetype') {
      const { bytes } = outlines.subset(subfont.clusters);
      const FontFile2 = this.file.addStream({ Length1: bytes.length }, bytes);
      return { Subtype: 'TrueType', ...named(subsetName(subfont), FLAGS.symbolic, { FontFile2 }) };
    }

    const Differences = Array.from(subfont.clusters, ([byte, cluster]) => [
      byte,
      outlines.glyphName(cluster, byte),
    ]).flat();
    const type1 = { Subtype: 'Type1', Encoding: { Type: 'Encoding', Differences } };
    if (outlines.kind === 'type1') {
      const program = outlines.program(subfont.clusters, subsetName(subfont));
      return { ...type1, ...named(program.name, FLAGS.nonsymbolic, { FontFile: this.type1File(program) }) };
    }
    if (isStandardName(traits.name)) return { ...type1, BaseFont: traits.name };
    return { ...type1, ...named(traits.name, FLAGS.nonsymbolic, {}) };
  }

  private type1File(program: Type1Program): PdfReference {
    const { clearText, encrypted, trailer } = program;
    const lengths = { Length1: clearText.length, Length2: encrypted.length, Length3: trailer.length };
    const object =
      this.type1Files.get(program) ??
      this.file.addStream(lengths, Buffer.concat([clearText, encrypted, trailer]));
    this.type1Files.set(program, object);
    return object;
  }
}

function descriptor(traits: FaceTraits, name: string, kind: number): PdfDictionary {
  const flag = (trait: 'fixedPitch' | 'serif' | 'italic'): number => (traits[trait] ? FLAGS[trait] : 0);
  return {
    Type: 'FontDescriptor',
    FontName: name,
    Flags: kind | flag('fixedPitch') | flag('serif') | flag('italic'),
    FontBBox: traits.bounds,
    ItalicAngle: traits.italic ? -12 : 0,
    Ascent: traits.ascent,
    Descent: traits.descent,
    CapHeight: traits.capHeight,
    StemV: traits.bold ? 140 : 80,
  };
}

/** The map by which readers copy and search text. */
function toUnicode(clusters: CodePage): Buffer {
  const entries = Array.from(clusters, ([byte, { text }]) => `<${byte.toString(16)}> <${utf16Hex(text)}>`);
  const blocks: string[] = [];
  while (entries.length > 0) {
    const block = entries.splice(0, LONGEST_CMAP_BLOCK);
    blocks.push(`${block.length} beginbfchar`, ...block, 'endbfchar');
  }
  return Buffer.from(`/CIDInit /ProcSet findresource begin
12 dict begin
begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def
/CMapType 2 def
1 begincodespacerange
<00> <ff>
endcodespacerange
${blocks.join('\n')}
endcmap
CMapName currentdict /CMap defineresource pop
end
end
`);
}
