import {
  joinKeys,
  type Keys,
  LINK_PREFIX,
  PARAGRAPH_ATTRIBUTE,
  PICTURE_ATTRIBUTE,
  type Sheet,
  type SheetAnchor,
  splitKeys,
} from '../../../../shared/preview';
import { patchChildren, spliceBetween } from './patch';

export const PARAGRAPHS = `[${PARAGRAPH_ATTRIBUTE}]`;
const PARAGRAPH_MARKS = new RegExp(` ${PARAGRAPH_ATTRIBUTE}="`, 'g');

/** A rough height for a part that has not been laid out yet. */
const EMS_PER_CHARACTER = 0.028;

/** The most that new section numbers are likely to change a part's length by. */
const RENUMBERING = 12;

type Content = Pick<Sheet, 'parts' | 'markup' | 'pictures'>;

interface ShownPart {
  readonly key: string;
  readonly html: string;
  readonly element: HTMLElement;
  /** The numbers of its paragraphs, in the order in which they stand. */
  readonly numbers: readonly number[];
}

/** A sheet's parts as elements. Parts that stay the same are left alone, and the others are patched. */
export class SheetBody {
  private parts: ShownPart[] = [];
  private measured: Element | null = null;
  private readonly pictureUrls = new Map<string, string>();

  constructor(private readonly root: HTMLElement) {}

  /** What the next sheet need not bring. */
  known(): Keys {
    return joinKeys([...this.parts.map(({ key }) => key), ...this.pictureUrls.keys()]);
  }

  /** Whether every paragraph would stay in its element, as it does when one is being typed in. */
  keepsParagraphs({ parts, markup }: Content): boolean {
    const keys = splitKeys(parts);
    const changed = keys.filter((key, at) => key !== this.parts[at]?.key);
    if (keys.length !== this.parts.length || changed.length > 1) return false;
    return changed.every(
      (key) => markup[key]?.match(PARAGRAPH_MARKS)?.length === this.parts[keys.indexOf(key)]?.numbers.length,
    );
  }

  patch(sheet: Content): void {
    this.arrange(sheet, this.parts);
  }

  replace(sheet: Content): void {
    this.root.replaceChildren();
    this.arrange(sheet, []);
  }

  isBlank(): boolean {
    return !this.root.querySelector(PARAGRAPHS) && !this.root.textContent.trim();
  }

  elementAt({ part, paragraph }: SheetAnchor): Element | undefined {
    const shown = this.parts[part];
    return shown?.element.querySelectorAll(PARAGRAPHS)[shown.numbers.indexOf(paragraph)];
  }

  /** The paragraph that holds an element. */
  anchorOf(inner: Element): SheetAnchor | undefined {
    const part = this.parts.findIndex(({ element }) => element.contains(inner));
    const shown = this.parts[part];
    const outer = inner.closest(PARAGRAPHS);
    const paragraph = outer && shown?.numbers[[...shown.element.querySelectorAll(PARAGRAPHS)].indexOf(outer)];
    return typeof paragraph === 'number' ? { part, paragraph } : undefined;
  }

  /** Where an element is. A part out of view has only a guess for a height, so its own is laid out first. */
  measure(element: Element): DOMRect {
    const part = element.closest('.part');
    if (part !== this.measured) {
      this.measured?.classList.remove('measured');
      part?.classList.add('measured');
      this.measured = part;
    }
    return element.getBoundingClientRect();
  }

  /** The first paragraph that starts in view, or else the last above it. */
  firstInView(): Element | undefined {
    let found: Element | undefined;
    for (const { element } of this.parts) {
      if (element.getBoundingClientRect().bottom <= 0) continue;
      for (found of element.querySelectorAll(PARAGRAPHS)) {
        if (found.getBoundingClientRect().top >= 0) return found;
      }
    }
    return found;
  }

  private arrange({ parts, markup, pictures }: Content, before: readonly ShownPart[]): void {
    this.keepPictures(pictures);
    const known = new Map(this.parts.map(({ key, html }) => [key, html]));
    const after = splitKeys(parts).map((key) => ({ key, html: known.get(key) ?? markup[key] ?? '' }));
    const { start, removed, added } = spliceBetween(before, after, areAlike);
    const following = before[start + removed]?.element ?? null;
    for (const { element } of before.slice(start + added, start + removed)) element.remove();
    this.parts = after.map(({ key, html }, at) => {
      const isNew = at >= start + removed && at < start + added;
      const old = isNew ? undefined : before[at < start + added ? at : at - added + removed];
      if (old?.key === key) return old;
      const element = old?.element ?? this.root.insertBefore(this.newPart(), following);
      element.style.containIntrinsicBlockSize = `auto ${Math.ceil(html.length * EMS_PER_CHARACTER)}em`;
      const content = this.parse(html);
      const numbers = takeNumbers(content);
      patchChildren(element, content);
      return { key, html, element, numbers };
    });
  }

  private newPart(): HTMLElement {
    return Object.assign(this.root.ownerDocument.createElement('div'), { className: 'part' });
  }

  private parse(html: string): DocumentFragment {
    const template = Object.assign(this.root.ownerDocument.createElement('template'), { innerHTML: html });
    for (const link of template.content.querySelectorAll<HTMLElement>(`a:not([href^="${LINK_PREFIX}"])`)) {
      link.title = link.getAttribute('href') ?? '';
    }
    for (const image of template.content.querySelectorAll('img')) {
      image.src = this.pictureUrls.get(image.getAttribute(PICTURE_ATTRIBUTE) ?? '') ?? '';
    }
    return template.content;
  }

  private keepPictures(pictures: Sheet['pictures']): void {
    const wanted = new Set(pictures.map(({ key }) => key));
    for (const [key, url] of this.pictureUrls) {
      if (wanted.has(key)) continue;
      URL.revokeObjectURL(url);
      this.pictureUrls.delete(key);
    }
    for (const { key, mediaType, bytes } of pictures) {
      if (!bytes || this.pictureUrls.has(key)) continue;
      this.pictureUrls.set(key, URL.createObjectURL(new Blob([bytes.slice()], { type: mediaType })));
    }
  }
}

/** A new section renumbers those after it. Matched with their old selves, they need only small patches. */
function areAlike(a: { html: string } | undefined, b: { html: string } | undefined): boolean {
  return Math.abs((a?.html.length ?? 0) - (b?.html.length ?? 0)) <= RENUMBERING;
}

/** Left in, the numbers would make every paragraph after a new one look changed. */
function takeNumbers(content: DocumentFragment): number[] {
  return [...content.querySelectorAll(PARAGRAPHS)].map((paragraph) => {
    const number = Number(paragraph.getAttribute(PARAGRAPH_ATTRIBUTE));
    paragraph.setAttribute(PARAGRAPH_ATTRIBUTE, '');
    return number;
  });
}
