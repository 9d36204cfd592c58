// Reads |TOPIC as a viewer does: along the chain of links, counting characters as it goes.
import assert from 'node:assert/strict';
import { Cursor } from './read-container';

const BLOCK_SIZE = 4096;
const BLOCK_HEADER_SIZE = 12;
const BLOCK_ROOM = BLOCK_SIZE - BLOCK_HEADER_SIZE;
const TOPIC_HEADER = 2;
const TABLE = 0x23;
const PARAGRAPH_FIELDS = { spacingBelow: 0x04, leftIndent: 0x10, firstlineIndent: 0x40 };
const ALIGNMENT_BITS = { right: 0x400, centre: 0x800 };
/** How the commands that stand for something are shown among the text. */
const SHOWN_COMMANDS = { 0x81: '\n', 0x83: '\t' };
const TABINFO_FOLLOWS = 0x200;

export interface RawParagraph {
  column: number | undefined;
  alignment: string;
  spacingBelow: number;
  leftIndent: number;
  firstlineIndent: number;
  pieces: { text: string; font: number; hash: number | undefined }[];
}

function readLinks(file: Buffer) {
  const blocks = [];
  for (const cursor = new Cursor(file); !cursor.atEnd;) {
    const header = {
      lastTopicLink: cursor.long(),
      firstTopicLink: cursor.long(),
      lastTopicHeader: cursor.long(),
    };
    blocks.push({ ...header, data: cursor.take(Math.min(BLOCK_ROOM, file.length - cursor.at)) });
  }
  const data = Buffer.concat(blocks.map((block) => block.data));
  const links = [];
  for (let pos = BLOCK_HEADER_SIZE; pos > 0;) {
    const [block, within] = [(pos - BLOCK_HEADER_SIZE) >> 14, (pos - BLOCK_HEADER_SIZE) % 0x4000];
    assert(within < BLOCK_ROOM);
    const start = block * BLOCK_ROOM + within;
    const cursor = new Cursor(data, start);
    const [blockSize, dataLen2, prevBlock, nextBlock, dataLen1] = [1, 2, 3, 4, 5].map(cursor.long);
    const recordType = cursor.byte();
    assert.equal(prevBlock, links.at(-1)?.pos ?? -1);
    assert.equal(blockSize, dataLen1 + dataLen2);
    const linkData1 = new Cursor(cursor.take(start + dataLen1 - cursor.at));
    links.push({ pos, block, blockSize, recordType, linkData1, linkData2: cursor.take(dataLen2) });
    pos = nextBlock;
  }

  let [first, lastHeader] = [0, 0];
  for (const [number, block] of blocks.entries()) {
    for (; links[first]?.block < number; first++) {
      if (links[first].recordType === TOPIC_HEADER) lastHeader = links[first].pos;
    }
    assert.equal(block.lastTopicLink, links[first - 1]?.pos ?? -1);
    assert.equal(block.firstTopicLink, links[first]?.pos ?? -1);
    assert.equal(block.lastTopicHeader, lastHeader);
  }
  return links;
}

function readPictureName(commands: Cursor) {
  assert.deepEqual([commands.byte(), commands.compressedLong(), commands.short()], [3, 4, 0]);
  return `|bm${commands.short()}`;
}

function readParagraph(commands: Cursor, strings: Cursor, column?: number): RawParagraph {
  const { bits } = { unknown: commands.short(), id: commands.short(), bits: commands.unsignedShort() };
  const [spacingBelow, leftIndent, firstlineIndent] = Object.values(PARAGRAPH_FIELDS).map((follows) =>
    bits & follows ? commands.compressedShort() : 0,
  );
  const tabStops = bits & TABINFO_FOLLOWS ? commands.compressedShort() : 0;
  for (let stop = 0; stop < tabStops; stop++) commands.compressedUnsignedShort();

  const alignment = Object.entries(ALIGNMENT_BITS).find(([, bit]) => bits & bit)?.[0] ?? 'left';

  const pieces = [];
  let [font, hash]: [number, number?] = [0, undefined];
  for (;;) {
    const [text, command] = [strings.stringz(), commands.byte()];
    const shown = command === 0x86 ? `<${readPictureName(commands)}>` : (SHOWN_COMMANDS[command] ?? '');
    pieces.push({ text: text + shown, font, hash });
    if (command === 0xff) return { column, alignment, spacingBelow, leftIndent, firstlineIndent, pieces };
    if (command === 0x80) font = commands.short();
    else if (command === 0xe3) hash = commands.long();
    else if (command === 0x89) hash = undefined;
    else assert([0x81, 0x82, 0x83, 0x86].includes(command), `unknown command ${command}`);
  }
}

function readDisplay({ recordType, linkData1: commands, linkData2 }: ReturnType<typeof readLinks>[number]) {
  const [topicSize, topicLength] = [commands.compressedLong(), commands.compressedUnsignedShort()];
  assert.deepEqual([topicSize, topicLength], [commands.bytes.length - commands.at, linkData2.length]);
  const strings = new Cursor(linkData2);
  const paragraphs = [];
  if (recordType === TABLE) {
    const table = {
      numberOfColumns: commands.byte(),
      tableType: commands.byte(),
      minWidth: commands.short(),
    };
    const widths = Array.from({ length: table.numberOfColumns * 2 }, commands.short);
    assert(widths.every((width) => width > 0) && widths.reduce((sum, width) => sum + width) <= 32767);
    for (let column = commands.short(); column >= 0; column = commands.short()) {
      assert.equal({ unknown: commands.short(), always0: commands.byte() }.always0, 0);
      paragraphs.push(readParagraph(commands, strings, column));
    }
  } else paragraphs.push(readParagraph(commands, strings));
  assert(commands.atEnd && strings.atEnd);
  return paragraphs;
}

export function readTopics(file: Buffer) {
  const topics = [];
  let [block, characterCount] = [0, 0];
  for (const link of readLinks(file)) {
    if (link.block !== block) [block, characterCount] = [link.block, 0];
    if (link.recordType === TOPIC_HEADER) {
      const [blockSize, browseBck, browseFor, topicNum, nonScroll, scroll, nextTopic] = Array.from(
        { length: 7 },
        link.linkData1.long,
      );
      assert.equal(topicNum, topics.length);
      assert.equal(link.pos, topics.at(-1)?.nextTopic ?? link.pos);
      assert(characterCount < 0x8000);
      const strings = new Cursor(Buffer.concat([link.linkData2, Buffer.alloc(2)]));
      const [title, macro] = [strings.stringz(), strings.stringz()];
      const [offset, links, paragraphs] = [block * 0x8000 + characterCount, [link], [] as RawParagraph[]];
      topics.push({
        offset,
        title,
        macro,
        blockSize,
        browseBck,
        browseFor,
        nonScroll,
        scroll,
        nextTopic,
        links,
        paragraphs,
      });
    } else {
      topics.at(-1).links.push(link);
      topics.at(-1).paragraphs.push(...readDisplay(link));
      characterCount += link.linkData2.length;
    }
  }
  topics.pop(); // The last link only ends the chain.
  for (const { links, blockSize, nonScroll, scroll } of topics) {
    assert.equal(
      blockSize,
      links.slice(1).reduce((sum, link) => sum + link.blockSize, 0),
    );
    assert.equal(nonScroll, nonScroll < 0 ? -1 : links[1].pos);
    assert.equal(scroll, links[nonScroll < 0 ? 1 : 2]?.pos ?? -1);
  }
  return topics;
}
