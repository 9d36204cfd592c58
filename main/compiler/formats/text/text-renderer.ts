import type { Settings } from '../../config/settings';
import type { Reporter } from '../../diagnostics/diagnostic';
import type { Document, Section } from '../../document/model';
import type { Span } from '../../source/source-file';
import type { Inline } from '../../syntax/inline';
import { BlockSetter, inlineStyleOf, underlined } from '../../typeset/terminal/block-setter';
import { InlineSetter } from '../../typeset/terminal/inline-setter';
import { type Chunk, TerminalOutput } from '../../typeset/terminal/output';
import { columnsOf } from '../../typeset/width';

interface HeadingStyle {
  readonly align: 'left' | 'leftplus' | 'centre';
  readonly underline: string;
  readonly numeric: boolean;
  readonly numbered: boolean;
  readonly suffix: string;
}

/** Plain text, a division at a time. The file is the preamble, each section, and then the tail. */
export class TextRenderer {
  readonly output: TerminalOutput;
  private readonly settings: Settings;
  private readonly inlines: InlineSetter;
  private readonly blocks: BlockSetter;
  private readonly indent: number;
  private readonly right: number;
  private readonly headingStyles: HeadingStyle[] = [];

  constructor(
    private readonly document: Document,
    report: Reporter,
  ) {
    this.settings = document.settings;
    this.output = new TerminalOutput('text', document, report);
    this.indent = this.settings.get('text-indent');
    this.right = this.indent + this.settings.get('text-width');
    const style = inlineStyleOf(this.output, 'text');
    this.inlines = new InlineSetter(this.output, style);
    this.blocks = new BlockSetter(this.output, 'text', style, this.right);
  }

  /** A section without its subsections, or else the titles and the preamble. */
  division(section: Section | undefined): Chunk[] {
    const chunks = section ? [this.sectionHeading(section)] : this.titles();
    const left = section || this.settings.get('text-indent-preamble') ? this.indent : 0;
    const division = section ?? this.document.preamble;
    this.blocks.set(division.blocks, left, chunks);
    this.blocks.setFootnotes(division, left, chunks);
    return chunks;
  }

  /** The version IDs. */
  tail(): Chunk[] {
    if (!this.settings.get('text-versionid')) return [];
    return this.document.versionIds.map((id) => ({
      text: `[${this.inlines.flow(id.inlines).text}]\n`,
      span: id,
    }));
  }

  private titles(): Chunk[] {
    const { settings } = this;
    return this.document.titles.map((title) => {
      const underline = this.output.choose(settings.get('text-title-underline'), title);
      return this.heading('', title.inlines, title, { align: settings.get('text-title-align'), underline });
    });
  }

  private sectionHeading(section: Section): Chunk {
    const style = (this.headingStyles[section.depth] ??= this.headingStyle(section));
    if (!style.numbered || !section.number) return this.heading('', section.title, section, style);
    const label = style.numeric ? section.number : this.inlines.flow(section.label).text;
    return this.heading(
      label + this.output.repertoire.keep(style.suffix, section),
      section.title,
      section,
      style,
    );
  }

  private headingStyle(section: Section): HeadingStyle {
    const { settings } = this;
    const level = section.depth - 2;
    if (level < 0) {
      return {
        align: settings.get('text-chapter-align'),
        underline: this.output.choose(settings.get('text-chapter-underline'), section),
        numeric: settings.get('text-chapter-numeric'),
        numbered: settings.get('text-chapter-shownumber'),
        suffix: settings.get('text-chapter-suffix'),
      };
    }
    return {
      align: settings.at('text-section-align', level),
      underline: this.output.choose(settings.at('text-section-underline', level), section),
      numeric: settings.at('text-section-numeric', level),
      numbered: settings.at('text-section-shownumber', level),
      suffix: settings.at('text-section-suffix', level),
    };
  }

  private heading(
    prefix: string,
    title: readonly Inline[],
    span: Span,
    { align, underline }: Pick<HeadingStyle, 'align' | 'underline'>,
  ): Chunk {
    const { right } = this;
    const left = align === 'leftplus' ? this.indent : 0;
    const prefixWidth = columnsOf(prefix);
    const firstLeft = Math.max(0, left - prefixWidth);
    const [first = '', ...rest] = this.inlines
      .flow(title)
      .lines(right - firstLeft - prefixWidth, right - left);
    const marginOf = (columns: number, at: number): number => {
      if (align === 'centre') return Math.trunc((right - columns) / 2);
      return at === 0 ? firstLeft : left;
    };
    return { text: underlined([prefix + first, ...rest], underline, marginOf), span };
  }
}
