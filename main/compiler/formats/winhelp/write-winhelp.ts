import type { Writer } from '../writer';
import { buildHelpModel } from './model/build-model';
import { contentsFile } from './file/contents-file';
import { Contexts } from './model/contexts';
import { BitmapTable } from './file/bitmap-files';
import { packInternalFiles } from './file/container';
import { FontTable } from './file/font-file';
import { keywordFiles, topicLookupFiles } from './file/lookup-files';
import { systemFile } from './file/system-file';
import { topicFile } from './file/topic-file';

export const writeWinHelp: Writer = async (document, { host, report }) => {
  const model = buildHelpModel(document, report);
  const contexts = new Contexts(document, report);
  const fonts = new FontTable();
  const bitmaps = new BitmapTable();
  const topics = topicFile(model, { contexts, fonts, bitmaps });
  const help = packInternalFiles({
    '|SYSTEM': systemFile(model, topics.topicOffset('titlePage'), host.date),
    '|FONT': fonts.file(),
    '|TOPIC': topics.bytes,
    ...topicLookupFiles(model, contexts, topics),
    ...keywordFiles(model, topics),
    ...(await bitmaps.files(host, report)),
  });

  const given = document.settings.get('winhelp-filename');
  const stem = given.replace(/\.hlp$/i, '');
  const namedBy = document.settings.lastUse('winhelp-filename');
  return [
    { name: stem === given ? `${stem}.hlp` : given, bytes: help, namedBy },
    { name: `${stem}.cnt`, bytes: contentsFile(model, contexts), namedBy },
  ];
};
