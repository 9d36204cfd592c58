import { make } from './elements';

const COPIED_MILLISECONDS = 1500;
/** A cell with more characters than this is not squeezed to a word a line. */
const WORDY_LENGTH = 40;
/** The width of A4 within common margins, in CSS pixels. */
const PAPER_WIDTH = 630;
const SMALLEST_PRINT_SCALE = 0.5;

function wrap(element: HTMLElement, className: string): HTMLElement {
  const wrapper = make('div', { class: className });
  element.replaceWith(wrapper);
  wrapper.append(element);
  return wrapper;
}

function addCopyButton(code: HTMLPreElement): void {
  const { copy = '', copied = '' } = document.body.dataset;
  // The style sheet shows the label, so that it is no part of a selection.
  const button = make('button', { type: 'button', class: 'copy', 'aria-live': 'polite', 'aria-label': copy });
  button.addEventListener('click', () => {
    navigator.clipboard.writeText(code.innerText.replace(/\n$/, '')).then(
      () => {
        button.setAttribute('aria-label', copied);
        setTimeout(() => button.setAttribute('aria-label', copy), COPIED_MILLISECONDS);
      },
      // Where the clipboard is refused, the reader has only to press the keys.
      () => getSelection()?.selectAllChildren(code),
    );
  });
  wrap(code, 'listing').append(button);
}

/** Lets a table's header stay in view only if the table need not scroll, and says how much it then covers. */
function measure(elements: readonly Element[]): void {
  const measured = elements.map((element) => ({
    element,
    isWide: element.scrollWidth > element.clientWidth,
    headerHeight: element.querySelector('thead')?.offsetHeight,
  }));
  for (const { element, isWide, headerHeight } of measured) {
    element.classList.toggle('fits', !isWide);
    if (isWide) element.setAttribute('tabindex', '0');
    else element.removeAttribute('tabindex');
    if (element instanceof HTMLElement && headerHeight)
      element.style.setProperty('--header-height', `${isWide ? 0 : headerHeight}px`);
  }
}

/** Paper cannot scroll, so a table that is too wide for it is printed smaller, and at worst with its words broken. */
function fitToPaper(tables: readonly HTMLTableElement[]): void {
  for (const table of tables) table.classList.add('narrowest');
  const measured = tables.map((table) => ({ table, scale: PAPER_WIDTH / table.offsetWidth }));
  for (const { table, scale } of measured) {
    table.classList.remove('narrowest');
    table.classList.toggle('too-wide', scale < SMALLEST_PRINT_SCALE);
    table.style.setProperty('--print-scale', String(Math.min(1, Math.max(scale, SMALLEST_PRINT_SCALE))));
  }
}

/** Code and tables that are too wide scroll by themselves, from the keyboard too. */
export function setUpBlocks(): void {
  const listings = [...document.querySelectorAll('pre')];
  if (isSecureContext) listings.forEach(addCopyButton);
  for (const cell of document.querySelectorAll('td'))
    cell.classList.toggle('wordy', (cell.textContent ?? '').length > WORDY_LENGTH);
  const tables = [...document.querySelectorAll('table')];
  const scrollers = [...listings, ...tables.map((table) => wrap(table, 'table-frame'))];
  // At once, since the browser is about to scroll to the address's fragment.
  measure(scrollers);
  const observer = new ResizeObserver((entries) => measure(entries.map(({ target }) => target)));
  for (const element of scrollers) observer.observe(element);
  addEventListener('beforeprint', () => fitToPaper(tables));
}
