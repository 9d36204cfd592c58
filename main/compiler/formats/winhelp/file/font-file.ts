import { CODE_BITS, STYLE_BITS } from '../../../typeset/runs';
import type { HelpParagraph } from '../model';
import { byte, type Bytes, padded, short } from './fields';

const FONT_HEADER_SIZE = 8;
const FACE_NAME_SIZE = 32;
const FONT_FAMILY = { modern: 1, roman: 2, swiss: 3 };
const ATTRIBUTES = { bold: 1, italic: 2, strikeOut: 8 };
const BLACK = byte(0) + byte(0) + byte(0);
const SANS = { name: 'Arial', family: FONT_FAMILY.swiss };
const FIXED = { name: 'Courier New', family: FONT_FAMILY.modern };
const SERIF = { name: 'Times New Roman', family: FONT_FAMILY.roman };
const FACES = [SANS, FIXED, SERIF];
const HALF_POINTS = { text: 24, code: 24, menu: 24, heading: 30, rule: 18 };

type Role = HelpParagraph['role'];

function fontDescriptor(role: Role, style: number): Bytes {
  const attributes =
    (role === 'heading' || style & STYLE_BITS.strong ? ATTRIBUTES.bold : 0) |
    (style & STYLE_BITS.emphasis ? ATTRIBUTES.italic : 0) |
    (role === 'rule' ? ATTRIBUTES.strikeOut : 0);
  const isFixed = role === 'code' || role === 'rule' || style & CODE_BITS;
  const face = isFixed ? FIXED : role === 'heading' ? SANS : SERIF;
  return (
    byte(attributes) +
    byte(HALF_POINTS[role]) +
    byte(face.family) +
    short(FACES.indexOf(face)) + // FacenameIndex
    BLACK + // FGRGB
    BLACK // BGRGB, which is unused
  );
}

/** Numbers the fonts as they are first used. */
export class FontTable {
  private readonly descriptors = [fontDescriptor('text', 0)];
  /** By role, then by style. */
  private readonly numbers: Record<Role, (number | undefined)[]> = {
    heading: [],
    text: [],
    code: [],
    menu: [],
    rule: [],
  };

  fontNumber(role: Role, style: number): number {
    return (this.numbers[role][style] ??= this.numberOf(fontDescriptor(role, style)));
  }

  /** |FONT, in the older layout, which makes every measure in the help file half-points. */
  file(): Bytes {
    const faceNames = FACES.map(({ name }) => padded(name, FACE_NAME_SIZE)).join('');
    const header =
      short(FACES.length) + // NumFacenames
      short(this.descriptors.length) + // NumDescriptors
      short(FONT_HEADER_SIZE) + // FacenamesOffset
      short(FONT_HEADER_SIZE + faceNames.length); // DescriptorsOffset
    return header + faceNames + this.descriptors.join('');
  }

  private numberOf(descriptor: Bytes): number {
    if (!this.descriptors.includes(descriptor)) this.descriptors.push(descriptor);
    return this.descriptors.indexOf(descriptor);
  }
}
