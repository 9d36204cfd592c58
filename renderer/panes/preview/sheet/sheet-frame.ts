import {
  type Keys,
  type Sheet,
  type SheetAnchor,
  type SheetFormat,
  splitKeys,
} from '../../../../shared/preview';
import { type Motion, scrollToShow } from '../viewer/scrolling';
import { PARAGRAPHS, SheetBody } from './sheet-body';

/** Scripts are off in the frame already. This also stops whatever a sheet might hold from being fetched. */
const POLICY = "default-src 'none'; style-src 'self' 'unsafe-inline'; font-src 'self'; img-src blob:";

export const FRAME_SOURCE =
  `<!doctype html><html lang="en"><meta http-equiv="Content-Security-Policy" content="${POLICY}">` +
  '<title>Preview</title><link rel="stylesheet" href="preview-sheet.css"><body><main></main>';

const CURRENT = 'data-current';

/** Drives, from outside, a loaded frame in which no script can run. */
export class SheetFrame {
  private readonly root: HTMLElement;
  private readonly body: SheetBody;
  private current: Element | undefined;
  private shown: { readonly format: SheetFormat; readonly address: string } | undefined;

  constructor(page: Document) {
    this.root = page.documentElement;
    this.body = new SheetBody(page.querySelector('main') ?? page.body);
  }

  known(): Keys {
    return this.body.known();
  }

  /** Another sheet starts at its top. A new version of the same one leaves the reader where they were. */
  show(format: SheetFormat, sheet: Sheet): void {
    const { root, body, current } = this;
    const { address, language = 'en', columns, parts, markup } = sheet;
    // An address changes as its heading's keyword is typed.
    const isMostlyKnown = (): boolean => Object.keys(markup).length < splitKeys(parts).length / 2;
    const isSame = format === this.shown?.format && (address === this.shown.address || isMostlyKnown());
    this.shown = { format, address };
    if (root.dataset.format !== format) root.dataset.format = format;
    if (root.lang !== language) root.lang = language;
    root.style.setProperty('--columns', columns ? String(columns) : null);

    // The mark would make its paragraph look changed.
    this.setCurrent(undefined);
    if (isSame) {
      const restorePlace = body.keepsParagraphs(sheet) ? undefined : this.rememberPlace();
      body.patch(sheet);
      restorePlace?.();
      if (current?.isConnected) this.setCurrent(current);
    } else {
      body.replace(sheet);
      root.scrollTo(0, 0);
    }
    root.classList.toggle('blank', body.isBlank());
  }

  /** Marks the paragraph at the cursor. */
  mark(anchor: SheetAnchor | undefined): void {
    this.setCurrent(anchor && this.body.elementAt(anchor));
  }

  /** Without an anchor, shows the top of the sheet. */
  reveal(anchor: SheetAnchor | undefined, motion: Motion): void {
    const { root } = this;
    const element = anchor && this.body.elementAt(anchor);
    if (!element) return root.scrollTo(0, 0);
    const distance = scrollToShow(this.body.measure(element), root.clientHeight, motion);
    if (distance !== 0) root.scrollBy(0, distance);
  }

  /** By default, where the reader is. */
  anchorOf(paragraph = this.body.firstInView()): SheetAnchor | undefined {
    return paragraph && this.body.anchorOf(paragraph);
  }

  dispose(): void {
    this.body.replace({ parts: '', markup: {}, pictures: [] });
  }

  private setCurrent(paragraph: Element | undefined): void {
    this.current?.removeAttribute(CURRENT);
    this.current = paragraph;
    paragraph?.setAttribute(CURRENT, '');
  }

  /**
   * The browser keeps an element still while those above it change. But a new heading moves the rest of its
   * section to new elements, so the one being read is found again by its words.
   */
  private rememberPlace(): () => void {
    const element = this.root.scrollTop > 0 ? this.body.firstInView() : undefined;
    if (!element) return () => {};
    const { top } = element.getBoundingClientRect();
    const words = element.textContent;
    return () => {
      if (element.isConnected && element.textContent === words) return;
      const [twin, other] = [...this.root.querySelectorAll(PARAGRAPHS)].filter(
        (each) => each.textContent === words,
      );
      if (twin && !other) this.root.scrollBy(0, this.body.measure(twin).top - top);
    };
  }
}
