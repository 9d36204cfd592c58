import type { ReferenceTarget } from '../../shared/language';
import type { Document, Target } from '../compiler/document/model';
import { plainText } from '../compiler/document/plain-text';

const LONGEST_TITLE = 120;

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

/** Every section, list item and bibliography entry that has a keyword, in reading order. */
export function referenceTargets(document: Document): ReferenceTarget[] {
  return [...document.keywords.values()].map((target) => describeTarget(document, target));
}
