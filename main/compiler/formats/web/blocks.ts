import { unhandled } from '../../../../shared/unhandled';
import { footnotesOf } from '../../document/footnotes';
import type {
  Block,
  Callout,
  Captioned,
  CaptionList,
  Division,
  List,
  ListItem,
  Table,
  TableRow,
} from '../../document/model';
import type { Span } from '../../source/source-file';
import type { Code } from '../../syntax/paragraph';
import { listedCaptions } from '../../typeset/plain-forms';
import { codeDirection, codeMarkup } from './code';
import { ALIGNMENTS, ITEM_TAGS, LIST_TAGS, rowGroups } from './elements';
import { escapeAddress, escapeAttribute, escapeText, xmlCharacters } from './escape';
import type { InlineWriter } from './inlines';
import { noteList } from './notes';
import type { Anchored, BodyOptions } from './body-options';

/**
 * Writes blocks as HTML5 that is also well-formed XML. The classes that style sheets can use are listed in
 * the manual, under the site's style sheet.
 */
export class BlockWriter {
  constructor(
    private readonly inlines: InlineWriter,
    private readonly options: BodyOptions,
  ) {}

  write(blocks: readonly Block[]): string {
    return blocks.map((block) => this.block(block)).join('');
  }

  /** The footnotes of the divisions that a page or a part of it shows. */
  footnotes(divisions: readonly Division[]): string {
    const { inlines } = this;
    const notes = divisions
      .flatMap((division) => footnotesOf(inlines.document, division))
      .map(({ footnote, number }) => ({
        number,
        html: inlines.write(footnote.children),
        attributes: this.attributes(footnote),
      }));
    return noteList(notes, this.options.notes);
  }

  private block(block: Block): string {
    const { inlines } = this;
    switch (block.kind) {
      case 'prose':
        return `<p${this.attributes(block)}>\n${inlines.write(block.inlines)}\n</p>\n`;
      case 'code':
        return this.code(block);
      case 'rule':
        return `<hr${this.attributes(block)} />\n`;
      case 'list':
        return this.list(block);
      case 'quote':
        return `<blockquote${this.attributes(block)}>\n${this.write(block.blocks)}</blockquote>\n`;
      case 'callout':
        return this.callout(block);
      case 'table':
        return this.table(block);
      case 'figure':
        return `<figure class="figure"${this.attributes(block)}>\n${inlines.write([block.image])}\n</figure>\n`;
      case 'bibliographyEntry': {
        const start = `<p${this.id(block)}${this.attributes(block)}>`;
        return `${start}\n${inlines.write(block.label)} ${inlines.write(block.inlines)}\n</p>\n`;
      }
      case 'captioned':
        return this.captioned(block);
      case 'captionList':
        return this.captionList(block);
      default:
        return unhandled(block);
    }
  }

  private code(code: Code): string {
    const { colours, roleAttributes } = this.options;
    const markup = xmlCharacters(codeMarkup(colours(code), { roleAttributes }));
    return `<pre${this.attributes(code)}${codeDirection(this.inlines.document)}><code>${markup}</code></pre>\n`;
  }

  /** A picture's caption is under it. That of a table or a listing, which may be long, is above. */
  private captioned(captioned: Captioned): string {
    const { inlines } = this;
    const { type, block, label, caption } = captioned;
    const text = `<span class="caption-label">${inlines.writeText(label)}</span> ${inlines.write(caption.inlines)}`;
    const figcaption = `<figcaption${this.attributes(caption)}>${text}</figcaption>\n`;
    const start = `<figure class="captioned${type === 'figure' ? ' figure' : ''}"${this.id(captioned)}`;
    if (block.kind !== 'figure') return `${start}>\n${figcaption}${this.block(block)}</figure>\n`;
    return `${start}${this.attributes(block)}>\n${inlines.write([block.image])}\n${figcaption}</figure>\n`;
  }

  private captionList(list: CaptionList): string {
    const { inlines, options } = this;
    const items = listedCaptions(inlines.document, list).map(({ keyword, label, caption }) => {
      const target = inlines.document.keywords.get(keyword);
      const href = target ? ` href="${escapeAddress(options.targetHref(target))}"` : '';
      const text = inlines.write(caption.inlines, 'styles');
      return `<li><a${href}><span class="caption-label">${inlines.writeText(label)}</span> ${text}</a></li>\n`;
    });
    return items.length > 0 ? `<ul class="captions"${this.attributes(list)}>\n${items.join('')}</ul>\n` : '';
  }

  private list({ type, items }: List): string {
    const tag = LIST_TAGS[type];
    // HTML5 wants every definition to have a term, and every term a definition.
    const missingTerm = items[0]?.type === 'definition' ? '<dt></dt>\n' : '';
    const missingDefinition = items.at(-1)?.type === 'term' ? '<dd></dd>\n' : '';
    return `<${tag}>${missingTerm}${items.map((item) => this.item(item)).join('')}${missingDefinition}</${tag}>\n`;
  }

  private item(item: ListItem): string {
    const tag = ITEM_TAGS[item.type];
    const start = `<${tag}${item.keyword === undefined ? '' : this.id(item)}${this.attributes(item)}>`;
    const continuation = item.continuation ? `${this.write(item.continuation)}\n` : '';
    return `${start}\n${this.inlines.write(item.inlines)}\n${continuation}</${tag}>\n`;
  }

  private callout(callout: Callout): string {
    return (
      `<div class="callout ${callout.type}" role="note"${this.attributes(callout)}>\n` +
      `<p class="callout-label"><strong>${xmlCharacters(escapeText(callout.label))}</strong></p>\n` +
      `${this.write(callout.blocks)}</div>\n`
    );
  }

  private table(table: Table): string {
    const rows = rowGroups(table, (row) => this.row(row, table));
    return `<table class="table"${this.attributes(table)}>\n${rows}</table>\n`;
  }

  private row(row: TableRow, { alignments }: Table): string {
    const tag = row.header ? 'th' : 'td';
    const cells = row.cells.map((cell, column) => {
      const alignment = ALIGNMENTS[alignments[column] ?? 'left'];
      const start = alignment ? `<${tag} class="align-${alignment}">` : `<${tag}>`;
      return `${start}${this.inlines.write(cell.inlines)}${this.write(cell.blocks)}</${tag}>`;
    });
    return `<tr${this.attributes(row)}>${cells.join('')}</tr>\n`;
  }

  private id(node: Anchored): string {
    const id = this.options.idOf(node);
    return id === undefined ? '' : ` id="${escapeAttribute(id)}"`;
  }

  private attributes(source: Span): string {
    return this.options.attributesOf?.(source) ?? '';
  }
}
