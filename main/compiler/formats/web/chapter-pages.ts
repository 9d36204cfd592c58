import type { CodeColours } from '../../code/colours';
import type { Document, Section } from '../../document/model';
import type { IndexTerm, Link } from '../../syntax/inline';
import type { Identity } from '../../theme/identity';
import { escapeXml } from './escape';
import { BlockWriter } from './blocks';
import type { Anchored, BodyOptions, NoteMarkup } from './body-options';
import { byline, logoImage } from './identity-markup';
import { indexGroups, type IndexLine } from './index-groups';
import { InlineWriter } from './inlines';
import { Names, OWN_NAMES } from './names';
import { PictureFiles } from './picture-files';
import { documentTitle, numberedTitle } from './titles';

export interface PageOptions {
  /** With its dot. */
  readonly extension: string;
  readonly notes: NoteMarkup;
  readonly colours: CodeColours;
  /** The deepest sections to have pages of their own. The default is chapters. */
  readonly leafDepth?: number;
  /** The address for a `\W` or `\L`. Without one, there is no link. */
  readonly linkHref: (link: Link) => string | undefined;
  /** What a screen reader calls the link beside each heading. Without it, there are none. */
  readonly permalinkLabel?: string;
}

const LOGO_BOX = { width: 280, height: 88 };

export function chapterOf(section: Section): Section {
  return section.parent ? chapterOf(section.parent) : section;
}

/** The markup that the site and the EPUB share: an opening page, a page for each chapter or section, and an index. */
export class ChapterPages {
  readonly inlines: InlineWriter;
  readonly names: Names;
  readonly pictures = new PictureFiles('pictures');
  private readonly blocks: BlockWriter;
  private readonly termNames = new Map<IndexTerm, string>();

  constructor(
    readonly document: Document,
    private readonly options: PageOptions,
  ) {
    this.names = new Names(document);
    const bodyOptions: BodyOptions = {
      notes: options.notes,
      colours: options.colours,
      idOf: (node) => this.idOf(node),
      targetHref: ({ node, section }) => this.hrefOf(node, section),
      linkHref: options.linkHref,
      pictureSource: (picture) => ['src', this.pictures.pathOf(picture)],
    };
    this.inlines = new InlineWriter(document, bodyOptions);
    this.blocks = new BlockWriter(this.inlines, bodyOptions);
  }

  ownFile(page: keyof typeof OWN_NAMES): string {
    return OWN_NAMES[page] + this.options.extension;
  }

  startsPage(section: Section): boolean {
    return !section.parent || section.depth <= (this.options.leafDepth ?? 1);
  }

  /** The subsections that are on a section's own page. */
  childrenOnPage(section: Section): Section[] {
    return section.children.filter((child) => !this.startsPage(child));
  }

  /** The file that holds a section, or the preamble. */
  fileOf(section: Section | undefined): string {
    if (!section) return this.ownFile('home');
    return this.startsPage(section)
      ? this.names.of(section) + this.options.extension
      : this.fileOf(section.parent);
  }

  sectionHref(section: Section | undefined): string {
    return this.fileOf(section) + (section && !this.startsPage(section) ? `#${this.names.of(section)}` : '');
  }

  /** The title, with the logo above it and the subtitle and authors below. */
  titleBlock(identity: Identity): string {
    const { document } = this;
    const titles = document.titles.map(({ inlines }) => this.inlines.write(inlines)).join('<br />');
    const title = titles || escapeXml(documentTitle(document));
    const { logo } = identity;
    const image = logo ? `${logoImage(logo, this.pictures.pathOf(logo), LOGO_BOX)}\n` : '';
    return `<div class="title-block">\n${image}<h1 class="title">${title}</h1>\n${byline(identity)}</div>\n`;
  }

  preamble(): string {
    const { preamble } = this.document;
    return this.blocks.write(preamble.blocks) + this.blocks.footnotes([preamble]);
  }

  versionIds(): string {
    return this.document.versionIds
      .map(({ inlines }) => `<p class="version">${this.inlines.write(inlines, 'links')}</p>\n`)
      .join('');
  }

