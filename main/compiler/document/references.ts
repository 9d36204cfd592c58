import { asciiLowerCase } from '../syntax/ascii';
import type { Inline, Reference } from '../syntax/inline';
import type { Document } from './model';

/** What a reference shows: its own text, its target's label, or its keyword when it has no target. */
export function referenceText(document: Document, reference: Reference): readonly Inline[] {
  if (reference.children) return reference.children;
  const target = document.keywords.get(reference.keyword.text);
  if (!target) return [{ ...reference.keyword, kind: 'literal' }];
  const { label } = target;
  const first = label[0];
  const hasDesignation = target.node.kind === 'section' || target.node.kind === 'captioned';
  if (reference.capital || !hasDesignation || first?.kind !== 'literal') return label;
  const { tag, words } = document.settings.locale;
  if (!words.lowersLabels) return label;
  const { file, start, end, text } = first;
  // A pattern's label is one node, whose number may be a capital.
  const [initial = ''] = label.length === 1 ? (/^\p{Lu}(?=\p{Ll})/u.exec(text) ?? []) : [text];
  const lowerCase = tag ? initial.toLocaleLowerCase(tag) : asciiLowerCase(initial);
  const lowered = label.slice();
  lowered[0] = { kind: 'literal', file, start, end, text: lowerCase + text.slice(initial.length) };
  return lowered;
}
