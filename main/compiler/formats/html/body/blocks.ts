import { unhandled } from '../../../../../shared/unhandled';
import type { CodeRole } from '../../../code/roles';
import { footnotesOf } from '../../../document/footnotes';
import type {
  Block,
  Callout,
  Captioned,
  Division,
  List,
  ListItem,
  Table,
  TableRow,
} from '../../../document/model';
import { captionText, plainBlocks } from '../../../typeset/plain-forms';
import { codeDirection, codeMarkup, roleClass } from '../../web/code';
import { ALIGNMENTS, ITEM_TAGS, LIST_TAGS, rowGroups } from '../../web/elements';
import { escapeText } from '../../web/escape';
import { link, type PageContext } from './context';
import { renderInlines, renderWordByWord } from './inlines';

/** The blocks of the preamble or of a section, and then its footnotes. */
export function renderDivision(division: Division, context: PageContext): string {
  const notes = footnotesOf(context.document, division).map(({ footnote, number }) => {
    const { note, mark } = context.plan.noteAnchors(footnote);
    const start = context.anchorsNamed([note]) + link(`#${mark}`, `${number}.`);
    return `<p>${start} ${renderInlines(footnote.children, context)}</p>\n`;
  });
  const text = renderBlocks(division.blocks, context);
  return notes.length > 0 ? `${text}<div${context.styled('footnotes')}>\n${notes.join('')}</div>\n` : text;
}

function renderBlocks(blocks: readonly Block[], context: PageContext): string {
  return blocks.map((block) => renderBlock(block, context)).join('');
}

function renderBlock(block: Block, context: PageContext): string {
  switch (block.kind) {
    case 'prose':
      return `<p>\n${renderInlines(block.inlines, context)}\n</p>\n`;
    case 'code': {
      const roleAttributes = (role: CodeRole): string => context.styled(roleClass(role));
      return `<pre${codeDirection(context.document)}><code>${codeMarkup(context.look.colours(block), { roleAttributes })}</code></pre>\n`;
    }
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
      return renderCaptioned(block, context);
    case 'captionList':
      return renderBlocks(plainBlocks(block, context.document), context);
    default:
      return unhandled(block);
  }
}

/** A picture's caption is under it. That of a table or a listing, which may be long, is above. */
function renderCaptioned(captioned: Captioned, context: PageContext): string {
  const caption = `<p class="caption">${renderInlines(captionText(captioned), context)}</p>\n`;
  const block = renderBlock(captioned.block, context);
  const inside = captioned.type === 'figure' ? block + caption : caption + block;
  return `<div${context.styled('captioned')}>${context.anchors(captioned)}\n${inside}</div>\n`;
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
  const render = (row: TableRow): string => renderRow(row, table, context);
  const hasRowGroups = context.settings.get('version') !== 'html3.2';
  const rows = hasRowGroups ? rowGroups(table, render) : table.rows.map(render).join('');
  return `<table${context.styled('table')}>\n${rows}</table>\n`;
}

function renderRow({ header, cells }: TableRow, { alignments }: Table, context: PageContext): string {
  const tag = header ? 'th' : 'td';
  const written = cells.map(({ inlines, blocks }, column) => {
    const alignment = ALIGNMENTS[alignments[column] ?? 'left'];
    // The attribute is for help viewers that know no style sheets.
    const start = alignment ? `<${tag} class="align-${alignment}" align="${alignment}">` : `<${tag}>`;
    return `${start}${renderInlines(inlines, context)}${renderBlocks(blocks, context)}</${tag}>`;
  });
  return `<tr>${written.join('')}</tr>\n`;
}