  /** A section with all that is under it on its page. The page's footnotes end its first section. */
  section(section: Section, level = 1): string {
    const { options } = this;
    const [id, tag] = [this.names.of(section), `h${Math.min(level, 6)}`];
    const number = level === 1 ? this.inlines.writeText(section.label) : escapeXml(section.number);
    const heading = `<${tag}>${numberSpan(number)}${this.inlines.write(section.title)}</${tag}>`;
    // Beside the heading, not in it, so that a screen reader's list of headings stays clean.
    const permalink =
      options.permalinkLabel &&
      `<a class="permalink" href="#${id}" aria-label="${escapeXml(`${options.permalinkLabel}: ${numberedTitle(section, this.document)}`)}"></a>`;
    return (
      `<section id="${id}">\n${permalink ? `<div class="heading">${heading}${permalink}</div>` : heading}\n` +
      this.blocks.write(section.blocks) +
      this.childrenOnPage(section)
        .map((child) => this.section(child, level + 1))
        .join('') +
      (level === 1 ? this.blocks.footnotes(this.sectionsOnPage(section)) : '') +
      '</section>\n'
    );
  }

  /** Call it last: it links to the very place of a term only if that has been written. */
  index(): string {
    const groups = indexGroups(this.document).map((group) => ({
      ...group,
      letter: escapeXml(group.letter),
      id: this.names.unique(`letter ${group.letter}`),
    }));
    const letters = groups.map(({ id, letter }) => `<a href="#${id}">${letter}</a>`);
    const lists = groups.map(
      ({ id, letter, lines }) =>
        `<h2 id="${id}">${letter}</h2>\n<ul class="index">\n${lines.map((line) => this.indexLine(line)).join('')}</ul>\n`,
    );
    const heading = escapeXml(this.document.settings.get('index'));
    return `<h1>${heading}</h1>\n<p class="letters">${letters.join(' ')}</p>\n${lists.join('')}`;
  }

  private indexLine({ display, target: entry, places, pointers, sublines }: IndexLine): string {
    const { names, document } = this;
    const links = places.map(({ term, section }) => {
      const title = escapeXml(numberedTitle(section, document));
      const text = section?.number ? ` title="${title}">${escapeXml(section.number)}` : `>${title}`;
      return `<a href="${this.hrefOf(term, section)}"${text}</a>`;
    });
    const sees = pointers.map(({ words, inlines, target }) => {
      const text = this.inlines.write(inlines, target ? 'styles' : 'links');
      return `<em>${escapeXml(words)}</em> ${target ? `<a href="#${names.of(target)}">${text}</a>` : text}`;
    });
    const id = entry ? ` id="${names.of(entry)}"` : '';
    const below = sublines.map((line) => this.indexLine(line)).join('');
    const text = [this.inlines.write(display, 'links'), ...links, ...sees].join(', ');
    return `<li${id}>${text}${below && `\n<ul>\n${below}</ul>`}</li>\n`;
  }

  private sectionsOnPage(section: Section): Section[] {
    return [section, ...this.childrenOnPage(section).flatMap((child) => this.sectionsOnPage(child))];
  }

  /** A term gets a new `id` each time that it is written, and the index links to the first. */
  private idOf(node: Anchored): string {
    if (node.kind !== 'indexTerm') return this.names.of(node);
    const name = this.names.unique(`term ${node.tag.text}`);
    if (!this.termNames.has(node)) this.termNames.set(node, name);
    return name;
  }

  /** The address of a node that is or lies in `section`, or in the preamble. */
  hrefOf(node: Anchored, section: Section | undefined): string {
    if (node.kind === 'section') return this.sectionHref(node);
    const name = node.kind === 'indexTerm' ? this.termNames.get(node) : this.names.of(node);
    return name === undefined ? this.sectionHref(section) : `${this.fileOf(section)}#${name}`;
  }
}

export function numberSpan(html: string): string {
  return html && `<span class="number">${html}</span> `;
}
