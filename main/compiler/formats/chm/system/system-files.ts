import { ByteWriter } from '../../binary/byte-writer';
import type { Container } from '../container/itsf';
import type { HelpBook, HelpContext } from './help-book';
import { StringTable } from './strings';
import { writeIdxHdr, writeSystem } from './system';
import { layOutToc, writeTocIdx } from './tocidx';
import { type TopicEntry, writeTopicTables } from './topics';
import { writeWindows } from './windows';

const IVB_ENTRY_SIZE = 8;

/** The files whose names start with `#`, by the content section that each belongs in. */
export function systemFiles(book: HelpBook): Pick<Container, 'uncompressed' | 'compressed'> {
  const strings = new StringTable(book.charset);
  const windows = writeWindows(book, strings);
  const toc = layOutToc(book.contents);
  const entries: TopicEntry[] = [
    ...toc.map(({ topic: { url, title }, offset }) => ({ url, row: { title, tocOffset: offset } })),
    { url: book.contentsFile },
    ...(book.indexFile ? [{ url: book.indexFile }] : []),
  ];
  const { topics, urlTbl, urlStr } = writeTopicTables(entries, strings);
  const idxHdr = writeIdxHdr(entries.length);
  return {
    uncompressed: [
      { name: '/#ITBITS', bytes: new Uint8Array() },
      { name: '/#SYSTEM', bytes: writeSystem(book, idxHdr) },
    ],
    compressed: [
      { name: '/#WINDOWS', bytes: windows },
      { name: '/#TOCIDX', bytes: writeTocIdx(toc) },
      { name: '/#TOPICS', bytes: topics },
      { name: '/#URLTBL', bytes: urlTbl },
      { name: '/#URLSTR', bytes: urlStr },
      { name: '/#IDXHDR', bytes: idxHdr },
      ...(book.contexts.length > 0 ? [{ name: '/#IVB', bytes: writeIvb(book.contexts, strings) }] : []),
      { name: '/#STRINGS', bytes: strings.file.finish() },
    ],
  };
}

/** `#IVB`, the context map: its size, and then each number with the place of its address in `#STRINGS`. */
function writeIvb(contexts: readonly HelpContext[], strings: StringTable): Uint8Array {
  const file = new ByteWriter().u32(contexts.length * IVB_ENTRY_SIZE);
  const inOrder = [...contexts].sort((one, other) => one.number - other.number);
  for (const { number, url } of inOrder) file.u32(number).u32(strings.offsetOf(url));
  return file.finish();
}
