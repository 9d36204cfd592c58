import { decodeText } from '../decode-text';
import type { Reader } from '../reader';
import { type Block, type Manual, visit, wordsOf } from '../tree';
import { convertHtml } from './convert';
import { attribute, descendants, type Element, parseHtml, wordsIn } from './dom';
import { mainPart } from './navigation';
import type { Page } from './page';
import { texinfoIndex } from './texinfo-index';

const CHARSET = /(?:<meta\s[^>]{0,200}?charset|<\?xml\s[^>]{0,100}?encoding)\s*=\s*["']?([\w:.-]+)/i;

export const parsePage = (file: string, bytes: Uint8Array): Element =>
  parseHtml(decodeText(file, bytes, CHARSET), { file });

export const readHtml: Reader = (file, bytes, host) =>
  readPage(parsePage(file, bytes), { file, host, made: 'generated', originOf: (line) => ({ file, line }) });

export function readPage(root: Element, page: Page): Manual {
  const all = descendants(root);
  const named = (tag: string): Element[] => all.filter(({ tagName }) => tagName === tag);
  // Such a page only sends the browser on to another.
  if (
    named('meta').some(
      (meta) =>
        attribute(meta, 'http-equiv')?.toLowerCase() === 'refresh' &&
        /^\s*0\s*;/.test(attribute(meta, 'content') ?? ''),
    )
  )
    return { blocks: [] };
  const authors = named('meta')
    .filter((meta) => attribute(meta, 'name')?.toLowerCase() === 'author')
    .flatMap((meta) => attribute(meta, 'content') || []);
  const blocks = withoutLeftovers(
    convertHtml(mainPart(root), root, { ...page, indexTermOf: texinfoIndex(root) }),
  );
  const [title] = named('title').map(wordsIn);
  const first = blocks.find((block) => block.kind === 'heading');
  const heading = first && wordsOf(first.inlines);
  const isSubpage = named('link').some((link) => attribute(link, 'rel') === 'up');
  // A page's title is often its heading with the site's name added.
  const best =
    heading && title && (title.includes(heading) || (isSubpage && firstWord(title) === firstWord(heading)))
      ? heading
      : title;
  return { title: best || undefined, authors, language: attribute(root, 'lang'), blocks };
}

const firstWord = (words: string): string | undefined => /\p{L}{4,}/u.exec(words)?.[0];

function isEmpty(block: Block): boolean {
  let shows = false;
  visit([block], (node) => {
    shows ||= node.kind === 'text' ? node.text.trim() !== '' : ['code', 'image', 'rule'].includes(node.kind);
  });
  return !shows;
}

/** Takes out the rules that set off navigation, and the headings of a contents list or an index that has gone. */
function withoutLeftovers(blocks: readonly Block[]): Block[] {
  const kept: Block[] = [];
  let next: Block | undefined;
  let isBeforeDropped = false;
  for (const block of [...blocks].reverse()) {
    const endsSection = next === undefined || next.kind === 'heading';
    if (endsSection && block.kind === 'rule') continue;
    const isBare =
      block.kind === 'heading' &&
      (next === undefined || (next.kind === 'heading' && next.level <= block.level));
    // The anchors that lead to such a heading go with it.
    isBeforeDropped = isBare
      ? /\b(index|contents)$/i.test(wordsOf(block.inlines))
      : isBeforeDropped && block.kind === 'anchor';
    if (isBeforeDropped) continue;
    kept.push(block);
    if (!isEmpty(block)) next = block;
  }
  const first = next;
  return kept.reverse().filter((block) => block !== first || block.kind !== 'rule');
}
