import { ByteWriter } from '../../binary/byte-writer';
import { btree } from './btree';
import { long, NONE, stringz } from './fields';

const HELP_MAGIC = 0x00035f3f;
const HELP_HEADER_SIZE = 16;
const FILEHEADER_SIZE = 9;
const FILE_FLAGS = { ordinary: 0, directory: 4 };

/** The contents of each, by name. */
export type InternalFiles = Readonly<Record<string, Uint8Array>>;

/** A help file is a small file system: a header, the internal files, and their directory. */
export function packInternalFiles(files: InternalFiles): Uint8Array {
  const parts: Uint8Array[] = [];
  let entireFileSize = HELP_HEADER_SIZE;

  /** Returns its FileOffset. */
  function add(content: Uint8Array, fileFlags: number): number {
    const fileOffset = entireFileSize;
    const usedSpace = content.length;
    const reservedSpace = FILEHEADER_SIZE + usedSpace;
    parts.push(new ByteWriter().u32(reservedSpace).u32(usedSpace).u8(fileFlags).finish(), content);
    entireFileSize += reservedSpace;
    return fileOffset;
  }

  const entries = Object.entries(files)
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([name, bytes]) => ({ key: stringz(name), value: long(add(bytes, FILE_FLAGS.ordinary)) }));
  const directoryStart = add(btree('z4', entries, 'directory').bytes, FILE_FLAGS.directory);
  const firstFreeBlock = NONE;
  const header = new ByteWriter().u32(HELP_MAGIC).u32(directoryStart).u32(firstFreeBlock).u32(entireFileSize);
  return Buffer.concat([header.finish(), ...parts]);
}
