import type { Face } from '../fonts/face';

/** Up to 256 characters of one face, as a font whose strings take one byte a character. */
export interface Subfont {
  /** Its name among the file's resources. */
  readonly id: string;
  readonly face: Face;
  /** The code point that each byte stands for. */
  readonly codes: Map<number, number>;
}

interface Slot {
  readonly subfont: Subfont;
  readonly byte: number;
}

const SPACE = 0x20;
const TILDE = 0x7e;

/** Gives each character of a face a byte as it is first used. ASCII keeps its own, so word spacing works. */
class FaceEncoding {
  private readonly ascii = new Array<Slot | undefined>(TILDE + 1).fill(undefined);
  private readonly others = new Map<number, Slot>();
  private first: Subfont | undefined;
  private latest: Subfont | undefined;
  private nextByte = 0x80;

  constructor(private readonly newSubfont: () => Subfont) {}

  slot(code: number): Slot {
    return (code <= TILDE ? this.ascii[code] : this.others.get(code)) ?? this.assign(code);
  }

  private assign(code: number): Slot {
    this.first ??= this.newSubfont();
    const slot =
      code >= SPACE && code <= TILDE ? { subfont: this.first, byte: code } : this.freeSlot(this.first);
    slot.subfont.codes.set(slot.byte, code);
    if (code <= TILDE) this.ascii[code] = slot;
    else this.others.set(code, slot);
    return slot;
  }

  private freeSlot(first: Subfont): Slot {
    if (this.nextByte > 0xff) {
      this.latest = this.newSubfont();
      this.nextByte = SPACE + 1;
    }
    return { subfont: this.latest ?? first, byte: this.nextByte++ };
  }
}

/** The fonts of one output file. */
export class Encodings {
  readonly subfonts: Subfont[] = [];
  private readonly faces = new Map<Face, FaceEncoding>();

  of(face: Face): FaceEncoding {
    let encoding = this.faces.get(face);
    if (!encoding) this.faces.set(face, (encoding = new FaceEncoding(() => this.add(face))));
    return encoding;
  }

  private add(face: Face): Subfont {
    const subfont = { id: `F${this.subfonts.length}`, face, codes: new Map<number, number>() };
    this.subfonts.push(subfont);
    return subfont;
  }
}

/** The font's name after the six capitals that mark a subset, and tell it from other subsets. */
export function subsetName({ face, codes }: Subfont): string {
  const identity = [...Buffer.from(face.traits.name), ...codes.keys(), ...codes.values()];
  const hash = identity.reduce((sum, value) => (sum * 31 + value) % 26 ** 6, 0);
  const tag = Array.from({ length: 6 }, (_, at) => 0x41 + (Math.floor(hash / 26 ** at) % 26));
  return `${String.fromCharCode(...tag)}+${face.traits.name}`;
}
