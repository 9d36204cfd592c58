import { FontError } from './names';
import type { SfntTable } from './sfnt';

/** The index of the first of `count` sorted keys that is at least `key`, or else `count`. */
function firstAtLeast(count: number, key: number, keyAt: (index: number) => number): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = Math.floor((low + high) / 2);
    if (keyAt(middle) < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

const CMAP = { numTables: 2, records: 4, recordSize: 8 };
const ENCODING_RECORD = { platformID: 0, encodingID: 2, subtableOffset: 4 };
const SEGMENTS = { format: 4, segCountX2: 6, endCode: 14 };
const GROUPS = { format: 12, numGroups: 12, groups: 16, size: 12, endCharCode: 4, startGlyphID: 8 };

/** Finds the glyph for a code point, or 0, by searching the `cmap` table where it lies. */
export function characterMap(cmap: SfntTable): (code: number) => number {
  const subtables = cmap
    .records(CMAP.records, cmap.uint16(CMAP.numTables), CMAP.recordSize)
    .filter(isUnicode)
    .map((record) => cmap.from(record.uint32(ENCODING_RECORD.subtableOffset)));
  const groups = subtables.find((subtable) => subtable.uint16(0) === GROUPS.format);
  if (groups) return (code) => glyphInGroups(groups, code);
  const segments = subtables.find((subtable) => subtable.uint16(0) === SEGMENTS.format);
  if (segments) return (code) => glyphInSegments(segments, code);
  throw new FontError('has no Unicode character map');
}

function isUnicode(record: SfntTable): boolean {
  const platform = record.uint16(ENCODING_RECORD.platformID);
  return platform === 0 || (platform === 3 && [1, 10].includes(record.uint16(ENCODING_RECORD.encodingID)));
}

function glyphInGroups(table: SfntTable, code: number): number {
  const start = (index: number): number => GROUPS.groups + index * GROUPS.size;
  const count = table.uint32(GROUPS.numGroups);
  const index = firstAtLeast(count, code, (each) => table.uint32(start(each) + GROUPS.endCharCode));
  const first = table.uint32(start(index));
  return index < count && first <= code ? table.uint32(start(index) + GROUPS.startGlyphID) + code - first : 0;
}

function glyphInSegments(table: SfntTable, code: number): number {
  const arraySize = table.uint16(SEGMENTS.segCountX2);
  const index = firstAtLeast(arraySize >> 1, code, (each) => table.uint16(SEGMENTS.endCode + each * 2));
  const startCode = SEGMENTS.endCode + arraySize + 2 + index * 2;
  const idDelta = startCode + arraySize;
  const idRangeOffset = idDelta + arraySize;
  const step = code - table.uint16(startCode);
  if (index >= arraySize >> 1 || step < 0) return 0;
  const range = table.uint16(idRangeOffset);
  const glyph = range === 0 ? code : table.uint16(idRangeOffset + range + step * 2);
  return glyph && (glyph + table.uint16(idDelta)) & 0xffff;
}

const KERN = { coverage: 8, nPairs: 10, pairs: 18, pairSize: 6, value: 4, horizontalPairs: 1 };

/** Finds the kerning between two glyphs in a `kern` table. Absent if it is not a plain list of pairs. */
export function kerningPairs(kern: SfntTable): ((left: number, right: number) => number) | undefined {
  if (kern.uint16(0) !== 0 || kern.uint16(KERN.coverage) !== KERN.horizontalPairs) return undefined;
  const count = kern.uint16(KERN.nPairs);
  const start = (index: number): number => KERN.pairs + index * KERN.pairSize;
  return (left, right) => {
    const pair = left * 0x10000 + right;
    const index = firstAtLeast(count, pair, (each) => kern.uint32(start(each)));
    return index < count && kern.uint32(start(index)) === pair ? kern.int16(start(index) + KERN.value) : 0;
  };
}
