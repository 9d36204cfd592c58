import { ByteWriter } from '../../binary/byte-writer';
import type { Contexts } from '../model/contexts';
import type { HelpModel } from '../model/model';
import { btree } from './btree';
import type { InternalFiles } from './container';
import { long, stringz } from './fields';
import type { TopicFile } from './topic-file';

/** The internal files that find a topic by its context's name or number, and name it in lists. */
export function topicLookupFiles(
  model: HelpModel,
  contexts: Contexts,
  { topicOffset }: TopicFile,
): InternalFiles {
  const hashes = contexts
    .all()
    .sort((one, other) => one.hash - other.hash)
    .map(({ hash, topic }) => ({ key: long(hash), value: long(topicOffset(topic)) }));
  const titles = model
    .topicIds()
    .map((id) => ({ key: long(topicOffset(id)), value: stringz(model.titleOf(id)) }));
  const contextMap = new ByteWriter().u16(contexts.numbered.size); // NEntries
  for (const [mapId, topic] of contexts.numbered) contextMap.u32(mapId).u32(topicOffset(topic));
  return {
    '|CONTEXT': btree('L4', hashes).bytes,
    '|CTXOMAP': contextMap.finish(),
    '|TTLBTREE': btree('Lz', titles).bytes,
  };
}

/** The keyword index, if there are keywords. */
export function keywordFiles(model: HelpModel, { topicOffset }: TopicFile): InternalFiles {
  const kwData = new ByteWriter();
  const entries = model
    .keywords()
    .map(({ text, topics }) => ({ key: stringz(text), topics }))
    .sort((one, other) => Buffer.compare(one.key, other.key))
    .map(({ key, topics }) => {
      const value = new ByteWriter(6).u16(topics.length).u32(kwData.length).finish(); // Count, KWDataOffset
      for (const topic of topics) kwData.u32(topicOffset(topic));
      return { key, value };
    });
  if (entries.length === 0) return {};

  const { bytes, leafCounts } = btree('F24', entries);
  const kwMap = new ByteWriter().u16(leafCounts.length);
  let keywordNumber = 0;
  for (const [pageNum, count] of leafCounts.entries()) {
    kwMap.u32(keywordNumber).u16(pageNum);
    keywordNumber += count;
  }
  return { '|KWBTREE': bytes, '|KWDATA': kwData.finish(), '|KWMAP': kwMap.finish() };
}
