import { SEARCH_DATA_FILE, type SearchData } from '../../shared/site-search';
import { make, part } from './elements';
import { Finder, type Hit } from './search/finder';
import { showFound, takeFound } from './search/landing';
import { resultLink } from './search/result';

/** Results are drawn this many at a time, as the reader comes to them. */
const BATCH = 12;
/** How far Page Up and Page Down move. */
const PAGE = 5;

/** What an entry in the browser's history remembers. */
interface Visit {
  /** The search that the reader left by. */
  readonly search?: { readonly query: string; readonly selected: number } | undefined;
  /** What the result that led here had found. */
  readonly found?: readonly string[];
}

const visit = (): Visit => (history.state ?? {}) as Visit;
const remember = (news: Visit): void => history.replaceState({ ...visit(), ...news }, '');

async function loadFinder(): Promise<Finder> {
  const script = make('script', { src: SEARCH_DATA_FILE });
  await new Promise((onload, onerror) => document.head.append(Object.assign(script, { onload, onerror })));
  // This throws if the file came cut short, or a server sent some page in its place.
  return new Finder(Reflect.get(window, 'searchData') as SearchData);
}

class SearchDialog {
  private readonly dialog = part('Search', HTMLDialogElement);
  private readonly query = part('Query', HTMLInputElement);
  private readonly status = part('SearchStatus', HTMLElement);
  private readonly retry = part('RetrySearch', HTMLButtonElement);
  private readonly list = part('Results', HTMLElement);
  private hits: readonly Hit[] = [];
  private options: HTMLAnchorElement[] = [];
  private selected = 0;
  private finder: Finder | undefined;
  private isLoading = false;
  /** Enter was pressed before there were results to choose from. */
  private opensFirst = false;

  constructor() {
    const { dialog, query, list } = this;
    part('SearchButton', HTMLButtonElement).addEventListener('click', () => this.open());
    part('CloseSearch', HTMLButtonElement).addEventListener('click', () => this.dismiss());
    this.retry.addEventListener('click', () => this.open());
    dialog.addEventListener('click', ({ target }) => target === dialog && this.dismiss());
    dialog.addEventListener('cancel', () => this.dismiss());
    query.addEventListener('input', () => {
      this.opensFirst = false;
      this.update(0);
    });
    query.addEventListener('keydown', (event) => this.steer(event));
    list.addEventListener('scroll', () => this.fillList());
    addEventListener('keydown', (event) => {
      const isShortcut = event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/';
      if (!isShortcut || dialog.open) return;
      event.preventDefault();
      this.open();
    });
    addEventListener('pageshow', () => this.arrive());
    addEventListener('popstate', () => {
      dialog.close();
      this.arrive();
    });
  }

  /** Shows what this entry in the history had: the match that was chosen, and the results that were left. */
  private arrive(): void {
    const justFound = takeFound();
    if (justFound.length > 0) remember({ found: justFound });
    const { search, found = [] } = visit();
    // On a return, the browser restores the reader's own place.
    showFound(found, justFound.length > 0);
    if (!search) return;
    this.query.value = search.query;
    this.selected = search.selected;
    this.open();
  }

  private open(): void {
    if (!this.dialog.open) this.dialog.showModal();
    this.query.focus();
    this.query.select();
    this.update(this.selected);
  }

  private dismiss(): void {
    this.opensFirst = false;
    remember({ search: undefined });
    this.dialog.close();
  }

  /** After a failure, the next key or the button tries again. */
  private async load(): Promise<void> {
    if (this.isLoading) return;
    this.isLoading = true;
    this.say('loading');
    this.finder = await loadFinder().catch(() => undefined);
    this.isLoading = false;
    if (this.finder) this.update(this.selected);
    else this.say('failed');
    if (this.opensFirst) this.options[0]?.click();
    this.opensFirst = false;
  }

  private say(state: 'loading' | 'failed' | 'found' | 'none' | 'idle'): void {
    const words = this.status.dataset[state] ?? '';
    this.status.textContent = state === 'found' ? `${words}: ${this.hits.length}` : words;
    this.retry.hidden = state !== 'failed';
  }

  private update(selected: number): void {
    this.selected = selected;
    if (!this.finder) return void this.load();
    const query = this.query.value;
    this.hits = this.finder.find(query);
    this.options = [];
    this.list.replaceChildren();
    this.say(this.hits.length > 0 ? 'found' : query.trim() ? 'none' : 'idle');
    this.query.setAttribute('aria-expanded', String(this.hits.length > 0));
    this.select(selected);
    this.fillList();
  }

  /** Keeps the list longer than what shows of it, while there are more results. */
  private fillList(): void {
    const { list } = this;
    const isNearEnd = (): boolean => list.scrollHeight - list.scrollTop < 1.5 * list.clientHeight;
    while (this.options.length < this.hits.length && isNearEnd()) this.drawUpTo(this.options.length + BATCH);
  }

  private drawUpTo(count: number): void {
    for (const hit of this.hits.slice(this.options.length, count)) {
      const position = this.options.length;
      const option = Object.assign(resultLink(hit), { id: `Result${position}`, tabIndex: -1 });
      option.setAttribute('role', 'option');
      option.setAttribute('aria-posinset', String(position + 1));
      option.setAttribute('aria-setsize', String(this.hits.length));
      option.addEventListener('click', (event) => this.choose(position, event));
      this.options.push(option);
      this.list.append(option);
    }
  }

  private choose(selected: number, event: MouseEvent): void {
    const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
    if (opensElsewhere) return;
    remember({ search: { query: this.query.value, selected } });
    this.selected = selected;
    this.dialog.close();
  }

  private select(position: number): void {
    this.options[this.selected]?.removeAttribute('aria-selected');
    this.selected = Math.max(0, Math.min(position, this.hits.length - 1));
    this.drawUpTo(this.selected + BATCH);
    const option = this.options[this.selected];
    option?.setAttribute('aria-selected', 'true');
    option?.scrollIntoView({ block: 'nearest' });
    this.query.setAttribute('aria-activedescendant', option?.id ?? '');
  }

  private steer(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE, PageUp: -PAGE }[event.key];
    if (step) this.select(this.selected + step);
    else if (event.key === 'Escape') this.dismiss();
    else if (event.key !== 'Enter') return;
    else if (this.finder) this.options[this.selected]?.click();
    else {
      this.opensFirst = true;
      void this.load();
    }
    event.preventDefault();
  }
}

export function setUpSearch(): void {
  new SearchDialog();
}
