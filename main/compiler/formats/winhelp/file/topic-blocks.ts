import { ByteWriter } from '../../binary/byte-writer';
import { encode, mendExtras } from '../windows-1252';
import { byte, type Bytes, fourLongs, long, NONE, padded } from './fields';

export const RECORD_TYPE = { topicHeader: 0x02, display: 0x20, table: 0x23 };
const TOPIC_BLOCK_SIZE = 0x1000;
const TOPICBLOCKHEADER_SIZE = 12;
const BLOCK_ROOM = TOPIC_BLOCK_SIZE - TOPICBLOCKHEADER_SIZE;
const TOPICLINK_SIZE = 21;
/** In characters. Each write has a cost, and so has text that is kept. */
const WORTH_WRITING = 8192;
/** Memory costs nothing until it is written to. */
const FIRST_CAPACITY = 1 << 21;
/** What one block adds to a TOPICPOS, and to a TOPICOFFSET. */
const TOPICPOS_STEP = 0x4000;
const TOPICOFFSET_STEP = 0x8000;

/** The data of one TOPICLINK. */
export interface TopicRecord {
  readonly recordType: number;
  readonly linkData1: Bytes;
  readonly linkData2: Bytes;
}

/** A record's place in |TOPIC. */
export interface TopicLink {
  /** Within the blocks' data, not counting their headers. */
  readonly start: number;
  readonly blockSize: number;
  readonly dataLen1: number;
  readonly recordType: number;
  /** How records point at each other. */
  readonly topicPos: number;
  /** How the other internal files point at text: a block, and a count of characters within it. */
  readonly topicOffset: number;
}

/** Lays records end to end over the blocks of |TOPIC. */
export class TopicBlocks {
  private readonly data = new ByteWriter(FIRST_CAPACITY);
  private readonly blockHeaders: Bytes[] = [];
  /** The last record. It points to the next, so it waits for that to have a place. */
  private held: TopicLink | undefined;
  private heldData = '';
  private beforeHeld = NONE;
  /** What follows `data`. */
  private unwritten = '';
  private written: DataView | undefined;
  private length = 0;
  private lastTopicHeader = 0;
  private characterCount = 0;

  place({ recordType, linkData1, linkData2 }: TopicRecord): TopicLink {
    const isHeader = recordType === RECORD_TYPE.topicHeader;
    const dataLen1 = TOPICLINK_SIZE + linkData1.length;
    const blockSize = dataLen1 + linkData2.length;
    const end = this.length;
    const room = BLOCK_ROOM - (end % BLOCK_ROOM);
    // As in Halibut's files, only displayed text runs on into the next block, unless nothing else will do.
    const fits = (isHeader ? blockSize : dataLen1) <= room || room === BLOCK_ROOM;
    const start = fits ? end : end + room;
    const block = Math.floor(start / BLOCK_ROOM);
    const startsBlock = block >= this.blockHeaders.length;
    if (startsBlock) this.characterCount = 0;
    const topicPos = block * TOPICPOS_STEP + TOPICBLOCKHEADER_SIZE + (start % BLOCK_ROOM);
    const topicOffset = block * TOPICOFFSET_STEP + this.characterCount;
    const link = { start, blockSize, dataLen1, recordType, topicPos, topicOffset };
    if (startsBlock) this.addBlockHeaders(block + 1, topicPos);
    if (isHeader) this.lastTopicHeader = topicPos;
    else this.characterCount += linkData2.length;
    this.release(topicPos);
    if (!fits) this.unwritten += padded('', room);
    this.held = link;
    this.heldData = linkData1 + linkData2;
    this.length = start + blockSize;
    if (this.unwritten.length >= WORTH_WRITING) this.write();
    return link;
  }

  /** Fills in an earlier record's LinkData1, which was a blank for these numbers. */
  amend({ start }: TopicLink, fields: readonly number[]): void {
    const view = this.view();
    fields.forEach((field, at) => view.setInt32(start + TOPICLINK_SIZE + 4 * at, field, true));
  }

  file(): Uint8Array[] {
    this.release(NONE);
    this.write();
    const data = this.data.finish();
    this.addBlockHeaders(Math.ceil(data.length / BLOCK_ROOM), NONE);
    return this.blockHeaders.flatMap((header, block) => [
      encode(header),
      data.subarray(block * BLOCK_ROOM, (block + 1) * BLOCK_ROOM),
    ]);
  }

  /** Until there are `count`. A block's header points to the records on each side of its start. */
  private addBlockHeaders(count: number, firstTopicLink: number): void {
    while (this.blockHeaders.length < count) {
      const lastTopicLink = this.held?.topicPos ?? NONE;
      this.blockHeaders.push(long(lastTopicLink) + long(firstTopicLink) + long(this.lastTopicHeader));
    }
  }

  private release(nextBlock: number): void {
    if (!this.held) return;
    const { blockSize, dataLen1, recordType, topicPos } = this.held;
    const dataLen2 = blockSize - dataLen1;
    this.unwritten +=
      fourLongs(blockSize, dataLen2, this.beforeHeld, nextBlock) +
      long(dataLen1) +
      byte(recordType) +
      this.heldData;
    this.beforeHeld = topicPos;
  }

  /** Of all the records but the last. */
  private view(): DataView {
    if (this.unwritten) this.write();
    return (this.written ??= viewOf(this.data.finish()));
  }

  private write(): void {
    const { data, unwritten } = this;
    const start = data.length;
    mendExtras(data.latin1(unwritten).finish().subarray(start), unwritten);
    this.unwritten = '';
    this.written = undefined;
  }
}

function viewOf({ buffer, byteOffset, length }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, length);
}
