// What a help file shows, in a form that can be compared whichever program wrote it.
import assert from 'node:assert/strict';
import { Cursor, readBtree, readInternalFiles } from './read-container';
import { type RawParagraph, readTopics } from './read-topics';

const HASH_DIGITS = '?1234567890?._???abcdefghijklmnopqrstuvwxyz';
const SYSTEM_STRINGS = { 1: 'title', 2: 'copyright', 4: 'macros' };

/** For the characters that every version of WinHelp allows in a name. */
function hashOf(name: string) {
  const digits = [...name.toLowerCase()].map((character) => BigInt(HASH_DIGITS.indexOf(character)));
  return Number(
    BigInt.asIntN(
      32,
      digits.reduce((hash, digit) => hash * 43n + digit, 0n),
    ),
  );
}

function readSystem(file: Cursor) {
  const header = {
    magic: file.short(),
    minor: file.short(),
    major: file.short(),
    genDate: file.long(),
    flags: file.short(),
  };
  assert.deepEqual([header.magic, header.minor, header.major, header.flags], [0x36c, 33, 1, 0]);
  const strings = { title: [], copyright: [], macros: [] };
  while (!file.atEnd) {
    const [recordType, data] = [file.short(), new Cursor(file.take(file.unsignedShort()))];
    strings[SYSTEM_STRINGS[recordType]]?.push(data.stringz());
  }
  return { title: strings.title[0], copyright: strings.copyright[0], macros: strings.macros };
}

/** Each font as words: "Arial 15 bold". */
function readFonts(file: Cursor) {
  const [numFacenames, numDescriptors, facenamesOffset, descriptorsOffset] = [1, 2, 3, 4].map(file.short);
  const nameSize = (descriptorsOffset - facenamesOffset) / numFacenames;
  const faces = Array.from({ length: numFacenames }, () => new Cursor(file.take(nameSize)).stringz());
  return Array.from({ length: numDescriptors }, () => {
    const font = {
      attributes: file.byte(),
      halfPoints: file.byte(),
      family: file.byte(),
      face: file.short(),
      rgb: file.take(6),
    };
    const attributes = ['bold', 'italic', 'underline', 'struck'].filter(
      (_, bit) => font.attributes & (1 << bit),
    );
    return [faces[font.face], font.halfPoints / 2, ...attributes].join(' ');
  });
}

function readKeywords(file: (name: string) => Cursor, titleAt: (offset: number) => string) {
  const tree = readBtree(
    file('|KWBTREE'),
    (page) => page.stringz(),
    (page) => ({ count: page.short(), at: page.long() }),
  );
  const map = file('|KWMAP');
  assert.deepEqual(
    Array.from({ length: map.short() }, () => ({ first: map.long(), page: map.short() })),
    tree.leaves,
  );
  const entries = tree.entries.map(([keyword, { count, at }]) => {
    const offsets = Array.from({ length: count }, new Cursor(file('|KWDATA').bytes, at).long);
    return [keyword, offsets.map(titleAt)] as const;
  });
  return { levels: tree.levels, entries };
}

function readBitmap(file: Cursor) {
  const unsignedLong = () => (file.bytes[file.at] % 2 ? file.long() : file.unsignedShort()) >>> 1;
  assert.deepEqual([file.short(), file.short(), file.long(), file.byte(), file.byte()], [0x706c, 1, 8, 6, 2]);
  assert.deepEqual(
    [unsignedLong(), unsignedLong(), file.compressedUnsignedShort(), file.compressedUnsignedShort()],
    [96, 96, 1, 24],
  );
  const [width, height, , , compressedSize] = Array.from({ length: 6 }, unsignedLong);
  const data = new Cursor(file.bytes, 8 + file.long());
  assert.equal(data.at + compressedSize, file.bytes.length);
  const rows: number[] = [];
  while (!data.atEnd) {
    for (let flags = data.byte(), item = 0; item < 8 && !data.atEnd; item++) {
      if (!(flags & (1 << item))) rows.push(data.byte());
      else {
        const copy = data.unsignedShort();
        for (let left = (copy >> 12) + 3; left > 0; left--) rows.push(rows[rows.length - 1 - (copy & 0xfff)]);
      }
    }
  }
  const stride = Math.ceil((width * 3) / 4) * 4;
  assert.equal(rows.length, stride * height);
  const rgbAt = (x: number, y: number) =>
    [2, 1, 0].map((channel) => rows[(height - 1 - y) * stride + x * 3 + channel]);
  return { width, height, rgbAt };
}

export function readHelp(bytes: Buffer) {
  const files = readInternalFiles(bytes);
  const file = (name: string) => new Cursor(files.get(name));
  const fonts = readFonts(file('|FONT'));
  const topics = readTopics(files.get('|TOPIC'));
  const titles = readBtree(
    file('|TTLBTREE'),
    (page) => page.long(),
    (page) => page.stringz(),
  );
  assert.deepEqual(
    titles.entries,
    topics.map(({ offset, title }) => [offset, title]),
  );
  const titlesByOffset = new Map(titles.entries);
  assert.equal(titlesByOffset.size, topics.length);
  const titleAt = (offset: number) =>
    titlesByOffset.get(offset) ?? assert.fail(`no topic starts at ${offset}`);

  const contexts = readBtree(
    file('|CONTEXT'),
    (page) => page.long(),
    (page) => titleAt(page.long()),
  );

  const titlesByHash = new Map(contexts.entries);
  const keywords = files.has('|KWBTREE') ? readKeywords(file, titleAt) : { levels: 0, entries: [] };

  function shown({ pieces, ...format }: RawParagraph) {
    const runs: { text: string; font: string; jump?: string }[] = [];
    for (const { text, font: number, hash } of pieces.filter((piece) => piece.text)) {
      const jump =
        hash === undefined ? undefined : (titlesByHash.get(hash) ?? assert.fail('a jump leads nowhere'));
      const last = runs.at(-1);
      if (last?.font === fonts[number] && last.jump === jump) last.text += text;
      else runs.push({ text, font: fonts[number], jump });
    }
    return { ...format, text: runs.map((run) => run.text).join(''), runs };
  }

  const map = file('|CTXOMAP');
  const context = (name?: string) => name && titlesByHash.get(hashOf(name));
  return {
    ...readSystem(file('|SYSTEM')),
    keywords: keywords.entries,
    topics: topics.map((topic) => ({
      title: topic.title,
      up: context(/JI\(`',`(.*)'\)/.exec(topic.macro)?.[1]),
      previous: topic.browseBck < 0 ? undefined : titleAt(topic.browseBck),
      next: topic.browseFor < 0 ? undefined : titleAt(topic.browseFor),
      fixedHeading: topic.nonScroll >= 0,
      paragraphs: topic.paragraphs.map(shown),
    })),
    /** The title of the topic that has this context name. */
    context,
    /** The title of the topic that each number opens. */
    numbers: new Map(Array.from({ length: map.short() }, () => [map.long(), titleAt(map.long())])),
    bitmap: (name: string) => readBitmap(file(name)),
    /** Viewers search the contexts as signed numbers. */
    contextsAreInOrder: contexts.entries.every(([hash], at, all) => at === 0 || all[at - 1][0] < hash),
    levels: { contexts: contexts.levels, titles: titles.levels, keywords: keywords.levels },
    mostBlocksInATopic: Math.max(...topics.map(({ links }) => links.at(-1).block - links[0].block + 1)),
  };
}
