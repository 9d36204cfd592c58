import { LINK_PREFIX, WORD, type WordPlace } from '../../../../shared/preview';
import { PARAGRAPHS } from './sheet-body';

export interface FrameInput {
  follow(address: string): void;
  openOutside(url: string): void;
  /** A click on a paragraph. */
  pick(paragraph: Element, near: WordPlace | undefined): void;
}

/** Handles a frame's clicks and keys from outside. The frame itself never acts on a link. */
export function listenToFrame(page: Document, input: FrameInput): void {
  const frame = page.defaultView?.frameElement;

  /** Events in a frame do not reach the window around it, where the app's shortcuts are heard. */
  function passOn(event: Event, copy: Event): void {
    if (!frame?.dispatchEvent(copy)) event.preventDefault();
  }

  page.addEventListener('click', (event) => {
    event.preventDefault();
    const target = event.target as Element;
    const href = target.closest('a')?.getAttribute('href');
    if (href?.startsWith(LINK_PREFIX))
      return input.follow(decodeURIComponent(href.slice(LINK_PREFIX.length)));
    if (href) return input.openOutside(href);
    const paragraph = target.closest(PARAGRAPHS);
    const selection = page.getSelection();
    // The end of a drag that selects text is a click too.
    if (paragraph && selection?.isCollapsed) input.pick(paragraph, wordAt(selection, paragraph));
  });
  page.addEventListener('keydown', (event) => {
    const opensLink = event.key === 'Enter' && (event.target as Element).closest('a');
    if (!opensLink) passOn(event, new KeyboardEvent(event.type, event));
  });
  const onWheel = (event: WheelEvent): void => {
    if (event.ctrlKey) passOn(event, new WheelEvent(event.type, event));
  };
  page.addEventListener('wheel', onWheel, { passive: false });
  for (const type of ['auxclick', 'dragstart'])
    page.addEventListener(type, (event) => event.preventDefault());
  // A frame never matches `:focus`.
  for (const type of ['focus', 'blur']) {
    page.defaultView?.addEventListener(type, () => frame?.toggleAttribute('data-focused', type === 'focus'));
  }
}

function wordAt({ focusNode, focusOffset }: Selection, paragraph: Element): WordPlace | undefined {
  if (!focusNode || !paragraph.contains(focusNode)) return undefined;
  const before = paragraph.ownerDocument.createRange();
  before.setStart(paragraph, 0);
  before.setEnd(focusNode, focusOffset);
  const offset = before.toString().length;
  const words = [...paragraph.textContent.matchAll(WORD)].filter(({ index }) => index <= offset);
  const word = words.pop()?.[0];
  return word ? { word, earlier: words.filter(([each]) => each === word).length } : undefined;
}
