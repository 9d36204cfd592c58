import { unhandled } from '../../../../../shared/unhandled';
import type { Block, Callout, List, ListItem, Table, TableRow } from '../../../document/model';
import { plainBlocks } from '../../../typeset/plain-forms';
import { codeMarkup, ITEM_TAGS, LIST_TAGS, rowGroups } from '../../web/elements';
import { escapeText } from '../../web/escape';
import type { PageContext } from './context';
import { renderInlines, renderWordByWord } from './inlines';

export function renderBlocks(blocks: readonly Block[], context: PageContext): string {
  return blocks.map((block) => renderBlock(block, context)).join('');
}

function renderBlock(block: Block, context: PageContext): string {
  switch (block.kind) {
    case 'prose':
      return `<p>\n${renderInlines(block.inlines, context)}\n</p>\n`;
    case 'code':
      return `<pre><code>${codeMarkup(block)}</code></pre>\n`;
    case 'rule':
      return `<hr${context.settings.voidEnd}\n`;
    case 'list':
      return renderList(block, context);
    case 'quote':
      return `<blockquote>\n${renderBlocks(block.blocks, context)}</blockquote>\n`;
    case 'callout':
      return renderCallout(block, context);
    case 'table':
      return renderTable(block, context);
    case 'figure':
      return `<p class="figure">\n${renderInlines([block.image], context)}\n</p>\n`;
    case 'bibliographyEntry': {
      const label = renderWordByWord(block.label, context);
      return `<p>${context.anchors(block)}\n${label} ${renderInlines(block.inlines, context)}\n</p>\n`;
    }
    case 'captioned':
    case 'captionList':
      return renderBlocks(plainBlocks(block, context.document), context);
    default:
      return unhandled(block);
  }
}

function renderList({ type, items }: List, context: PageContext): string {
  const tag = LIST_TAGS[type];
  return `<${tag}>${items.map((item) => renderItem(item, context)).join('')}</${tag}>\n`;
}

function renderItem(item: ListItem, context: PageContext): string {
  const tag = ITEM_TAGS[item.type];
  const continuation = item.continuation ? `${renderBlocks(item.continuation, context)}\n` : '';
  return `<${tag}>${context.anchors(item)}\n${renderInlines(item.inlines, context)}\n${continuation}</${tag}>\n`;
}

function renderCallout({ type, label, blocks }: Callout, context: PageContext): string {
  return (
    `<div${context.styled(`callout ${type}`)}>\n` +
    `<p class="callout-label"><strong>${escapeText(label)}</strong></p>\n` +
    `${renderBlocks(blocks, context)}</div>\n`
  );
}

function renderTable(table: Table, context: PageContext): string {
  const render = (row: TableRow): string => renderRow(row, context);
  const hasRowGroups = context.settings.get('version') !== 'html3.2';
  const rows = hasRowGroups ? rowGroups(table, render) : table.rows.map(render).join('');
  return `<table${context.styled('table')}>\n${rows}</table>\n`;
}

function renderRow({ header, cells }: TableRow, context: PageContext): string {
  const tag = header ? 'th' : 'td';
  return `<tr>${cells.map((cell) => `<${tag}>${renderInlines(cell.inlines, context)}${renderBlocks(cell.blocks, context)}</${tag}>`).join('')}</tr>\n`;
}
