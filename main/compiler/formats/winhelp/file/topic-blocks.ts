import { ByteWriter } from '../../binary/byte-writer';
import { long, NONE } from './fields';

export const RECORD_TYPE = { topicHeader: 0x02, display: 0x20, table: 0x23 };
const TOPIC_BLOCK_SIZE = 0x1000;
const TOPICBLOCKHEADER_SIZE = 12;
const BLOCK_ROOM = TOPIC_BLOCK_SIZE - TOPICBLOCKHEADER_SIZE;
const TOPICLINK_SIZE = 21;
/** Where in a TOPICLINK its NextBlock is. */
const NEXT_BLOCK_OFFSET = 12;
/** What one block adds to a TOPICPOS, and to a TOPICOFFSET. */
const TOPICPOS_STEP = 0x4000;
const TOPICOFFSET_STEP = 0x8000;

/** The data of one TOPICLINK. */
export interface TopicRecord {
  readonly recordType: number;
  readonly linkData1: Uint8Array;
  readonly linkData2: Uint8Array;
}

/** A record's place in |TOPIC. */
export interface TopicLink {
  /** Within the blocks' data, not counting their headers. */
  readonly start: number;
  readonly blockSize: number;
  /** How records point at each other. */
  readonly topicPos: number;
  /** How the other internal files point at text: a block, and a count of characters within it. */
  readonly topicOffset: number;
}

/** Lays records end to end over the blocks of |TOPIC. */
export class TopicBlocks {
  private readonly data = new ByteWriter();
  private readonly blockHeaders: Uint8Array[] = [];
  private previous: TopicLink | undefined;
  private lastTopicHeader = 0;
  /** In the records that have started in the current block. */
  private characterCount = 0;

  place({ recordType, linkData1, linkData2 }: TopicRecord): TopicLink {
    const { data, previous } = this;
    const isHeader = recordType === RECORD_TYPE.topicHeader;
    const dataLen1 = TOPICLINK_SIZE + linkData1.length;
    const blockSize = dataLen1 + linkData2.length;
    const room = BLOCK_ROOM - (data.length % BLOCK_ROOM);
    // As in Halibut's files, only displayed text runs on into the next block, unless nothing else will do.
    if ((isHeader ? blockSize : dataLen1) > room && room < BLOCK_ROOM) data.zeros(room);

    const start = data.length;
    const block = Math.floor(start / BLOCK_ROOM);
    const topicPos = block * TOPICPOS_STEP + TOPICBLOCKHEADER_SIZE + (start % BLOCK_ROOM);
    if (block >= this.blockHeaders.length) {
      this.addBlockHeaders(block + 1, topicPos);
      this.characterCount = 0;
    }
    const topicOffset = block * TOPICOFFSET_STEP + this.characterCount;
    if (isHeader) this.lastTopicHeader = topicPos;
    else this.characterCount += linkData2.length;

    if (previous) data.overwrite(previous.start + NEXT_BLOCK_OFFSET, long(topicPos));
    data
      .u32(blockSize)
      .u32(linkData2.length) // DataLen2
      .u32(previous?.topicPos ?? NONE) // PrevBlock
      .u32(NONE) // NextBlock, until there is one
      .u32(dataLen1)
      .u8(recordType)
      .bytes(linkData1)
      .bytes(linkData2);
    this.previous = { start, blockSize, topicPos, topicOffset };
    return this.previous;
  }

  /** Replaces an earlier record's LinkData1 with another of the same size. */
  amend({ start }: TopicLink, linkData1: Uint8Array): void {
    this.data.overwrite(start + TOPICLINK_SIZE, linkData1);
  }

  file(): Uint8Array {
    const data = this.data.finish();
    this.addBlockHeaders(Math.ceil(data.length / BLOCK_ROOM), NONE);
    return Buffer.concat(
      this.blockHeaders.flatMap((header, block) => [
        header,
        data.subarray(block * BLOCK_ROOM, (block + 1) * BLOCK_ROOM),
      ]),
    );
  }

  /** Adds headers until there are `count`. Each points to the records on either side of its block's start. */
  private addBlockHeaders(count: number, firstTopicLink: number): void {
    const lastTopicLink = this.previous?.topicPos ?? NONE;
    while (this.blockHeaders.length < count) {
      const header = new ByteWriter(TOPICBLOCKHEADER_SIZE);
      this.blockHeaders.push(
        header.u32(lastTopicLink).u32(firstTopicLink).u32(this.lastTopicHeader).finish(),
      );
    }
  }
}
