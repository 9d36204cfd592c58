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
import { plainText } from '../../document/plain-text';
import type { Inline } from '../../syntax/inline';
import type { Code } from '../../syntax/paragraph';
import { captionText, listedCaptions } from '../../typeset/plain-forms';
import { STYLE_BITS } from '../../typeset/runs';
import { codeMarkup } from '../web/code';
import { ALIGNMENTS } from '../web/elements';
import type { Named, Names } from '../web/names';
import { emphasise } from './emphasis';
import { anchorNamed, asLine, fenceFor } from './escape';
import type { MarkdownInlines } from './inlines';

/** Shows nothing, but keeps two lists apart, or an empty item from being read as a rule. */
const NOTHING = '<!-- -->';

const COLUMN_RULES = { left: '---', centre: ':-:', right: '--:' };

export function joinBlocks(parts: readonly string[]): string {
  return parts.filter(Boolean).join('\n\n');
}

/** Each paragraph is one line, so that no wrapping can turn text into markup. */
export class MarkdownBlocks {
  constructor(
    private readonly inlines: MarkdownInlines,
    private readonly names: Names,
  ) {}

  /** The blocks of the preamble or of a section, and then the definitions of its footnotes. */
  division(division: Division): string {
    const notes = footnotesOf(this.inlines.document, division).map(
      ({ footnote }) => `${this.inlines.noteMark(footnote)}: ${this.line(footnote.children) || NOTHING}`,
    );
    return joinBlocks([this.render(division.blocks), ...notes]);
  }

  private render(blocks: readonly Block[], isNested = false): string {
    const parts: string[] = [];
    let afterList = false;
    for (const block of blocks) {
      const markdown = this.block(block, isNested);
      if (!markdown) continue;
      const isList = block.kind === 'list' || block.kind === 'captionList';
      if (afterList && isList) parts.push(NOTHING);
      parts.push(markdown);
      afterList = isList;
    }
    return joinBlocks(parts);
  }

  line(inlines: readonly Inline[], baseStyle = 0): string {
    return asLine(this.inlines.render(inlines, baseStyle));
  }

  anchor(node: Named): string {
    return anchorNamed(this.names.of(node));
  }

  private block(block: Block, isNested: boolean): string {
    switch (block.kind) {
      case 'prose':
        return this.line(block.inlines);
      case 'figure':
        return this.line([block.image]);
      case 'bibliographyEntry':
        return `${this.anchor(block)}${this.line(block.label)} ${this.line(block.inlines)}`;
      case 'code':
        return codeBlock(block);
      case 'rule':
        return '***';
      case 'list':
        return this.list(block);
      case 'quote':
        return quoted(this.render(block.blocks, true));
      case 'callout':
        return this.callout(block, isNested);
      case 'table':
        return this.table(block);
      case 'captioned':
        return this.captioned(block, isNested);
      case 'captionList':
        return this.captionList(block);
      default:
        return unhandled(block);
    }
  }

  /** A picture's caption is under it. That of a table or a listing, which may be long, is above. */
  private captioned(captioned: Captioned, isNested: boolean): string {
    const caption = this.line(captionText(captioned), STYLE_BITS.emphasis);
    const block = this.block(captioned.block, isNested);
    return (
      this.anchor(captioned) + joinBlocks(captioned.type === 'figure' ? [block, caption] : [caption, block])
    );
  }

  private captionList(list: CaptionList): string {
    const { inlines, names } = this;
    const items = listedCaptions(inlines.document, list).map((each) => {
      const label = `${plainText(each.label, inlines.document)}: `;
      return `- ${inlines.linkTo(names.of(each), each.caption.inlines, label)}`;
    });
    return items.join('\n');
  }

