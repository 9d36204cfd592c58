import type { Cluster, Face } from '../fonts/face';

/** Up to 256 clusters of one face, as a font whose strings take one byte a cluster. */
export interface Subfont {
  /** Its name among the file's resources. */
  readonly id: string;
  readonly face: Face;
  /** The cluster that each byte stands for. */
  readonly clusters: Map<number, Cluster>;
}

interface Slot {
  readonly subfont: Subfont;
  readonly byte: number;
}

const SPACE = 0x20;
const TILDE = 0x7e;

/** Gives each cluster of a face a byte as it is first used. ASCII keeps its own, so word spacing works. */
class FaceEncoding {
  private readonly slots: (Slot | undefined)[] = [];
  private first: Subfont | undefined;
  private latest: Subfont | undefined;
  private nextByte = 0x80;

  constructor(
    private readonly face: Face,
    private readonly newSubfont: () => Subfont,
  ) {}

  /** `index` is that of a cluster of the face. */
  slot(index: number): Slot {
    return this.slots[index] ?? this.assign(this.face.clusters[index] as Cluster);
  }

  private assign(cluster: Cluster): Slot {
    const { code, text, index } = cluster;
    this.first ??= this.newSubfont();
    const isAscii = code >= SPACE && code <= TILDE && text.charCodeAt(0) === code;
    const slot = isAscii ? { subfont: this.first, byte: code } : this.freeSlot(this.first);
    slot.subfont.clusters.set(slot.byte, cluster);
    while (this.slots.length < index) this.slots.push(undefined);
    return (this.slots[index] = slot);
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
    if (!encoding) this.faces.set(face, (encoding = new FaceEncoding(face, () => this.add(face))));
    return encoding;
  }

  private add(face: Face): Subfont {
    const subfont = { id: `F${this.subfonts.length}`, face, clusters: new Map<number, Cluster>() };
    this.subfonts.push(subfont);
    return subfont;
  }
}

/** The font's name after the six capitals that mark a subset, and tell it from other subsets. */
export function subsetName({ face, clusters }: Subfont): string {
  const glyphs = [...clusters.values()].flatMap((cluster) => cluster.glyphs.map(({ id }) => id));
  const identity = [...Buffer.from(face.traits.name), ...clusters.keys(), ...glyphs];
  const hash = identity.reduce((sum, value) => (sum * 31 + value) % 26 ** 6, 0);
  const tag = Array.from({ length: 6 }, (_, at) => 0x41 + (Math.floor(hash / 26 ** at) % 26));
  return `${String.fromCharCode(...tag)}+${face.traits.name}`;
}
