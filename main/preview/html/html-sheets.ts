import { PICTURE_ATTRIBUTE } from '../../../shared/preview';
import { type CodeColours, loadCodeColours } from '../../compiler/code/colours';
import { type CodeRole, ROLE_STYLES } from '../../compiler/code/roles';
import type { Picture, Section } from '../../compiler/document/model';
import { headingNumber } from '../../compiler/formats/html/body/headings';
import { PageSettings } from '../../compiler/formats/html/plan/page-settings';
import { BlockWriter } from '../../compiler/formats/web/blocks';
import type { BodyOptions } from '../../compiler/formats/web/body-options';
import { escapeXml, xmlCharacters } from '../../compiler/formats/web/escape';
import { type Detail, InlineWriter } from '../../compiler/formats/web/inlines';
import { type Addresses, keywordAddress } from '../sheet/addresses';
import { chapterSheets } from '../sheet/chapters';
import { hrefOf, linkMarkup, makePart, type MakeSheets, type Mark, type Part } from '../sheet/content';
import type { Digests } from '../sheet/digests';

/**
 * The text as the site has it, under headings numbered as the `html-` directives say. None of the raw HTML that
 * directives can add is shown.
 */
export const htmlSheets: MakeSheets = async (addresses, digests) => {
  const colours = await loadCodeColours(addresses.document);
  return chapterSheets(addresses, ({ divisions, isWhole }) => {
    const sheet = new HtmlSheet(addresses, digests, colours);
    const parts = divisions.map((section) => (section ? sheet.section(section) : sheet.opening(isWhole)));
    return { parts, pictures: sheet.pictures };
  });
};

/** The pane's style sheet picks the colour that suits its theme. */
function roleAttributes(role: CodeRole): string {
  const { light, dark, face = 'plain' } = ROLE_STYLES[role];
  return ` class="token ${face}" style="--light:${light};--dark:${dark}"`;
}

class HtmlSheet {
  /** Those that the parts written so far show, by key. */
  readonly pictures = new Map<string, Picture>();
  private readonly settings: PageSettings;
  private readonly inlines: InlineWriter;
  private readonly blocks: BlockWriter;
  /** Belongs to the part that is being written. */
  private mark: Mark = () => '';

  constructor(
    private readonly addresses: Addresses,
    digests: Digests,
    colours: CodeColours,
  ) {
    const options: BodyOptions = {
      notes: 'unlinked',
      colours,
      roleAttributes,
      idOf: () => undefined,
      attributesOf: (source) => this.mark(source),
      targetHref: ({ node, definition }) =>
        hrefOf(node.kind === 'section' ? addresses.forLink(node) : keywordAddress(definition.text)),
      // `\W{#x}` must not pass for one of our addresses.
      linkHref: ({ url }) => (url.startsWith('#') ? `./${url}` : url),
      pictureSource: (picture) => {
        const key = digests.ofPicture(picture.bytes);
        this.pictures.set(key, picture);
        return [PICTURE_ATTRIBUTE, key];
      },
    };
    this.settings = new PageSettings(addresses.document.settings, 'html');
    this.inlines = new InlineWriter(addresses.document, options);
    this.blocks = new BlockWriter(this.inlines, options);
  }

  /** The title and preamble, with a list of the chapters unless they are on this sheet too. */
  opening(isWhole: boolean): Part {
    const { titles, preamble } = this.addresses.document;
    const title = titles.at(-1);
    return this.part(() => {
      const heading = title && `<h1${this.mark(title)}>${this.inlines.write(title.inlines)}</h1>\n`;
      const header = heading ? `<header class="title">${heading}</header>` : '';
      const text = this.blocks.write(preamble.blocks) + this.blocks.footnotes([preamble]);
      return header + text + (isWhole ? '' : this.contents());
    });
  }

  section(section: Section): Part {
    const tag = `h${Math.min(section.depth, 6)}`;
    return this.part(() => {
      const heading = `<${tag}${this.mark(section)}>${this.headingText(section, 'full')}</${tag}>\n`;
      return heading + this.blocks.write(section.blocks) + this.blocks.footnotes([section]);
    });
  }

  private part(write: () => string): Part {
    return makePart((mark) => {
      this.mark = mark;
      const html = write();
      return this.addresses.document.settings.locale.direction === 'rtl'
        ? `<div dir="rtl">${html}</div>`
        : html;
    });
  }

  private contents(): string {
    const { addresses } = this;
    const entries = addresses.document.chapters.map(
      (chapter) => `<li>${linkMarkup(addresses.forLink(chapter), this.headingText(chapter, 'styles'))}</li>`,
    );
    const label = escapeXml(addresses.document.settings.get('contents'));
    return `<nav class="contents" aria-label="${label}"><ol>${entries.join('')}</ol></nav>`;
  }

  private headingText(section: Section, detail: Detail): string {
    const number = headingNumber(section, this.settings, (label) => this.inlines.write(label, detail));
    const span = number && `<span class="number">${xmlCharacters(number)}</span>`;
    return span + this.inlines.write(section.title, detail);
  }
}
