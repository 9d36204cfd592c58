import { isCode } from '../../syntax/index-terms';
import type { Style } from '../../syntax/inline';

const TAGS: Readonly<Record<Style, string>> = {
  emphasis: 'em',
  strong: 'strong',
  code: 'code',
  weakCode: 'code',
  key: 'kbd',
  menu: 'b',
  underline: 'u',
};

/** A word that starts with a hyphen, such as `--help`, even after a bracket or a bar. */
const OPTION = /(?<![^\s([|])-\S+/g;

/**
 * Builds a paragraph's markup, and puts in the tags for its styles. A tag opens just before its first visible
 * text and closes just after its last, so neighbours of one style share a tag, even across an anchor.
 */
export class StyleTagger {
  private html = '';
  /** The styles whose tags are open, outermost first. */
  private open: readonly Style[] = [];
  /** The text since the last tag. It is held back so that an option typed in several pieces is seen whole. */
  private text = '';
  /** Invisible markup that waits for the next visible thing, so that it can go where the fewest tags are open. */
  private waiting = '';

  /** `markOption`, if given, marks up each command-line option within code. `codeAttributes` start with a space. */
  constructor(
    private readonly markOption: ((option: string) => string) | undefined,
    private readonly codeAttributes: string,
  ) {}

  /** Adds escaped text that has no tags. */
  addText(text: string, styles: readonly Style[]): void {
    this.changeTo(styles);
    this.text += text;
  }

  /** Adds a whole element, such as a picture. */
  addElement(html: string, styles: readonly Style[]): void {
    this.changeTo(styles);
    this.endText();
    this.html += html;
  }

  /** Adds an anchor, or the start or end tag of a link. */
  addInvisible(html: string): void {
    this.waiting += html;
  }

  closeStyles(): void {
    this.addElement('', []);
  }

  finish(): string {
    this.closeStyles();
    return this.html;
  }

  private changeTo(styles: readonly Style[]): void {
    const { open } = this;
    let shared = 0;
    while (shared < open.length && open[shared] === styles[shared]) shared++;
    if (shared === open.length && shared === styles.length && !this.waiting) return;
    this.endText();
    for (let at = open.length - 1; at >= shared; at--) this.html += `</${TAGS[open[at] as Style]}>`;
    this.html += this.waiting;
    for (let at = shared; at < styles.length; at++) this.html += this.startTag(styles[at] as Style);
    this.open = styles;
    this.waiting = '';
  }

  private startTag(style: Style): string {
    return `<${TAGS[style]}${isCode(style) ? this.codeAttributes : ''}>`;
  }

  private endText(): void {
    const { text, markOption } = this;
    this.html += markOption && this.open.some(isCode) ? text.replace(OPTION, markOption) : text;
    this.text = '';
  }
}
