import { ByteWriter } from '../../binary/byte-writer';
import type { HelpBlock, HelpModel, Topic, TopicId } from '../model/model';
import { encode } from '../model/windows-1252';
import { displayRecord, type Tables } from './display-records';
import { NONE } from './fields';
import { upButtonMacro } from './system-file';
import { RECORD_TYPE, TopicBlocks, type TopicLink, type TopicRecord } from './topic-blocks';

const EMPTY_TOPICHEADER = {
  blockSize: 0,
  browseBck: NONE,
  browseFor: NONE,
  topicNum: 0,
  nonScroll: NONE,
  scroll: NONE,
  nextTopic: NONE,
};

type TopicHeaderFields = typeof EMPTY_TOPICHEADER;

interface PlacedTopic {
  readonly header: TopicLink;
  /** Of the records after the header. */
  readonly blockSize: number;
  readonly nonScroll: number;
  readonly scroll: number;
}

export interface TopicFile {
  readonly bytes: Uint8Array;
  readonly topicOffset: (id: TopicId) => number;
}

/** |TOPIC. Topic headers point ahead, so they are filled in once everything has its place. */
export function topicFile(model: HelpModel, tables: Tables): TopicFile {
  const blocks = new TopicBlocks();

  function place({ title, up, heading, body }: Topic): PlacedTopic {
    const macro = upButtonMacro(up && tables.contexts.of(up).name);
    const header = blocks.place(headerRecord(EMPTY_TOPICHEADER, [title, macro]));
    let blockSize = 0;
    const show = (block: HelpBlock): number => {
      const link = blocks.place(displayRecord(block, tables));
      blockSize += link.blockSize;
      return link.topicPos;
    };
    // A topic with no text at all would share its TOPICOFFSET with the next.
    const nonScroll = heading.runs.length > 0 || body.length === 0 ? show(heading) : NONE;
    const scroll = body.map(show)[0] ?? NONE;
    return { header, blockSize, nonScroll, scroll };
  }

  const byId = new Map(model.topicIds().map((id) => [id, place(model.topic(id))]));
  const topics = [...byId.values()];
  const terminator = blocks.place(headerRecord({ ...EMPTY_TOPICHEADER, topicNum: topics.length }, []));
  topics.forEach(({ header, blockSize, nonScroll, scroll }, topicNum) => {
    const next = topics[topicNum + 1]?.header;
    const fields = topicHeader({
      blockSize,
      browseBck: topics[topicNum - 1]?.header.topicOffset ?? NONE,
      browseFor: next?.topicOffset ?? NONE,
      topicNum,
      nonScroll,
      scroll,
      nextTopic: (next ?? terminator).topicPos,
    });
    blocks.amend(header, fields);
  });
  return { bytes: blocks.file(), topicOffset: (id) => byId.get(id)?.header.topicOffset ?? NONE };
}

/** `strings` are the topic's title, and then its macros. */
function headerRecord(fields: TopicHeaderFields, strings: readonly string[]): TopicRecord {
  return {
    recordType: RECORD_TYPE.topicHeader,
    linkData1: topicHeader(fields),
    linkData2: encode(strings.join('\0')),
  };
}

function topicHeader(fields: TopicHeaderFields): Uint8Array {
  return new ByteWriter(32)
    .u32(fields.blockSize)
    .u32(fields.browseBck)
    .u32(fields.browseFor)
    .u32(fields.topicNum)
    .u32(fields.nonScroll)
    .u32(fields.scroll)
    .u32(fields.nextTopic)
    .finish();
}
