import type { Block, Document } from '../../main/compiler/document/model';
import { referenceText } from '../../main/compiler/document/references';
import type { Inline } from '../../main/compiler/syntax/inline';

/** Inlines in a compact form that shows their structure: `a emphasis(b) [-]`. */
export function showInlines(inlines: readonly Inline[], document: Document): string {
  const show = (nodes: readonly Inline[]): string => nodes.map(one).join('');
  function one(node: Inline): string {
    switch (node.kind) {
      case 'text':
        return node.text;
      case 'literal':
        return `[${node.text}]`;
      case 'unicode':
        return `u(${node.text}${node.fallback ? `|${show(node.fallback)}` : ''})`;
      case 'styled':
        return `${node.style}(${show(node.children)})`;
      case 'quoted':
        return `quoted(${show(node.children)})`;
      case 'reference':
        return `ref(${show(referenceText(document, node))})`;
      case 'link':
        return `link(${node.url}|${show(node.children)})`;
      case 'indexTerm':
        return `index(${node.tag.text})`;
      case 'image':
        return `image(${node.path.text}|${node.description})`;
    }
  }
  return show(inlines);
}

/** Blocks as nested arrays of strings. */
export function showBlocks(blocks: readonly Block[], document: Document): any[] {
  const text = (inlines: readonly Inline[]) => showInlines(inlines, document);
  return blocks.map((block) => {
    switch (block.kind) {
      case 'prose':
        return text(block.inlines);
      case 'code':
        return { code: block.lines.map((line) => line.text) };
      case 'rule':
        return 'RULE';
      case 'list':
        return block.items.flatMap((item) => [
          `${item.number || item.type}: ${text(item.inlines)}`,
          ...(item.continuation ? [showBlocks(item.continuation, document)] : []),
        ]);
      case 'quote':
        return { quote: showBlocks(block.blocks, document) };
      case 'callout':
        return { [block.label]: showBlocks(block.blocks, document) };
      case 'table':
        return {
          table: block.rows.map(
            (row) => (row.header ? '# ' : '') + row.cells.map((cell) => text(cell.inlines)).join('|'),
          ),
        };
      case 'figure':
        return { figure: block.image.path.text };
      case 'bibliographyEntry':
        return `${text(block.label)} ${text(block.inlines)}`;
    }
  });
}
