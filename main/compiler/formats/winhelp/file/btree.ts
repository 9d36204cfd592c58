import { ByteWriter } from '../../binary/byte-writer';
import { FieldWriter, NONE, short } from './fields';

const BTREE_MAGIC = 0x293b;
const BTREE_FLAGS = { directory: 0x0402, other: 0x0002 };
const PAGE_SIZE = { directory: 0x400, other: 0x800 };
const STRUCTURE_SIZE = 16;
const BTREENODEHEADER_SIZE = 8;
const BTREEINDEXHEADER_SIZE = 6;

export interface BtreeEntry {
  readonly key: Uint8Array;
  readonly value: Uint8Array;
}

const NO_ENTRY: BtreeEntry = { key: new Uint8Array(), value: new Uint8Array() };

export interface Btree {
  readonly bytes: Uint8Array;
  /** How many entries each leaf holds. The leaves are the first pages, in order. */
  readonly leafCounts: readonly number[];
}

/** A B+ tree of entries that are already in order. `structure` has a letter for the type of each field. */
export function btree(
  structure: string,
  entries: readonly BtreeEntry[],
  kind: keyof typeof PAGE_SIZE = 'other',
): Btree {
  const pageSize = PAGE_SIZE[kind];
  const pages: Uint8Array[] = [];

  /** `links` are the header's page numbers. Returns the entry that leads to the page from the level above. */
  function addPage(firstKey: Uint8Array, links: Uint8Array, held: readonly BtreeEntry[]): BtreeEntry {
    const page = new ByteWriter(pageSize)
      .u16(0) // Unused, until it is known
      .u16(held.length) // NEntries
      .bytes(links);
    for (const { key, value } of held) page.bytes(key).bytes(value);
    page.overwrite(0, short(pageSize - page.length));
    pages.push(page.padTo(pageSize).finish());
    return { key: firstKey, value: short(pages.length - 1) };
  }

  const leaves = paginate(entries, pageSize - BTREENODEHEADER_SIZE);
  let level = leaves.map((leaf, at) => {
    const links = new ByteWriter()
      .u16(at > 0 ? at - 1 : NONE) // PreviousPage
      .u16(at + 1 < leaves.length ? at + 1 : NONE); // NextPage
    return addPage((leaf[0] ?? NO_ENTRY).key, links.finish(), leaf);
  });
  let nLevels = 1;
  for (; level.length > 1; nLevels++) {
    // An index page's first child is its PreviousPage, and needs no key.
    level = paginate(level, pageSize - BTREEINDEXHEADER_SIZE).map(([first = NO_ENTRY, ...rest]) =>
      addPage(first.key, first.value, rest),
    );
  }

  const btreeHeader = new FieldWriter()
    .u16(BTREE_MAGIC)
    .u16(BTREE_FLAGS[kind])
    .u16(pageSize)
    .paddedString(structure, STRUCTURE_SIZE)
    .u16(0) // MustBeZero
    .u16(leaves.length - 1) // PageSplits
    .u16(pages.length - 1) // RootPage
    .u16(NONE) // MustBeNegOne
    .u16(pages.length) // TotalPages
    .u16(nLevels)
    .u32(entries.length) // TotalBtreeEntries
    .finish();
  return { bytes: Buffer.concat([btreeHeader, ...pages]), leafCounts: leaves.map((leaf) => leaf.length) };
}

/** Always at least one page. */
function paginate(entries: readonly BtreeEntry[], room: number): BtreeEntry[][] {
  let page: BtreeEntry[] = [];
  const pages = [page];
  let used = 0;
  for (const entry of entries) {
    const size = entry.key.length + entry.value.length;
    if (used + size > room) {
      pages.push((page = []));
      used = 0;
    }
    page.push(entry);
    used += size;
  }
  return pages;
}
