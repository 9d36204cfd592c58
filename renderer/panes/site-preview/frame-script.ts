// Runs in each page that the Site tab shows, beside the site's own script.
import type { SitePlace } from '../../../shared/ipc/site-preview';
import { decoded } from '../../site/elements';
import { fold } from '../../site/search/letters';
import { placesIn } from '../../site/search/places';
import { addressedSection, reveal, SectionText } from '../../site/search/section-text';
import type { FromFrame, ToFrame } from './messages';

const PARAGRAPHS = 'p, li, dt, dd, td, th, pre, figure, .heading';
/** The site's bars cover this many pixels at the top. */
const COVERED = 110;

const page = decoded(location.pathname.slice(1));
const tell = (message: FromFrame): void => parent.postMessage(message, '*');

/** The address of the section that holds an element. A page's first section goes by the page's name alone. */
function hrefAt(element: Element | null): string {
  const section = element?.closest('section');
  return section?.parentElement?.closest('section') ? `${page}#${section.id}` : page;
}

function show({ href, words }: SitePlace): void {
  const section = addressedSection(href.replace(/^[^#]*/, ''));
  if (!section) return;
  const text = new SectionText(section);
  const [place] = placesIn(text.text, [fold(words)]);
  const range = text.rangeOf(place ?? { start: 0, end: text.text.search(/\S/) + 1 });
  if (!place) range.selectNode(section.firstElementChild ?? section);
  const { top, bottom } = range.getBoundingClientRect();
  if (top < COVERED || bottom > innerHeight * 0.85) reveal(range);
}

addEventListener('message', ({ source, data: { top, place } }: MessageEvent<ToFrame>) => {
  if (source !== parent) return;
  if (top !== undefined) scrollTo({ top, behavior: 'instant' });
  if (place) show(place);
  tell({ kind: 'placed' });
});

addEventListener('scroll', () => {
  const section = hrefAt(document.elementFromPoint(innerWidth / 2, innerHeight / 3));
  tell({ kind: 'scrolled', top: scrollY, section });
});

addEventListener('click', (event) => {
  const target = event.target as Element;
  const link = target.closest('a');
  if (link && !link.href.startsWith(`${location.origin}/`)) {
    event.preventDefault();
    tell({ kind: 'link', url: link.href });
  }
  const paragraph = target.closest('a, button') ? null : target.closest(`main :is(${PARAGRAPHS})`);
  // The end of a drag that selects text is a click too.
  if (paragraph && getSelection()?.isCollapsed)
    tell({ kind: 'picked', place: { href: hrefAt(paragraph), words: new SectionText(paragraph).text } });
});

addEventListener('keydown', ({ key, code, altKey, ctrlKey, metaKey, shiftKey, target }) => {
  const isForSearch = (target as Element).closest('dialog') !== null || ((ctrlKey || metaKey) && key === 'k');
  if (!isForSearch) tell({ kind: 'key', press: { key, code, altKey, ctrlKey, metaKey, shiftKey } });
});

addEventListener('load', () => tell({ kind: 'loaded', page, title: document.title }));
