import type { Block, Callout, List, ListItem, Table } from '../../../document/model';
import type { Code, CodeRun, Row } from '../../../syntax/paragraph';
import type { BodyContext } from './context';
import { escapeText } from './escape';
import { renderInlines, renderWordByWord } from './inlines';

const LIST_TAGS = { bullet: 'ul', number: 'ol', description: 'dl' } as const;
const ITEM_TAGS = { bullet: 'li', number: 'li', term: 'dt', definition: 'dd' } as const;

export function renderBlocks(blocks: readonly Block[], context: BodyContext): string {
  let html = '';
  // Indexes, because iterators are slow until the optimiser gets to them.
  for (let at = 0; at < blocks.length; at++) html += renderBlock(blocks[at] as Block, context);
  return html;
}

function renderBlock(block: Block, context: BodyContext): string {
  switch (block.kind) {
    case 'prose':
      return `<p${context.attributes(block)}>\n${renderInlines(block.inlines, context)}\n</p>\n`;
    case 'code':
      return renderCode(block, context);
    case 'rule':
      return `<hr${context.attributes(block)}${context.voidEnd}\n`;
    case 'list':
      return renderList(block, context);
    case 'quote':
      return `<blockquote${context.attributes(block)}>\n${renderBlocks(block.blocks, context)}</blockquote>\n`;
    case 'callout':
      return renderCallout(block, context);
    case 'table':
      return renderTable(block, context);
    case 'figure': {
      const tag = context.modern ? 'figure' : 'p';
      const picture = renderInlines([block.image], context);
      return `<${tag} class="figure"${context.attributes(block)}>\n${picture}\n</${tag}>\n`;
    }
    case 'bibliographyEntry': {
      const label = renderWordByWord(block.label, context);
      return `${context.openAnchored('p', block)}\n${label} ${renderInlines(block.inlines, context)}\n</p>\n`;
    }
  }
}

function renderCode(code: Code, context: BodyContext): string {
  const lines = code.lines.reduce((html, { runs }) => `${runs.reduce(addCodeRun, html)}\n`, '');
  return `<pre${context.attributes(code)}><code>${lines}</code></pre>\n`;
}

function addCodeRun(html: string, { text, style }: CodeRun): string {
  if (style === 'plain') return html + escapeText(text);
  return html + (style === 'bold' ? `<b>${escapeText(text)}</b>` : `<em>${escapeText(text)}</em>`);
}

function renderList({ type, items }: List, context: BodyContext): string {
  let html = '';
  for (let at = 0; at < items.length; at++) html += renderItem(items[at] as ListItem, context);
  // HTML5 wants every definition to have a term, and every term a definition.
  if (context.modern && items[0]?.type === 'definition') html = `<dt></dt>\n${html}`;
  if (context.modern && items.at(-1)?.type === 'term') html += '<dd></dd>\n';
  return `<${LIST_TAGS[type]}>${html}</${LIST_TAGS[type]}>\n`;
}

function renderItem(item: ListItem, context: BodyContext): string {
  const tag = ITEM_TAGS[item.type];
  const start =
    item.keyword === undefined ? `<${tag}${context.attributes(item)}>` : context.openAnchored(tag, item);
  const continuation = item.continuation ? `${renderBlocks(item.continuation, context)}\n` : '';
  return `${start}\n${renderInlines(item.inlines, context)}\n${continuation}</${tag}>\n`;
}

function renderCallout(callout: Callout, context: BodyContext): string {
  const role = context.modern ? ' role="note"' : '';
  return (
    `<div${context.styled(`callout ${callout.type}`)}${role}${context.attributes(callout)}>\n` +
    `<p class="callout-label"><strong>${escapeText(callout.label)}</strong></p>\n` +
    `${renderBlocks(callout.blocks, context)}</div>\n`
  );
}

function renderTable(table: Table, context: BodyContext): string {
  const render = (rows: readonly Row[]): string => rows.map((row) => renderRow(row, context)).join('');
  const headRows = table.rows.findIndex((row) => !row.header);
  const hasGroups = context.modern || context.settings.get('version') !== 'html3.2';
  const head = headRows > 0 ? render(table.rows.slice(0, headRows)) : '';
  const body = render(table.rows.slice(Math.max(headRows, 0)));
  const rows = hasGroups ? `${head && `<thead>\n${head}</thead>\n`}<tbody>\n${body}</tbody>\n` : head + body;
  return `<table${context.styled('table')}${context.attributes(table)}>\n${rows}</table>\n`;
}

function renderRow(row: Row, context: BodyContext): string {
  const tag = row.header ? 'th' : 'td';
  const cells = row.cells.map((cell) => `<${tag}>${renderInlines(cell, context)}</${tag}>`);
  return `<tr${context.attributes(row)}>${cells.join('')}</tr>\n`;
}
