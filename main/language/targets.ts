import type { ReferenceTarget } from '../../shared/language';
import type { Document, Target } from '../compiler/document/model';
import { plainText } from '../compiler/document/plain-text';
import { variantsOf } from './variants';

const LONGEST_TITLE = 120;
const MOST_KEYWORD_WORDS = 6;

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).trimEnd()}…` : text;
}

export function describeTarget(document: Document, { definition, label, node }: Target): ReferenceTarget {
  const shown = plainText(label, document);
  return {
    keyword: definition.text,
    label: node.kind === 'listItem' ? `Item ${shown}` : shown,
    title: shorten(
      plainText(
        node.kind === 'section' ? node.title : (node.kind === 'captioned' ? node.caption : node).inlines,
        document,
      ),
      LONGEST_TITLE,
    ),
  };
}

/** Every section, list item, caption and bibliography entry that has a keyword, in reading order. */
export function referenceTargets(document: Document): ReferenceTarget[] {
  return [...document.keywords.values()].map((target) => describeTarget(document, target));
}

/** A keyword that is made of a title's words, and that no edition has yet. */
export function freshKeyword(document: Document, title: string): string {
  const words = title
    .toLowerCase()
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  const stem = words?.slice(0, MOST_KEYWORD_WORDS).join('-') ?? 'section';
  const isTaken = (keyword: string): boolean =>
    variantsOf(document).some(({ keywords }) => keywords.has(keyword));
  let keyword = stem;
  for (let number = 2; isTaken(keyword); number++) keyword = `${stem}-${number}`;
  return keyword;
}
