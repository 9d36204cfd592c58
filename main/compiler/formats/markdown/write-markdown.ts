import { basename } from 'node:path';
import type { Document, Section } from '../../document/model';
import { plainText } from '../../document/plain-text';
import { indexGroups, type IndexLine } from '../web/index-groups';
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

class MarkdownDocument {
  private readonly names: Names;
  private readonly inlines: MarkdownInlines;
  private readonly blocks: MarkdownBlocks;

  constructor(
    private readonly document: Document,
    pictures: PictureFiles,
  ) {
    this.names = new Names(document);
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
    const number = section.depth === 1 ? `${plainText(section.label, this.document)}:` : section.number;
    const prefix = section.number && `${escapeText(number)} `;
    return heading(
      section.depth + 1,
      this.blocks.anchor(section) + prefix + this.inlines.render(section.title),
    );
  }

  private contents(): string {
    const { sections, settings, index } = this.document;
    if (sections.length < 2) return '';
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
    const groups = indexGroups(this.document);
    if (groups.length === 0) return '';
    return joinBlocks([
      heading(2, anchorNamed(OWN_NAMES.index) + escapeText(this.document.settings.get('index'))),
      ...groups.flatMap(({ letter, lines }) => [
        heading(3, letter),
        lines.map((line) => this.indexLine(line)).join('\n'),
      ]),
    ]);
  }

  private indexLine({ entry, places, pointers, isTarget }: IndexLine): string {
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
    const anchor = isTarget ? this.blocks.anchor(entry) : '';
    return `- ${anchor}${asLine([inlines.render(entry.display), ...links, ...sees].join(', '))}`;
  }
}
