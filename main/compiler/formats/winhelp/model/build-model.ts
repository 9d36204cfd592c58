import type { Reporter } from '../../../diagnostics/diagnostic';
import type { Document, Section } from '../../../document/model';
import type { Prose } from '../../../syntax/paragraph';
import { withEndnotes } from '../../../typeset/plain-forms';
import { InlineText, plainRun, textOf } from './inline-text';
import { buildKeywords } from './keywords';
import { fitName, fitsOneRecord } from './limits';
import type { ContentsEntry, HelpModel, HelpParagraph, HelpRun, Keyword, Topic, TopicId } from './model';
import { BodyBuilder, paragraph } from './topic-body';

interface TopicHeading {
  readonly runs: readonly HelpRun[];
  /** The topic's name in lists. */
  readonly title: string;
}

/** Does no work for a topic until it is asked for. */
export function buildHelpModel(document: Document, report: Reporter): HelpModel {
  return new LazyHelpModel(document, report);
}

class LazyHelpModel implements HelpModel {
  readonly title: string;
  readonly copyright: string;
  private readonly text: InlineText;
  private readonly body: BodyBuilder;
  private readonly sectionSuffix: string;
  private readonly headings = new Map<TopicId, TopicHeading>();
  private readonly positions: ReadonlyMap<TopicId, number>;

  constructor(
    private readonly document: Document,
    private readonly report: Reporter,
  ) {
    const { settings, titles, copyrights } = document;
    this.positions = new Map(document.sections.map((section, at) => [section, at]));
    this.text = new InlineText(document, report);
    this.body = new BodyBuilder(settings, this.text, report);
    this.sectionSuffix = this.text.setting('winhelp-section-suffix', settings.get('winhelp-section-suffix'));
    this.title = this.joined(titles, 'title');
    this.copyright = this.joined(copyrights, 'copyright notice');
  }

  topicIds(): TopicId[] {
    return ['titlePage', ...this.document.sections];
  }

  topic(id: TopicId): Topic {
    const { sections, chapters, preamble, titles } = this.document;
    const { body } = this;
    const section = id === 'titlePage' ? undefined : id;
    const position = this.positions.get(id) ?? -1;
    const { title, runs } = this.headingOf(id);
    const source = section ?? titles[0];
    // A heading that would fill the window has to scroll with the rest.
    const staysInView = fitsOneRecord(runs);
    if (!staysInView) body.add(paragraph('heading', runs, source));
    body.addBlocks(withEndnotes(section ?? preamble, this.document), 0);
    for (const child of section?.children ?? chapters) body.add(this.menuEntry(child));
    return {
      id,
      title,
      heading: paragraph('heading', staysInView ? runs : [], source),
      body: body.take(),
      up: section && (section.parent ?? 'titlePage'),
      previous: section && (sections[position - 1] ?? 'titlePage'),
      next: sections[position + 1],
    };
  }

  titleOf(id: TopicId): string {
    return this.headingOf(id).title;
  }

  contents(): ContentsEntry[] {
    const key = 'winhelp-contents-titlepage';
    const entries: ContentsEntry[] = [
      { level: 1, title: this.text.setting(key, this.document.settings.get(key)), topic: 'titlePage' },
    ];
    const add = (section: Section, level: number): void => {
      const title = this.titleOf(section);
      // A book cannot be opened as a topic, so the section's own text is its first page.
      const isBook = level === 1 || section.children.length > 0;
      if (isBook) entries.push({ level, title, topic: undefined });
      entries.push({ level: isBook ? level + 1 : level, title, topic: section });
      section.children.forEach((child) => add(child, level + 1));
    };
    for (const chapter of this.document.chapters) add(chapter, 1);
    return entries;
  }

  keywords(): Keyword[] {
    return buildKeywords(this.document, this.text, this.report);
  }

  private headingOf(id: TopicId): TopicHeading {
    const heading =
      this.headings.get(id) ?? (id === 'titlePage' ? this.titlePageHeading() : this.sectionHeading(id));
    this.headings.set(id, heading);
    return heading;
  }

  private titlePageHeading(): TopicHeading {
    const { titles, settings } = this.document;
    const runs = titles.flatMap(({ inlines }) => [plainRun(' '), ...this.text.runs(inlines)]).slice(1);
    return { runs, title: this.text.setting('contents', settings.get('contents')) };
  }

  private sectionHeading(section: Section): TopicHeading {
    const runs = this.text.runs(section.title);
    if (section.label.length > 0) runs.unshift(plainRun(this.text.plain(section.label) + this.sectionSuffix));
    return { runs, title: fitName(textOf(runs), 'title', section, this.report) };
  }

  private menuEntry(section: Section): HelpParagraph {
    const jump = { to: section };
    const runs = this.headingOf(section).runs.map(({ text, style }) => ({ text, style, jump }));
    return paragraph('menu', runs, undefined);
  }

  private joined(paragraphs: readonly Prose[], what: string): string {
    const text = paragraphs.map(({ inlines }) => this.text.plain(inlines)).join(' ');
    return fitName(text, what, paragraphs[0], this.report);
  }
}
