import { HelpText } from '../html/help-compiler/help-text';
import {
  type ContentsNode,
  contentsSitemap,
  contentsTree,
  indexSitemap,
} from '../html/help-compiler/sitemaps';
import { PagePlan } from '../html/plan/page-plan';
import { PageSettings } from '../html/plan/page-settings';
import { copyPictures, writePages } from '../html/pages/write-pages';
import type { Writer } from '../writer';
import { writeContainer } from './container/itsf';
import { readExtraFiles } from './extra-files';
import { InternalNames } from './internal-names';
import { warnOfPaneText } from './pane-warnings';
import type { HelpBook, Topic } from './system/help-book';
import { systemFiles } from './system/system-files';

export const writeChm: Writer = (document, context) => {
  const { settings } = document;
  const { report } = context;
  const plan = new PagePlan(document, new PageSettings(settings, 'chm'), { indexPage: false }, report);
  const names = new InternalNames(plan.fileNames, report);
  const files = [...writePages(plan, report), ...readExtraFiles(settings, names, context)];

  const text = new HelpText(plan);
  warnOfPaneText(text, report);
  function addSitemap(key: 'chm-contents-name' | 'chm-index-name', bytes: Uint8Array): string {
    // The system files hold this name in a code page, and the directory in UTF-8. Only ASCII is the same in both.
    const name = names.claim(settings.get(key), settings.lastUse(key), /[^ -~]/gu);
    files.push({ name, bytes });
    return name;
  }
  const book: HelpBook = {
    ...text.locale,
    title: storedTitle(text.plainLabel(plan.top.page), text),
    defaultTopic: plan.top.page.name,
    contents: contentsTree(plan).map((node) => topicOf(node, text)),
    contentsFile: addSitemap('chm-contents-name', contentsSitemap(text)),
    indexFile:
      document.index.entries.length > 0 ? addSitemap('chm-index-name', indexSitemap(text)) : undefined,
  };

  const system = systemFiles(book);
  const authored = [...files, ...copyPictures(plan)].map(({ name, bytes }) => ({ name: `/${name}`, bytes }));
  const bytes = writeContainer({ ...book, ...system, compressed: [...authored, ...system.compressed] });
  return [{ name: settings.get('chm-filename'), bytes, namedBy: settings.lastUse('chm-filename') }];
};

function topicOf({ page, children }: ContentsNode, text: HelpText): Topic {
  const title = storedTitle(text.plainLabel(page), text);
  return { title, url: page.name, children: children.map((child) => topicOf(child, text)) };
}

/** A question mark shows where a character is missing. */
function storedTitle(title: string, { locale }: HelpText): string {
  return title.replace(/[^ -~]/gu, (character) => (locale.charset.canEncode(character) ? character : '?'));
}
