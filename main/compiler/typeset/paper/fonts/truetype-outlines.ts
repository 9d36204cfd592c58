import type { Cluster, CodePage, PlacedGlyph, TrueTypeSubset } from './face';
import { FontError } from './names';
import { FIELDS, type Sfnt, SfntTable } from './sfnt';
import { packSfnt, uint16s } from './sfnt-pack';

const { head, hhea, maxp } = FIELDS;
const GLYPH_HEADER_SIZE = 10;
const COMPONENT_FLAGS = {
  wordArguments: 1,
  argumentsAreOffsets: 2,
  scale: 8,
  more: 0x20,
  xAndYScale: 0x40,
  twoByTwo: 0x80,
};
/** The fields of a glyph's header. */
const BOUNDS = { xMin: 2, yMin: 4, xMax: 6, yMax: 8 };
/** A cluster may have any number of marks, but a glyph must fit in a PostScript string. */
const MOST_COMPONENTS = 64;
const HINTING_TABLES = ['cvt ', 'fpgm', 'prep'];

/** Cuts small fonts out of a TrueType one, copying its glyphs as they are, and composing those of shaped clusters. */
export class TrueTypeOutlines {
  readonly kind = 'truetype';
  private readonly glyf: SfntTable;
  private readonly glyphCount: number;
  private readonly offsetOf: (glyph: number) => number;

  constructor(
    private readonly sfnt: Sfnt,
    private readonly advanceOf: (glyph: number) => number,
  ) {
    const long = sfnt.required('head').uint16(head.indexToLocFormat) !== 0;
    this.glyf = sfnt.required('glyf');
    this.glyphCount = sfnt.required('maxp').uint16(maxp.numGlyphs);
    const loca = sfnt.required('loca', (this.glyphCount + 1) * (long ? 4 : 2));
    this.offsetOf = (glyph) => (long ? loca.uint32(glyph * 4) : loca.uint16(glyph * 2) * 2);
    if (this.offsetOf(this.glyphCount) > this.glyf.bytes.length) throw new FontError('has damaged outlines');
  }

  canDraw(glyph: number): boolean {
    const size = this.offsetOf(glyph + 1) - this.offsetOf(glyph);
    return glyph < this.glyphCount && (size === 0 || (size >= GLYPH_HEADER_SIZE && size < 0xfff0));
  }

  subset(clusters: CodePage): TrueTypeSubset {
    // Old glyphs and clusters, to new numbers. Iterating over it reaches the components that are added on the way.
    const numbers = new Map<number | Cluster, number>([[0, 0]]);
    const include = (glyph: number | Cluster): number =>
      numbers.get(glyph) ?? numbers.set(glyph, numbers.size).size - 1;
    const glyphs = new Map(
      Array.from(clusters, ([byte, cluster]) => [
        byte,
        include(cluster.code === 0 ? cluster : (cluster.glyphs[0]?.id ?? 0)),
      ]),
    );

    const unitsPerEm = this.sfnt.required('head').uint16(head.unitsPerEm);
    const outlines: Buffer[] = [];
    const offsets = [0];
    const metrics: number[] = [];
    let size = 0;
    for (const glyph of numbers.keys()) {
      const isCopy = typeof glyph === 'number';
      const outline = isCopy ? this.copyGlyph(glyph, include) : this.compose(glyph.glyphs, include);
      outlines.push(outline);
      offsets.push((size += outline.length));
      if (isCopy) metrics.push(this.advanceOf(glyph), this.leftBearingOf(glyph));
      else
        metrics.push(
          Math.round((glyph.advance * unitsPerEm) / 1000),
          new SfntTable(outline).int16(BOUNDS.xMin),
        );
    }

    const { bytes, starts } = packSfnt({
      ...Object.fromEntries(
        HINTING_TABLES.filter((tag) => this.sfnt.has(tag)).map((tag) => [tag, this.sfnt.optional(tag).bytes]),
      ),
      cmap: byteMap(glyphs),
      glyf: Buffer.concat(outlines),
      head: this.patched('head', head.indexToLocFormat, 1).fill(
        0,
        head.checksumAdjustment,
        head.checksumAdjustment + 4,
      ),
      hhea: this.patched('hhea', hhea.numberOfHMetrics, numbers.size),
      hmtx: uint16s(metrics),
      loca: uint16s(offsets.flatMap((offset) => [offset >>> 16, offset])),
      maxp: this.maximumProfile(numbers.size, clusters),
    });
    const glyphStarts = offsets.map((offset) => (starts.get('glyf') ?? 0) + offset);
    return { bytes, glyphs, boundaries: [...starts.values(), ...glyphStarts].sort((a, b) => a - b) };
  }

