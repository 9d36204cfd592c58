import { FontError, withoutSpaces } from './names';

/** Big-endian fields. Reading past the end gives 0, so a damaged table costs glyphs and never throws. */
export class SfntTable {
  constructor(readonly bytes: Uint8Array) {}

  uint16(at: number): number {
    return ((this.bytes[at] ?? 0) << 8) | (this.bytes[at + 1] ?? 0);
  }

  int16(at: number): number {
    return (this.uint16(at) << 16) >> 16;
  }

  uint32(at: number): number {
    return this.uint16(at) * 0x10000 + this.uint16(at + 2);
  }

  tag(at: number): string {
    return String.fromCharCode(...this.bytes.subarray(at, at + 4));
  }

  from(start: number, length = Infinity): SfntTable {
    return new SfntTable(this.bytes.subarray(start, start + length));
  }

  /** The records of a list that starts at `start`: as many of the `count` as are really there. */
  records(start: number, count: number, size: number): SfntTable[] {
    const length = Math.max(0, Math.min(count, Math.floor((this.bytes.length - start) / size)));
    return Array.from({ length }, (_, at) => this.from(start + at * size, size));
  }
}

/** Where the fields that we use lie in each table, under the names of the OpenType specification. */
export const FIELDS = {
  ttcf: { numFonts: 8, tableDirectoryOffsets: 12 },
  directory: { numTables: 4, searchRange: 6, entrySelector: 8, rangeShift: 10, tableRecords: 12 },
  tableRecord: { checksum: 4, offset: 8, length: 12, size: 16 },
  head: { checksumAdjustment: 8, unitsPerEm: 18, xMin: 36, macStyle: 44, indexToLocFormat: 50, size: 54 },
  hhea: { ascender: 4, descender: 6, numberOfHMetrics: 34, size: 36 },
  maxp: {
    numGlyphs: 4,
    size: 6,
    maxPoints: 6,
    maxContours: 8,
    maxCompositePoints: 10,
    maxCompositeContours: 12,
    maxComponentElements: 28,
    maxComponentDepth: 30,
  },
  os2: { fsType: 8, sCapHeight: 88 },
  post: { isFixedPitch: 12 },
  name: { count: 2, storageOffset: 4, records: 6 },
  nameRecord: { platformID: 0, languageID: 4, nameID: 6, length: 8, stringOffset: 10, size: 12 },
} as const;

export const NAME_IDS = { family: 1, postScript: 6 } as const;
const MACINTOSH = 1;
const US_ENGLISH = 0x409;

/** One font of a TrueType or OpenType file. */
export class Sfnt {
  private readonly tables = new Map<string, SfntTable>();

  constructor(
    readonly file: SfntTable,
    start: number,
    /** Its place in a collection. */
    readonly index: number,
  ) {
    const { directory, tableRecord } = FIELDS;
    const count = file.uint16(start + directory.numTables);
    for (const record of file.records(start + directory.tableRecords, count, tableRecord.size)) {
      const offset = record.uint32(tableRecord.offset);
      const length = record.uint32(tableRecord.length);
      if (offset + length > file.bytes.length) throw new FontError('is cut short');
      this.tables.set(record.tag(0), file.from(offset, length));
    }
  }

  has(tag: string): boolean {
    return this.tables.has(tag);
  }

  /** Empty if the font has none. */
  optional(tag: string): SfntTable {
    return this.tables.get(tag) ?? new SfntTable(new Uint8Array());
  }

  required(tag: string, leastSize = 1): SfntTable {
    const table = this.optional(tag);
    if (table.bytes.length < leastSize) throw new FontError(`has no whole '${tag}' table`);
    return table;
  }

  /** Its PostScript name. Some fonts put spaces in theirs, which PostScript forbids, so those are dropped. */
  postScriptName(): string {
    return withoutSpaces(this.name(NAME_IDS.postScript));
  }

  /** One of the font's names, in English if there is a choice. */
  name(id: number): string {
    const { name, nameRecord } = FIELDS;
    const table = this.optional('name');
    const records = table
      .records(name.records, table.uint16(name.count), nameRecord.size)
      .filter((record) => record.uint16(nameRecord.nameID) === id);
    const record = records.find((each) => each.uint16(nameRecord.languageID) === US_ENGLISH) ?? records[0];
    if (!record) return '';
    const start = table.uint16(name.storageOffset) + record.uint16(nameRecord.stringOffset);
    const bytes = Buffer.from(table.from(start, record.uint16(nameRecord.length)).bytes);
    if (record.uint16(nameRecord.platformID) === MACINTOSH) return bytes.toString('latin1');
    return bytes.length % 2 === 0 ? bytes.swap16().toString('utf16le') : '';
  }
}

/** The fonts in a file: several for a collection. */
export function readSfnts(bytes: Uint8Array): Sfnt[] {
  const file = new SfntTable(bytes);
  if (file.tag(0) !== 'ttcf') return [new Sfnt(file, 0, 0)];
  const count = Math.min(file.uint32(FIELDS.ttcf.numFonts), 256);
  const offsets = file.records(FIELDS.ttcf.tableDirectoryOffsets, count, 4);
  if (offsets.length === 0) throw new FontError('is an empty collection');
  return offsets.map((offset, index) => new Sfnt(file, offset.uint32(0), index));
}
