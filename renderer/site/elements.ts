/** An element that every page has. */
export function part<T extends HTMLElement>(id: string, type: new () => T): T {
  const element = document.getElementById(id);
  if (element instanceof type) return element;
  throw new Error(`the page has no ${id}`);
}

/** A new element. Strings among its children are text, never markup. */
export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** Storage that a browser may refuse, in which case the site simply forgets. */
export function storage(kind: 'localStorage' | 'sessionStorage'): Storage | undefined {
  try {
    return window[kind];
  } catch {
    return undefined;
  }
}

/** Part of an address without its percent escapes, or as it is if they are malformed. */
export function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** Scrolls a list to show one of its links. `scrollIntoView` would move the page as well. */
export function scrollIntoList(link: HTMLElement, list: HTMLElement): void {
  const top = link.offsetTop - list.scrollTop;
  if (top < 0 || top > list.clientHeight - 2 * link.offsetHeight)
    list.scrollTop = link.offsetTop - list.clientHeight / 3;
}
