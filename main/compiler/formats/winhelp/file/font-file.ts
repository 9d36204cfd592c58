import { CODE_BITS, STYLE_BITS } from '../../../typeset/runs';
import type { HelpParagraph } from '../model/model';
import { FieldWriter } from './fields';

const FONT_HEADER_SIZE = 8;
const FACE_NAME_SIZE = 32;
const FONT_FAMILY = { modern: 1, roman: 2, swiss: 3 };
const ATTRIBUTES = { bold: 1, italic: 2, strikeOut: 8 };
const RGB_SIZE = 3;
const SANS = { name: 'Arial', family: FONT_FAMILY.swiss };
const FIXED = { name: 'Courier New', family: FONT_FAMILY.modern };
const SERIF = { name: 'Times New Roman', family: FONT_FAMILY.roman };
const FACES = [SANS, FIXED, SERIF];
const HALF_POINTS = { text: 24, code: 24, menu: 24, heading: 30, rule: 18, cellEnd: 8 };

type Role = HelpParagraph['role'] | 'cellEnd';

function fontDescriptor(role: Role, style: number): Buffer {
  const attributes =
    (role === 'heading' || style & STYLE_BITS.strong ? ATTRIBUTES.bold : 0) |
    (style & STYLE_BITS.emphasis ? ATTRIBUTES.italic : 0) |
    (role === 'rule' ? ATTRIBUTES.strikeOut : 0);
  const isFixed = role === 'code' || role === 'rule' || style & CODE_BITS;
  const face = isFixed ? FIXED : role === 'heading' ? SANS : SERIF;
  return new FieldWriter()
    .u8(attributes)
    .u8(HALF_POINTS[role])
    .u8(face.family)
    .u16(FACES.indexOf(face)) // FacenameIndex
    .zeros(RGB_SIZE) // FGRGB: black
    .zeros(RGB_SIZE) // BGRGB, which is unused
    .finish();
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
    cellEnd: [],
  };

  fontNumber(role: Role, style: number): number {
    return (this.numbers[role][style] ??= this.numberOf(fontDescriptor(role, style)));
  }

  /** |FONT, in the older layout, which makes every measure in the help file half-points. */
  file(): Buffer {
    const file = new FieldWriter()
      .u16(FACES.length) // NumFacenames
      .u16(this.descriptors.length) // NumDescriptors
      .u16(FONT_HEADER_SIZE) // FacenamesOffset
      .u16(FONT_HEADER_SIZE + FACES.length * FACE_NAME_SIZE); // DescriptorsOffset
    for (const { name } of FACES) file.paddedString(name, FACE_NAME_SIZE);
    for (const descriptor of this.descriptors) file.bytes(descriptor);
    return file.finish();
  }

  private numberOf(descriptor: Buffer): number {
    const known = this.descriptors.findIndex((each) => each.equals(descriptor));
    return known >= 0 ? known : this.descriptors.push(descriptor) - 1;
  }
}
