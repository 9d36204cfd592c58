import type { Font as FontkitFont } from 'fontkit';
import type { Cluster, CodePage, FaceTraits, Type1Program } from './face';
import { unicodeGlyphName } from './glyph-names';
import { FontError } from './names';
import { unlessDamaged } from './fontkit';
import { CHARSTRING_KEY, crypt, EEXEC_KEY, TRAILER } from './type1';

const OPERATORS = { rlineto: 5, rrcurveto: 8, closepath: 9, hsbw: 13, endchar: 14, rmoveto: 21 };
const PATH_OPERATORS: Readonly<Record<string, number>> = {
  moveTo: OPERATORS.rmoveto,
  lineTo: OPERATORS.rlineto,
  bezierCurveTo: OPERATORS.rrcurveto,
  closePath: OPERATORS.closepath,
};
/** The cipher discards the first four bytes. These make its output plainly binary. */
const CIPHER_LEAD = '\0\0\0\0';

type Drawing = Pick<Cluster, 'glyphs' | 'advance'>;

/** Embeds an OpenType font's curves as Type 1 fonts, which every PostScript printer takes. */
export class CffOutlines {
  readonly kind = 'type1';
  readonly glyphName = unicodeGlyphName;

  constructor(
    private readonly font: FontkitFont,
    private readonly traits: FaceTraits,
  ) {
    if (!this.canDraw(0)) throw new FontError('has damaged outlines');
  }

  canDraw(glyph: number): boolean {
    return (
      unlessDamaged(() => this.charstring({ glyphs: [{ id: glyph, x: 0, y: 0 }], advance: 0 })) !== undefined
    );
  }

  program(clusters: CodePage, name: string): Type1Program {
    const glyphs = new Map<string, Drawing>([['.notdef', { glyphs: [], advance: 0 }]]);
    for (const [byte, cluster] of clusters) glyphs.set(unicodeGlyphName(cluster, byte), cluster);
    const definitions = Array.from(glyphs, ([glyphName, drawing]) => {
      // HarfBuzz can choose a glyph that no character maps to, which has not been checked.
      const drawn =
        unlessDamaged(() => this.charstring(drawing)) ?? this.charstring({ ...drawing, glyphs: [] });
      const cipher = crypt(drawn, CHARSTRING_KEY, 'encrypt');
      return `/${glyphName} ${cipher.length} RD ${cipher.toString('latin1')} ND\n`;
    });
    const clearText = `%!PS-AdobeFont-1.0: ${name}
9 dict begin
/FontName /${name} def
/FontType 1 def
/PaintType 0 def
/FontMatrix [0.001 0 0 0.001 0 0] readonly def
/FontBBox {${this.traits.bounds.join(' ')}} readonly def
/Encoding StandardEncoding def
currentdict end
currentfile eexec
`;
    const privateText = `${CIPHER_LEAD}dup /Private 8 dict dup begin
/RD {string currentfile exch readstring pop} executeonly def
/ND {noaccess def} executeonly def
/BlueValues [] def
/MinFeature {16 16} def
/password 5839 def
2 index /CharStrings ${glyphs.size} dict dup begin
${definitions.join('')}end
end
readonly put
noaccess put
dup /FontName get exch definefont pop
mark currentfile closefile
`;
    const encrypted = crypt(Buffer.from(privateText, 'latin1'), EEXEC_KEY, 'encrypt');
    return { name, clearText: Buffer.from(clearText), encrypted, trailer: TRAILER };
  }

  private charstring({ glyphs, advance }: Drawing): Uint8Array {
    const scaled = (length: number): number => Math.round((length * 1000) / this.font.unitsPerEm);
    const bytes = [...Buffer.from(CIPHER_LEAD), ...operand(0), ...operand(advance), OPERATORS.hsbw];
    const pen = [0, 0];
    for (const { id, x, y } of glyphs) {
      for (const { command, args } of this.font.getGlyph(id).path.commands) {
        for (const [at, length] of args.entries()) {
          const coordinate = scaled(length + (at % 2 === 0 ? x : y));
          bytes.push(...operand(coordinate - (pen[at % 2] ?? 0)));
          pen[at % 2] = coordinate;
        }
        bytes.push(PATH_OPERATORS[command] ?? OPERATORS.closepath);
      }
    }
    return Uint8Array.from([...bytes, OPERATORS.endchar]);
  }
}

/** A number in the shortest of a charstring's three forms. */
function operand(value: number): number[] {
  const excess = Math.abs(value) - 108;
  if (excess < 0) return [value + 139];
  if (excess < 1024) return [(value > 0 ? 247 : 251) + (excess >> 8), excess];
  return [255, value >> 24, value >> 16, value >> 8, value];
}
