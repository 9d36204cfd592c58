import type { Block, Document, IndexEntry, IndexPlace, Section } from '../../../document/model';
import type { Inline } from '../../../syntax/inline';
import type { IndexSee } from '../../../syntax/paragraph';
import { renderBlocks } from './blocks';
import { BodyContext, link } from './context';
import { escapeAddress, escapeText, xmlCharacters } from './escape';
import { type Detail, renderInlines } from './inlines';
import type { BodyOptions } from './options';

/** How the headings of one depth show their numbers. */
interface Numbering {
  readonly shown: boolean;
  readonly numeric: boolean;
  readonly suffix: string;
}

/** What comes after an index entry's term, and between its links. */
interface Separators {
  readonly main: string;
  readonly multiple: string;
}

/**
 * Renders any part of a document as HTML, at a cost that depends on that part alone. Characters beyond ASCII
 * stay as they are. The classes used are `picture`, `figure`, `table`, `callout` with `note` or `warning`,
 * `callout-label`, `option` (never to be wrapped), `permalink`, `number`, `index` and `index-term`.
 */
export class BodyRenderer {
  readonly context: BodyContext;
  private readonly numberings: Numbering[] = [];
  private readonly linkTexts = new Map<Section, string>();
  private readonly placeNames = new Map<Section, string>();
  private separators: Separators | undefined;

  constructor(document: Document, options: BodyOptions) {
    this.context = new BodyContext(document, options);
  }

  /** The document's title as an `h1`, which is empty if it has none. */
  title(): string {
    const title = this.context.document.titles.at(-1);
    return title
      ? `<h1${this.context.attributes(title)}>${this.inlines(title.inlines)}</h1>\n`
      : '<h1></h1>\n';
  }

  /** A section's heading as an `h1` for level 1, and so on. */
  heading(section: Section, level: number): string {
    const tag = `h${Math.min(level, 6)}`;
    const text = this.headingText(section, 'full');
    return `${this.context.openAnchored(tag, section)}${text}${this.permalink(section)}</${tag}>\n`;
  }

  /** A section's number and title. The default detail suits the text of a link. */
  headingText(section: Section, detail: Detail = 'styles'): string {
    const known = detail === 'styles' && this.linkTexts.get(section);
    if (known) return known;
    const html = this.headingNumber(section, detail) + this.inlines(section.title, detail);
    // Writing a class marks the page as needing styles, so that cannot be skipped.
    if (detail === 'styles' && !html.includes(' class="')) this.linkTexts.set(section, html);
    return html;
  }

  /** The blocks of a section or of the preamble. */
  blocks(blocks: readonly Block[]): string {
    return this.checked(renderBlocks(blocks, this.context));
  }

  inlines(inlines: readonly Inline[], detail: Detail = 'full'): string {
    return this.checked(renderInlines(inlines, this.context, detail));
  }

  /** Index entries, without a heading. */
  index(entries: readonly IndexEntry[] = this.context.document.index.entries): string {
    const { context } = this;
    if (!context.modern)
      return `<p>\n${entries.map((entry) => this.indexEntry(entry)).join(`<br${context.voidEnd}\n`)}</p>`;
    const items = entries.map((entry) => {
      const source = entry.places[0]?.term ?? entry.see[0];
      return `<li${source ? context.attributes(source) : ''}>${this.indexEntry(entry)}</li>\n`;
    });
    return `<ul class="index">\n${items.join('')}</ul>\n`;
  }

  /** An entry's term and links. */
  indexEntry({ display, places, see }: IndexEntry): string {
    const { modern } = this.context;
    const { main, multiple } = (this.separators ??= this.indexSeparators());
    const term = this.inlines(display, modern ? 'links' : 'entry');
    const pointers = places.map((place) => this.indexLink(place));
    see.forEach((each) => pointers.push(this.see(each)));
    return (modern ? `<span class="index-term">${term}</span>` : term) + main + pointers.join(multiple);
  }

  text(text: string): string {
    return this.checked(escapeText(text));
  }

  private indexSeparators(): Separators {
    const { settings } = this.context;
    return {
      main: this.text(settings.get('index-main-separator')),
      multiple: this.text(settings.get('index-multiple-separator')),
    };
  }

  private headingNumber(section: Section, detail: Detail): string {
    const { shown, numeric, suffix } = (this.numberings[section.depth] ??= this.numbering(section.depth));
    if (!section.number || !shown) return '';
    const html = (numeric ? section.number : this.inlines(section.label, detail)) + suffix;
    return this.context.modern && detail !== 'text' ? `<span class="number">${html}</span>` : html;
  }

  private numbering(depth: number): Numbering {
    const { settings } = this.context;
    const level = depth - 2;
    const isChapter = level < 0;
    return {
      shown: isChapter ? settings.get('chapter-shownumber') : settings.at('section-shownumber', level),
      numeric: isChapter ? settings.get('chapter-numeric') : settings.at('section-numeric', level),
      suffix: this.text(isChapter ? settings.get('chapter-suffix') : settings.at('section-suffix', level)),
    };
  }

  private permalink(section: Section): string {
    const { options, settings, modern } = this.context;
    if (!(options.permalinks ?? settings.get('permalinks'))) return '';
    const [name] = options.anchorsOf(section);
    if (name === undefined) return '';
    const label = `${modern ? 'aria-label' : 'title'}="Link to this section"`;
    return ` <a${this.context.styled('permalink')} href="#${escapeAddress(name)}" ${label}>#</a>`;
  }

  private indexLink({ term, section }: IndexPlace): string {
    return link(this.context.options.hrefOf(term, section), this.placeName(section));
  }

  private placeName(section: Section | undefined): string {
    const { document, settings, modern } = this.context;
    if (section?.number) {
      const label = this.placeNames.get(section) ?? this.inlines(section.label);
      this.placeNames.set(section, label);
      return label;
    }
    const title = section?.title ?? document.titles.at(-1)?.inlines;
    return title
      ? this.inlines(title, modern ? 'styles' : 'links')
      : this.text(settings.get('preamble-text'));
  }

  private see({ also, inlines }: IndexSee): string {
    const words = this.context.document.settings.get(also ? 'index-see-also' : 'index-see');
    return `<em>${this.text(words)}</em> ${this.inlines(inlines, 'links')}`;
  }

  private checked(html: string): string {
    return this.context.modern ? xmlCharacters(html) : html;
  }
}
