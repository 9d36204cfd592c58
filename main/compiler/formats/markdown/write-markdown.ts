import { basename } from 'node:path';
import GithubSlugger from 'github-slugger';
import type { Document, Section } from '../../document/model';
import { plainText } from '../../document/plain-text';
import { type IndexGroup, indexGroups, type IndexLine } from '../web/index-groups';
import { Names, OWN_NAMES } from '../web/names';
import { PictureFiles } from '../web/picture-files';
import { numberedTitle } from '../web/titles';
import type { Writer } from '../writer';
import { joinBlocks, MarkdownBlocks } from './blocks';
import { anchorNamed, asLine, escapeText } from './escape';
import { MarkdownInlines } from './inlines';

const CONTENTS_DEPTH = 2;

export const writeMarkdown: Writer = (document) => {
  const name = document.settings.get('markdown-filename');
  const namedBy = document.settings.lastUse('markdown-filename');
  const file = basename(name);
  const pictures = new PictureFiles(`${file === '-' ? 'output' : file.replace(/\.\w+$/, '')}-pictures`);
  const bytes = Buffer.from(`${new MarkdownDocument(document, pictures).render()}\n`);
  const folder = name.slice(0, name.lastIndexOf(file));
  const copies = pictures
    .all()
    .map((picture) => ({ name: folder + picture.name, bytes: picture.bytes, namedBy }));
  return [{ name, bytes, namedBy }, ...copies];
};

function heading(level: number, markdown: string): string {
  return `${'#'.repeat(Math.min(level, 6))} ${markdown.trim().replace(/#$/, '\\#')}`;
}

/** What stands before a section's title in its heading. */
function headingPrefix(section: Section, document: Document): string {
  const number = section.depth === 1 ? `${plainText(section.label, document)}:` : section.number;
  return section.number && `${number} `;
}

/** The anchors that GitHub gives the headings. A link to one of ours with such a name might lead to the wrong place. */
function githubAnchors(document: Document, groups: readonly IndexGroup[]): string[] {
  const { titles, sections, settings } = document;
  const letters = groups.map(({ letter }) => letter);
  const headings = [
    ...titles.map(({ inlines }) => plainText(inlines, document)),
    ...(hasContents(document) ? [settings.get('contents')] : []),
    ...sections.map((section) => headingPrefix(section, document) + plainText(section.title, document)),
    ...(letters.length > 0 ? [settings.get('index'), ...letters] : []),
  ];
  const slugger = new GithubSlugger();
  return headings.map((text) => slugger.slug(text.trim()));
}

function hasContents({ sections }: Document): boolean {
  return sections.length > 1;
}

class MarkdownDocument {
  private readonly groups: readonly IndexGroup[];
  private readonly names: Names;
  private readonly inlines: MarkdownInlines;
  private readonly blocks: MarkdownBlocks;

  constructor(
    private readonly document: Document,
    pictures: PictureFiles,
  ) {
    this.groups = indexGroups(document);
    this.names = new Names(document, githubAnchors(document, this.groups));
    this.inlines = new MarkdownInlines(document, this.names, pictures);
    this.blocks = new MarkdownBlocks(this.inlines, this.names);
  }

  render(): string {
    const { titles, preamble, sections, versionIds, index } = this.document;
    return joinBlocks([
      index.places.some((place) => !place.section) ? anchorNamed(OWN_NAMES.start) : '',
      ...titles.map((title) => heading(1, this.inlines.render(title.inlines))),
      this.blocks.division(preamble),
      this.contents(),
      ...sections.flatMap((section) => [this.sectionHeading(section), this.blocks.division(section)]),
      this.index(),
      versionIds.length > 0 ? '***' : '',
      ...versionIds.map(({ inlines }) => this.blocks.line(inlines)),
    ]);
  }

  private sectionHeading(section: Section): string {
    const prefix = escapeText(headingPrefix(section, this.document));
    return heading(
      section.depth + 1,
      this.blocks.anchor(section) + prefix + this.inlines.render(section.title),
    );
  }

  private contents(): string {
    const { sections, settings, index } = this.document;
    if (!hasContents(this.document)) return '';
    const lines = sections
      .filter((section) => section.depth <= CONTENTS_DEPTH)
      .map((section) => {
        const link = this.inlines.linkTo(
          this.names.of(section),
          section.title,
          section.number && `${section.number} `,
        );
        return `${section.parent ? '  ' : ''}- ${link}`;
      });
    if (index.entries.length > 0)
      lines.push(`- ${this.inlines.linkTo(OWN_NAMES.index, [], settings.get('index'))}`);
    return joinBlocks([heading(2, escapeText(settings.get('contents'))), lines.join('\n')]);
  }

  private index(): string {
    const { groups } = this;
    if (groups.length === 0) return '';
    return joinBlocks([
      heading(2, anchorNamed(OWN_NAMES.index) + escapeText(this.document.settings.get('index'))),
      ...groups.flatMap(({ letter, lines }) => [
        heading(3, escapeText(letter)),
        lines.map((line) => this.indexLine(line)).join('\n'),
      ]),
    ]);
  }

  private indexLine({ display, target: entry, places, pointers, sublines }: IndexLine): string {
    const { inlines, names, document } = this;
    const links = places.map(({ section }) =>
      inlines.linkTo(
        section ? names.of(section) : OWN_NAMES.start,
        [],
        section?.number || numberedTitle(section, document),
      ),
    );
    const sees = pointers.map(
      ({ words, target, inlines: text }) =>
        `${escapeText(words)} ${target ? inlines.linkTo(names.of(target), text) : inlines.render(text)}`,
    );
    const anchor = entry ? this.blocks.anchor(entry) : '';
    const text = asLine([inlines.render(display), ...links, ...sees].join(', '));
    return [`- ${anchor}${text}`, ...sublines.map((line) => `  ${this.indexLine(line)}`)].join('\n');
  }
}
