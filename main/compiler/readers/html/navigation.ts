// Tells a page's text from what surrounds it.
import {
  attribute,
  classesOf,
  descendants,
  type Element,
  hasClass,
  isHeading,
  parentOf,
  styleOf,
  wordsIn,
} from './dom';

const NEVER_TEXT = new Set(['head', 'script', 'style', 'noscript', 'template', 'nav', 'button', 'select']);
const ROLES = /^(navigation|search|banner|contentinfo|doc-toc|doc-backlink)$/;
/** What generators call the things that Plaice makes for itself. */
const GENERATED =
  /^(linenos?|linenodiv|lineno-gutter|footnotes?-(sep|heading|back(ref)?)|contents-heading|settitle|(cp|fn|vr|ky|pg|tp)-entries-printindex|printindex|index-(cp|fn|vr|ky|pg|tp)|sr-only|visually-hidden|skip-(to-content|link))$/;
/** These are navigation only if they are mostly links, since `contents` or `sidebar` may hold the text itself. */
const LIKELY =
  /(^|[-_])(nav(bar|igation|header|footer)?|toc(tree)?|menu|breadcrumbs?|(sphinx)?sidebar|header|footer|(short)?contents|related|pager|pagination)($|[-_])/i;

const letters = (element: Element): number => wordsIn(element).replace(/[^\p{L}]/gu, '').length;

/** Whether an element, with all that it holds, is no part of the text. */
export function isNavigation(element: Element): boolean {
  if (NEVER_TEXT.has(element.tagName)) return true;
  if (element.tagName === 'table' && isLetterBar(element)) return true;
  if (element.attrs.length === 0) return false;
  if (ROLES.test(attribute(element, 'role') ?? '') || hasClass(element, GENERATED)) return true;
  if (!/^(div|table|ul|ol|dl|p|aside|header|footer|details)$/.test(element.tagName)) return false;
  if (![...classesOf(element), attribute(element, 'id') ?? ''].some((name) => LIKELY.test(name)))
    return false;
  const within = descendants(element);
  if (within.some(({ tagName }) => tagName === 'h1' || tagName === 'pre')) return false;
  const links = within.filter((link) => link.tagName === 'a' && attribute(link, 'href') !== undefined);
  const all = letters(element);
  const leadsOn = links.some((link) => attribute(link, 'accesskey') !== undefined);
  const linked = links.reduce((sum, link) => sum + letters(link), 0);
  return links.length > 0 && (linked * 2 >= all || (leadsOn && all - linked < 200));
}

/** The row of letters over and under a Texinfo index. */
function isLetterBar(table: Element): boolean {
  return descendants(table).some((link) => link.tagName === 'a' && hasClass(link, /^summary-letter/));
}

export function isHidden(element: Element): boolean {
  return attribute(element, 'hidden') !== undefined || styleOf(element, 'display') === 'none';
}

/** A link from a heading to itself, or the ¶ beside one. */
export function isPermalink(link: Element): boolean {
  if (!attribute(link, 'href')?.startsWith('#')) return false;
  if (hasClass(link, /^(permalink|headerlink|toc-backref|anchor)$/) || isOnlySign(link)) return true;
  for (let outer = parentOf(link); outer; outer = parentOf(outer)) if (isHeading(outer)) return true;
  return false;
}

export const isOnlySign = (link: Element): boolean =>
  /^[#¶§🔗\u200b\ue000-\uf8ff]?$/u.test(wordsIn(link)) &&
  !descendants(link).some(({ tagName }) => tagName === 'img');

/** The part of a page that it marks as its text, or else all of it. */
export function mainPart(root: Element): Element {
  const all = descendants(root);
  const only = (found: Element[]): Element | undefined => (found.length === 1 ? found[0] : undefined);
  return (
    only(all.filter((element) => attribute(element, 'role') === 'main')) ??
    only(all.filter(({ tagName }) => tagName === 'main')) ??
    root
  );
}
