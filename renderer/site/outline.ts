/** "On this page": a column on a wide screen, and a menu under the bar on any other. */
import { aimSiblingsAt } from './addresses';
import { decoded, scrollIntoList } from './elements';

/** A section is current once its heading has risen to within this many pixels of where a link would put it. */
const READING_MARGIN = 48;

export function setUpOutline(): void {
  const outline = document.getElementById('Outline');
  const button = outline?.querySelector('button');
  if (!outline || !button) return;
  setUpMenu(button);
  followReading(outline, button);
}

function setUpMenu(button: HTMLButtonElement): void {
  const isOpen = (): boolean => button.getAttribute('aria-expanded') === 'true';
  addEventListener('click', (event) => {
    button.setAttribute('aria-expanded', String(event.composedPath().includes(button) && !isOpen()));
  });
  addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape' || !isOpen()) return;
    button.setAttribute('aria-expanded', 'false');
    button.focus();
  });
}

/** Marks the section being read, and keeps it in view in the list. */
function followReading(outline: HTMLElement, button: HTMLButtonElement): void {
  const stops = [...outline.querySelectorAll('a')].flatMap((link) => {
    const section = document.getElementById(decoded(link.hash.slice(1)));
    return section ? { link, section } : [];
  });
  let marked: HTMLElement | undefined;

  function update(): void {
    const top = (section: HTMLElement): number => section.getBoundingClientRect().top;
    const line = stops[0]
      ? parseFloat(getComputedStyle(stops[0].section).scrollMarginTop) + READING_MARGIN
      : 0;
    const passed = stops.filter(({ section }) => top(section) < line).at(-1);
    // The last sections of a page cannot rise to the line, even when they were asked for.
    const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    const asked = stops.find(({ link, section }) => link.hash === location.hash && top(section) > 0);
    const { link, section } = ((isAtEnd && asked) || passed) ?? {};
    if (link === marked) return;
    marked?.removeAttribute('aria-current');
    link?.setAttribute('aria-current', 'location');
    marked = link;
    button.querySelector('span')?.replaceChildren(link?.textContent ?? '');
    aimSiblingsAt(namesUpFrom(section));
    if (link) scrollIntoList(link, outline);
  }

  addEventListener('scroll', update, { passive: true });
  addEventListener('hashchange', update);
  update();
}

function namesUpFrom(section: Element | null | undefined): string[] {
  return section ? [section.id, ...namesUpFrom(section.parentElement?.closest('section'))] : [];
}