  /** Markdown has no description lists: each term is a bullet in bold, with its definitions under it. */
  private list({ items }: List): string {
    const entries: { marker: string; parts: string[] }[] = [];
    for (const item of items) {
      const open = item.type === 'definition' ? entries.at(-1) : undefined;
      if (open) open.parts.push(...this.itemParts(item));
      else
        entries.push({
          marker: item.type === 'number' ? `${item.number}. ` : '- ',
          parts: this.itemParts(item),
        });
    }
    const texts = entries.map(({ marker, parts }) => {
      const indented = (joinBlocks(parts) || NOTHING).replace(/\n(?!\n)/g, `\n${' '.repeat(marker.length)}`);
      return marker + indented;
    });
    return texts.join(texts.some((text) => text.includes('\n')) ? '\n\n' : '\n');
  }

  private itemParts(item: ListItem): [text: string, continuation: string] {
    const anchor = item.keyword === undefined ? '' : this.anchor(item);
    const text = this.line(item.inlines, item.type === 'term' ? STYLE_BITS.strong : 0);
    return [anchor + text, this.render(item.continuation ?? [], true)];
  }

  private callout({ type, label, blocks }: Callout, isNested: boolean): string {
    const body = this.render(blocks, true);
    // GitHub's alerts are headed in English, and work only at the top level.
    const gap = blocks[0]?.kind === 'prose' ? '\n' : '\n\n';
    if (body && !isNested && label.toLowerCase() === type)
      return quoted(`[!${type.toUpperCase()}]${gap}${body}`);
    return quoted(joinBlocks([emphasise([{ text: label, style: STYLE_BITS.strong }]), body]));
  }

  /** A Markdown table has exactly one header row: an empty one is supplied, and further ones are bold. */
  private table(table: Table): string {
    const { rows, columns, alignments } = table;
    if (rows.some(({ cells }) => cells.some(({ blocks }) => blocks.length > 0)))
      return this.taggedTable(table);
    const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
    const cellsOf = ({ cells, header }: TableRow, at: number): string[] =>
      cells.map((cell) =>
        this.inlines.render(cell.inlines, header && at > 0 ? STYLE_BITS.strong : 0).replaceAll('|', '\\|'),
      );
    const lines = rows.map((row, at) => line(cellsOf(row, at)));
    if (!rows[0]?.header) lines.unshift(line(Array<string>(columns).fill('')));
    lines.splice(1, 0, line(alignments.map((alignment) => COLUMN_RULES[alignment])));
    return lines.join('\n');
  }

  /** Only an HTML table can hold blocks. Between blank lines, a cell's contents are read as Markdown again. */
  private taggedTable({ rows, alignments }: Table): string {
    const written = rows.map(({ header, cells }) => {
      const tag = header ? 'th' : 'td';
      const tagged = cells.map(({ inlines, blocks }, column) => {
        const alignment = ALIGNMENTS[alignments[column] ?? 'left'];
        const start = alignment ? `<${tag} align="${alignment}">` : `<${tag}>`;
        return joinBlocks([start, this.line(inlines), this.render(blocks, true), `</${tag}>`]);
      });
      return `<tr>\n${tagged.join('\n')}\n</tr>\n`;
    });
    return `<table>\n${written.join('')}</table>`;
  }
}

function quoted(markdown: string): string {
  const lines = markdown.split('\n').map((line) => (line ? `> ${line}` : '>'));
  return markdown && lines.join('\n');
}

function codeBlock(code: Code): string {
  const { lines } = code;
  if (lines.every(({ runs }) => runs.every((run) => run.style === 'plain'))) {
    const text = lines.map((line) => line.text).join('\n');
    const fence = fenceFor(text, 3);
    const [language = ''] = /^[\w+#.-]+$/.exec(code.listing?.language.text ?? '') ?? [];
    return `${fence}${language}\n${text}\n${fence}`;
  }
  // Fenced code cannot be bold or italic.
  return `<pre>\n${codeMarkup(
    lines.map(({ runs }) => runs),
    { italic: 'i' },
  )}</pre>`;
}
