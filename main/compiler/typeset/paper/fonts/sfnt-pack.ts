import { FIELDS } from './sfnt';

const { directory, tableRecord, head } = FIELDS;
const TRUETYPE_VERSION = 0x00010000;
const WHOLE_FILE_CHECKSUM = 0xb1b0afba;

export function uint16s(values: readonly number[]): Buffer {
  const bytes = Buffer.alloc(values.length * 2);
  values.forEach((value, at) => bytes.writeUInt16BE(value & 0xffff, at * 2));
  return bytes;
}

const padded = (length: number): number => Math.ceil(length / 4) * 4;

/** A TrueType file of these tables, and where each starts in it. */
export function packSfnt(tables: Record<string, Uint8Array>): { bytes: Buffer; starts: Map<string, number> } {
  const entries = Object.entries(tables).sort(([a], [b]) => (a < b ? -1 : 1));
  let offset = directory.tableRecords + entries.length * tableRecord.size;
  const bytes = Buffer.alloc(entries.reduce((size, [, table]) => size + padded(table.length), offset));

  const entrySelector = Math.floor(Math.log2(entries.length));
  const searchRange = tableRecord.size << entrySelector;
  bytes.writeUInt32BE(TRUETYPE_VERSION, 0);
  bytes.writeUInt16BE(entries.length, directory.numTables);
  bytes.writeUInt16BE(searchRange, directory.searchRange);
  bytes.writeUInt16BE(entrySelector, directory.entrySelector);
  bytes.writeUInt16BE(entries.length * tableRecord.size - searchRange, directory.rangeShift);

  const starts = new Map<string, number>();
  for (const [at, [tag, table]] of entries.entries()) {
    const record = directory.tableRecords + at * tableRecord.size;
    const end = offset + padded(table.length);
    bytes.set(table, offset);
    bytes.write(tag, record, 'latin1');
    bytes.writeUInt32BE(checksum(bytes.subarray(offset, end)), record + tableRecord.checksum);
    bytes.writeUInt32BE(offset, record + tableRecord.offset);
    bytes.writeUInt32BE(table.length, record + tableRecord.length);
    starts.set(tag, offset);
    offset = end;
  }
  const adjustment = (WHOLE_FILE_CHECKSUM - checksum(bytes)) >>> 0;
  bytes.writeUInt32BE(adjustment, (starts.get('head') ?? 0) + head.checksumAdjustment);
  return { bytes, starts };
}

function checksum(bytes: Buffer): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let sum = 0;
  for (let at = 0; at < bytes.length; at += 4) sum = (sum + view.getInt32(at)) | 0;
  return sum >>> 0;
}
