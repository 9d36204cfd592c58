import { loadCodeColours } from '../../code/colours';
import type { Section } from '../../document/model';
import { readIdentity } from '../../theme/identity';
import { HelpText } from '../html/help-compiler/help-text';
import {
  type ContentsNode,
  contentsSitemap,
  contentsTree,
  indexSitemap,
} from '../html/help-compiler/sitemaps';
import { PagePlan } from '../html/plan/page-plan';
import { PageSettings } from '../html/plan/page-settings';
import { writePages } from '../html/pages/write-pages';
import type { Writer } from '../writer';
import { writeContainer } from './container/itsf';
import { readExtraFiles } from './extra-files';
import { InternalNames } from './internal-names';
import { warnOfPaneText } from './pane-warnings';
import { helpPictures } from './pictures';
import type { HelpBook, Topic } from './system/help-book';
import { systemFiles } from './system/system-files';

export const writeChm: Writer = async (document, context) => {
  const { settings } = document;
  const { host, report } = context;
  const plan = new PagePlan(document, new PageSettings(settings, 'chm'), { indexPage: false }, report);
  const names = new InternalNames(plan.fileNames, report);
  const identity = readIdentity(settings, host, report);
  const look = { colours: await loadCodeColours(document), identity };
  const files = [...writePages(plan, look, report), ...readExtraFiles(settings, names, context)];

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
    contexts: document.topics.flatMap(({ number, section }) =>
      number === undefined ? [] : { number, url: contextUrl(plan, section) },
    ),
    contentsFile: addSitemap('chm-contents-name', contentsSitemap(text)),
    indexFile:
      document.index.entries.length > 0 ? addSitemap('chm-index-name', indexSitemap(text)) : undefined,
  };

  const system = systemFiles(book);
  const pictures = await helpPictures(plan, identity.logo, context);
  const authored = [...files, ...pictures].map(({ name, bytes }) => ({ name: `/${name}`, bytes }));
  const bytes = writeContainer({ ...book, ...system, compressed: [...authored, ...system.compressed] });
  return [{ name: settings.get('chm-filename'), bytes, namedBy: settings.lastUse('chm-filename') }];
};

/** A section that starts its page needs no anchor, and then shows with the links above its heading. */
function contextUrl(plan: PagePlan, section: Section | undefined): string {
  const part = plan.partOf(section);
  const [anchor] = part === part.page.parts[0] ? [] : part.fragments;
  return anchor === undefined ? part.page.name : `${part.page.name}#${anchor}`;
}

function topicOf({ page, children }: ContentsNode, text: HelpText): Topic {
  const title = storedTitle(text.plainLabel(page), text);
  return { title, url: page.name, children: children.map((child) => topicOf(child, text)) };
}

/** A question mark shows where a character is missing. */
function storedTitle(title: string, { locale }: HelpText): string {
  return title.replace(/[^ -~]/gu, (character) => (locale.charset.canEncode(character) ? character : '?'));
}
