import { posix } from 'node:path';
import type { Contents, Entry, ImportHost } from '../reader';
import { attribute, descendants, type Element, parentOf } from './dom';
import { localTarget } from './page';
import { parsePage } from './read-html';

/** Pages that generators make from the others. */
const DERIVED = /^(genindex(-.*)?|search|py-modindex|404|print|all)\.html?$/i;

function listDepth(link: Element): number {
  let depth = 0;
  for (let outer = parentOf(link); outer; outer = parentOf(outer))
    if (/^[uod]l$/.test(outer.tagName)) depth++;
  return depth;
}

/** The pages that a page links to, in order, with how deep in lists each link stands. */
function linksOf(file: string, host: ImportHost): { file: string; depth: number }[] {
  try {
    return descendants(parsePage(file, host.read(file))).flatMap((link) => {
      const target = link.tagName === 'a' && localTarget(file, attribute(link, 'href') ?? '')?.file;
      return target
        ? [{ file: target.endsWith('/') ? posix.join(target, 'index.html') : target, depth: listDepth(link) }]
        : [];
    });
  } catch {
    // The page is reported when its turn comes to be read.
    return [];
  }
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
    const listed = links.filter((link) => link.depth > 0 && left.delete(link.file));
    const found = listed.length > 0 || depth > 0 ? listed : links.filter((link) => left.delete(link.file));
    const outermost = found.reduce((least, link) => Math.min(least, link.depth), Infinity);
    for (const link of found) add(link.file, depth + 1 + link.depth - outermost);
  };
  if (home && left.delete(home)) add(home, 0);
  for (const file of left) if (left.delete(file)) add(file, 1);
  return {
    entries,
    omitted: derived.map((file) => ({ file, reason: 'it only repeats or lists other pages' })),
  };
}
