import { posix } from 'node:path';
import { isHomePage } from '../outline';
import type { Contents, Entry, ImportHost } from '../reader';
import { attribute, descendants, type Element, type Node, parentOf, wordsIn } from './dom';
import { localTarget } from './page';
import { parsePage } from './read-html';

/** Pages that generators make from the others. */
const DERIVED = /^(genindex(-.*)?|search|py-modindex|404|print|all)\.html?$/i;

interface PageLink {
  readonly file: string;
  /** The list items that it stands in, outermost first. */
  readonly items: readonly Element[];
}

const isList = ({ nodeName }: Node): boolean => /^[uod]l$/.test(nodeName);

function itemsRound(link: Element): Element[] {
  const items: Element[] = [];
  for (let inner = link, outer = parentOf(link); outer; inner = outer, outer = parentOf(outer))
    if (isList(outer)) items.unshift(inner);
  return items;
}

/** The links from a page to others, in order. */
function linksOf(file: string, host: ImportHost): PageLink[] {
  try {
    return descendants(parsePage(file, host.read(file))).flatMap((link) => {
      const target = link.tagName === 'a' && localTarget(file, attribute(link, 'href') ?? '')?.file;
      if (!target) return [];
      return {
        file: target.endsWith('/') ? posix.join(target, 'index.html') : target,
        items: itemsRound(link),
      };
    });
  } catch {
    // The page is reported when its turn comes to be read.
    return [];
  }
}

/** Entries for links, from depth 1. An item that only names a group of pages, as a menu does, is a heading. */
function entriesFor(links: readonly PageLink[]): Entry[] {
  const shared = links.reduce((least, { items }) => Math.min(least, Math.max(items.length - 1, 0)), Infinity);
  const named = new Set<Element | undefined>();
  return links.flatMap(({ file, items: all }): Entry[] => {
    const items = all.slice(shared);
    const groups = items.slice(0, -1).flatMap((item, at) => {
      const title = item.childNodes
        .filter((node) => !isList(node))
        .map(wordsIn)
        .join(' ')
        .trim();
      return item.tagName === 'li' && title && !named.has(item) ? { title, depth: at + 1 } : [];
    });
    for (const item of items) named.add(item);
    // A group's home page stands for the group.
    const depth = (isHomePage(file) ? groups.pop()?.depth : undefined) ?? Math.max(items.length, 1);
    return [...groups, { file, depth }];
  });
}

/**
 * Orders a folder of pages as a reader would find them. The home page is the front matter. The pages that its lists
 * link to are the chapters and their sections, and each of those may list sections of its own. The rest follow.
 */
export function orderPages(files: readonly string[], home: string | undefined, host: ImportHost): Contents {
  const derived = home ? files.filter((file) => DERIVED.test(posix.basename(file))) : [];
  const left = new Set(files);
  for (const file of derived) left.delete(file);
  const entries: Entry[] = [];
  const add = (file: string, depth: number): void => {
    entries.push({ file, depth });
    if (left.size === 0 || depth > 6) return;
    const links = linksOf(file, host);
    const listed = links.filter((link) => link.items.length > 0 && left.delete(link.file));
    const found = listed.length > 0 || depth > 0 ? listed : links.filter((link) => left.delete(link.file));
    for (const entry of entriesFor(found)) {
      if (entry.file) add(entry.file, depth + entry.depth);
      else entries.push({ ...entry, depth: depth + entry.depth });
    }
  };
  if (home && left.delete(home)) add(home, 0);
  for (const file of left) if (left.delete(file)) add(file, 1);
  return {
    entries,
    omitted: derived.map((file) => ({ file, reason: 'it only repeats or lists other pages' })),
  };
}
