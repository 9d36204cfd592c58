import type { Contexts } from '../contexts';
import type { HelpBlock, HelpModel, Topic, TopicId } from '../model';
import { DisplayRecords } from './display-records';
import { type Bytes, long, NONE, stringz } from './fields';
import type { FontTable } from './font-file';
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

interface PlacedTopic {
  readonly header: TopicLink;
  /** Of the records after the header. */
  readonly blockSize: number;
  readonly nonScroll: number;
  readonly scroll: number;
}

export interface TopicFile {
  readonly pieces: readonly Uint8Array[];
  readonly topicOffset: (id: TopicId) => number;
}

/** |TOPIC. Topic headers point ahead, so they are filled in once everything has its place. */
export function topicFile(model: HelpModel, contexts: Contexts, fonts: FontTable): TopicFile {
  const blocks = new TopicBlocks();
  const display = new DisplayRecords(fonts, contexts);
  const blankFields = topicHeader(EMPTY_TOPICHEADER).map(long).join('');

  function place({ title, up, heading, body }: Topic): PlacedTopic {
    const header = blocks.place(
      headerRecord(blankFields, stringz(title) + upButtonMacro(up && contexts.of(up).name)),
    );
    let blockSize = 0;
    const show = (block: HelpBlock): number => {
      const link = blocks.place(display.record(block));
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
  const terminator = blocks.place(
    headerRecord(
      topicHeader({ ...EMPTY_TOPICHEADER, topicNum: topics.length })
        .map(long)
        .join(''),
      '',
    ),
  );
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
  return { pieces: blocks.file(), topicOffset: (id) => byId.get(id)?.header.topicOffset ?? NONE };
}

function headerRecord(fields: Bytes, titleAndMacro: Bytes): TopicRecord {
  return { recordType: RECORD_TYPE.topicHeader, linkData1: fields, linkData2: titleAndMacro };
}

function topicHeader(fields: typeof EMPTY_TOPICHEADER): number[] {
  const { blockSize, browseBck, browseFor, topicNum, nonScroll, scroll, nextTopic } = fields;
  return [blockSize, browseBck, browseFor, topicNum, nonScroll, scroll, nextTopic];
}
