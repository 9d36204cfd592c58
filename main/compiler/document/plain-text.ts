import { unhandled } from '../../../shared/unhandled';
import type { Inline } from '../syntax/inline';
import type { Document } from './model';
import { referenceText } from './references';

/** The words without their markup, for outlines, bookmarks and search. */
export function plainText(inlines: readonly Inline[], document: Document): string {
  let text = '';
  for (const node of inlines) text += textOf(node, document);
  return text;
}

function textOf(node: Inline, document: Document): string {
  switch (node.kind) {
    case 'text':
    case 'literal':
    case 'unicode':
      return node.text;
    case 'styled':
    case 'link':
      return plainText(node.children, document);
    case 'quoted': {
      const [open, close] = document.settings.get('quotes') ?? ['‘', '’'];
      return `${open}${plainText(node.children, document)}${close}`;
    }
    case 'reference':
      return plainText(referenceText(document, node), document);
    case 'image':
      return node.description;
    case 'lineBreak':
      return ' ';
    case 'footnote':
    case 'indexTerm':
      return '';
    default:
      return unhandled(node);
  }
}