  /** A composite glyph, which refers to the glyphs of a cluster at their places. */
  private compose(placed: readonly PlacedGlyph[], include: (glyph: number) => number): Buffer {
    const parts = placed
      .filter(({ id }) => this.canDraw(id) && this.offsetOf(id + 1) > this.offsetOf(id))
      .slice(0, MOST_COMPONENTS);
    if (parts.length === 0) return Buffer.alloc(0);
    const edges = (field: number, axis: 'x' | 'y'): number[] =>
      parts.map((part) => this.glyf.int16(this.offsetOf(part.id) + field) + part[axis]);
    const { wordArguments, argumentsAreOffsets, more } = COMPONENT_FLAGS;
    const numberOfContours = -1;
    const padding = 0;
    return uint16s([
      numberOfContours,
      Math.min(...edges(BOUNDS.xMin, 'x')),
      Math.min(...edges(BOUNDS.yMin, 'y')),
      Math.max(...edges(BOUNDS.xMax, 'x')),
      Math.max(...edges(BOUNDS.yMax, 'y')),
      ...parts.flatMap(({ id, x, y }, at) => [
        wordArguments | argumentsAreOffsets | (at < parts.length - 1 ? more : 0),
        include(id),
        x,
        y,
      ]),
      padding,
    ]);
  }

  /** The `maxp` table, by which a rasteriser sizes its memory, with room for the composed glyphs. */
  private maximumProfile(glyphCount: number, clusters: CodePage): Buffer {
    const table = this.patched('maxp', maxp.numGlyphs, glyphCount);
    const composed = [...clusters.values()].filter(({ code }) => code === 0);
    if (composed.length === 0 || table.length < maxp.maxComponentDepth + 2) return table;
    const parts = Math.max(...composed.map(({ glyphs }) => glyphs.length));
    const read = (field: number): number => table.readUInt16BE(field);
    const raise = (field: number, value: number): number =>
      table.writeUInt16BE(Math.min(Math.max(read(field), value), 0x7fff), field);
    raise(maxp.maxCompositePoints, parts * Math.max(read(maxp.maxPoints), read(maxp.maxCompositePoints)));
    raise(
      maxp.maxCompositeContours,
      parts * Math.max(read(maxp.maxContours), read(maxp.maxCompositeContours)),
    );
    raise(maxp.maxComponentElements, parts);
    raise(maxp.maxComponentDepth, read(maxp.maxComponentDepth) + 1);
    return table;
  }

  private copyGlyph(glyph: number, include: (glyph: number) => number): Buffer {
    if (!this.canDraw(glyph)) return Buffer.alloc(0);
    const original = this.glyf.bytes.subarray(this.offsetOf(glyph), this.offsetOf(glyph + 1));
    const copy = Buffer.concat([original], Math.ceil(original.length / 4) * 4);
    const fields = new SfntTable(copy);
    let more = fields.int16(0) < 0;
    for (let at = GLYPH_HEADER_SIZE; more && at + 4 <= copy.length;) {
      const flags = fields.uint16(at);
      const size = (flag: keyof typeof COMPONENT_FLAGS, bytes: number): number =>
        flags & COMPONENT_FLAGS[flag] ? bytes : 0;
      copy.writeUInt16BE(include(fields.uint16(at + 2)) & 0xffff, at + 2);
      at += 6 + size('wordArguments', 2) + size('scale', 2) + size('xAndYScale', 4) + size('twoByTwo', 8);
      more = (flags & COMPONENT_FLAGS.more) !== 0;
    }
    return copy;
  }

  private leftBearingOf(glyph: number): number {
    const full = this.sfnt.required('hhea').uint16(hhea.numberOfHMetrics);
    return this.sfnt.required('hmtx').int16(glyph < full ? glyph * 4 + 2 : full * 4 + (glyph - full) * 2);
  }

  private patched(tag: string, field: number, value: number): Buffer {
    const copy = Buffer.from(this.sfnt.required(tag).bytes);
    copy.writeUInt16BE(value & 0xffff, field);
    return copy;
  }
}

/** A `cmap` from bytes to glyphs, in both the forms that PDF readers look for in a symbolic font. */
function byteMap(glyphs: ReadonlyMap<number, number>): Buffer {
  const glyphIds = Array.from({ length: 256 }, (_, byte) => glyphs.get(byte) ?? 0);
  const trimmed = { format: 6, length: 10 + 512, language: 0, firstCode: 0, entryCount: 256, glyphIds };
  const segmented = {
    format: 4,
    length: 32 + 512,
    language: 0,
    segCountX2: 4,
    searchRange: 4,
    entrySelector: 1,
    rangeShift: 0,
    endCode: [0xf0ff, 0xffff],
    reservedPad: 0,
    startCode: [0xf000, 0xffff],
    idDelta: [0, 1],
    idRangeOffset: [4, 0],
    glyphIds,
  };
  const header = { version: 0, numTables: 2 };
  const macintosh = { platformID: 1, encodingID: 0, subtableOffset: [0, 20] };
  const symbol = { platformID: 3, encodingID: 0, subtableOffset: [0, 20 + trimmed.length] };
  const parts: Record<string, number | number[]>[] = [header, macintosh, symbol, trimmed, segmented];
  return uint16s(parts.flatMap((part) => Object.values(part).flat()));
}
