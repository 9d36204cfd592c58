import { unhandled } from '../../../../shared/unhandled';
import { footnoteMark, footnotesOf } from '../../document/footnotes';
import type { Block, Cell, Division, ListItem } from '../../document/model';
import type { Code } from '../../syntax/paragraph';
import { plainBlocks } from '../plain-forms';
import { columnsOf, repeatAcross, spaces } from '../width';
import type { Flow } from './flow';
import { InlineSetter, type InlineStyle } from './inline-setter';
import { type Chunk, joinChunks, type TerminalOutput } from './output';
import { type SetCell, setTable } from './table';

const QUOTE_INDENT = 2;

/** The marks of emphasis and strong text that text or Info is set to use. */
export function inlineStyleOf(output: TerminalOutput, format: 'text' | 'info'): InlineStyle {
  const { settings } = output.document;
  const [emphasis, strong] = [`${format}-emphasis`, `${format}-strong`] as const;
  return {
    emphasis: output.choosePair(settings.get(emphasis), settings.lastUse(emphasis)?.directive),
    strong: output.choosePair(settings.get(strong), settings.lastUse(strong)?.directive),
    footnoteMark,
    wrapsIdeographs: output.wrapsIdeographs,
  };
}

/** A heading's lines, each with its underline, and the blank line after them. */
export function underlined(
  lines: readonly string[],
  underline: string,
  marginOf: (columns: number, at: number) => number,
): string {
  const set = lines.map((line, at) => {
    const columns = columnsOf(line);
    const margin = spaces(marginOf(columns, at));
    return `${margin}${line}\n${underline && `${margin}${repeatAcross(underline, columns)}\n`}`;
  });
  return `${set.join('')}\n`;
}

/** Lays out blocks in fixed-width characters, the same way for text and Info. */
export class BlockSetter {
  private readonly inlines: InlineSetter;
  private readonly codeIndent: number;
  private readonly listIndent: number;
  private readonly itemIndent: number;
  private readonly bullet: string;
  private readonly rule: string;
  private readonly listSuffix: string;

  constructor(
    private readonly output: TerminalOutput,
    private readonly format: 'text' | 'info',
    private readonly style: InlineStyle,
    /** The column at which lines end. */
    private readonly right: number,
    private readonly isCell = false,
  ) {
    const { settings } = output.document;
    const [bullet, rule, suffix] = [`${format}-bullet`, `${format}-rule`, `${format}-list-suffix`] as const;
    this.inlines = new InlineSetter(output, style);
    this.codeIndent = settings.get(`${format}-indent-code`);
    this.listIndent = settings.get(`${format}-list-indent`);
    this.itemIndent = settings.get(`${format}-listitem-indent`);
    this.bullet = output.choose(settings.get(bullet), settings.lastUse(bullet)?.directive);
    this.rule = output.choose(settings.get(rule), settings.lastUse(rule)?.directive);
    this.listSuffix = output.repertoire.keep(settings.get(suffix), settings.lastUse(suffix)?.directive);
  }

  /** Adds to `chunks` the blocks, starting at the column `left`. */
  set(blocks: readonly Block[], left: number, chunks: Chunk[]): void {
    for (const block of blocks) this.setBlock(block, left, chunks);
  }

  /** Adds a division's footnotes, each hanging from its mark. */
  setFootnotes(division: Division, left: number, chunks: Chunk[]): void {
    for (const { footnote, number } of footnotesOf(this.output.document, division)) {
      const lead = `${spaces(left)}${this.style.footnoteMark(number)} `;
      chunks.push({
        text: this.paragraph(this.inlines.flow(footnote.children), lead.length, lead),
        span: footnote,
      });
    }
  }

  private setBlock(block: Block, left: number, chunks: Chunk[]): void {
    const { repertoire } = this.output;
    const add = (text: string): void => void chunks.push({ text, span: block });
    switch (block.kind) {
      case 'prose':
        return add(this.paragraph(this.inlines.flow(block.inlines), left));
      case 'figure':
        return add(this.paragraph(this.inlines.flow([block.image]), left));
      case 'bibliographyEntry':
        return add(this.paragraph(this.inlines.labelledFlow(block), left));
      case 'code': {
        const margin = spaces(left + this.codeIndent);
        // Halibut leaves as much room to the right of code as to its left, and checks only plain text.
        if (this.format === 'text' && !this.isCell)
          this.checkCodeWidth(block, this.right - left - 2 * this.codeIndent);
        return add(
          `${block.lines.map((line) => `${margin}${repertoire.keep(line.text, line)}\n`).join('')}\n`,
        );
      }
      case 'rule':
        return add(`${spaces(left)}${repeatAcross(this.rule, this.right - left)}\n\n`);
      case 'list':
        for (const item of block.items)
          this.setItem(item, left, chunks, this.isCell && item !== block.items.at(-1));
        return;
      case 'quote':
        return this.set(block.blocks, left + QUOTE_INDENT, chunks);
      case 'callout':
        add(`${spaces(left)}${repertoire.keep(block.label, block)}:\n${block.blocks.length > 0 ? '' : '\n'}`);
        return this.set(
          block.blocks,
          left + Math.max(QUOTE_INDENT, this.listIndent + this.itemIndent),
          chunks,
        );
      case 'table':
        for (const row of setTable(block, (cell) => this.cell(cell), {
          left,
          right: this.right,
          rule: this.rule,
        }))
          chunks.push(row);
        return;
      case 'captioned':
      case 'captionList':
        return this.set(plainBlocks(block, this.output.document), left, chunks);
      default:
        return unhandled(block);
    }
  }

  private cell({ inlines, blocks }: Cell): SetCell {
    const style = { ...this.style, wrapsIdeographs: true };
    if (blocks.length === 0) {
      const flow = new InlineSetter(this.output, style).flow(inlines);
      return (width) => flow.lines(width, width);
    }
    return (width) => {
      const chunks: Chunk[] = [];
      new BlockSetter(this.output, this.format, style, width, true).set(blocks, 0, chunks);
      return joinChunks(chunks).trimEnd().split('\n');
    };
  }

  private checkCodeWidth({ lines }: Code, room: number): void {
    for (const line of lines) {
      const columns = columnsOf(this.output.repertoire.keep(line.text, line));
      if (columns <= room || line.text.includes('\t')) continue;
      this.output.report.warn('long-code-line', line, {
        message: `code line is ${columns} columns wide, but the text output has room for ${room}`,
        hint: 'It is written whole. Break the line, or raise \\cfg{text-width}.',
      });
    }
  }

  /** `isTight` leaves out the blank line after an item of one paragraph. */
  private setItem(item: ListItem, left: number, chunks: Chunk[], isTight: boolean): void {
    const body = left + this.listIndent + this.itemIndent;
    const text = this.itemText(item, left, body);
    chunks.push({ text: isTight && !item.continuation ? text.slice(0, -1) : text, span: item });
    if (item.continuation) this.set(item.continuation, body, chunks);
  }

  private itemText(item: ListItem, left: number, body: number): string {
    const flow = this.inlines.flow(item.inlines);
    switch (item.type) {
      case 'term':
        return this.paragraph(flow, left);
      case 'definition':
        return this.paragraph(flow, body);
      case 'bullet':
        return this.markedParagraph(this.bullet, flow, left, body);
      case 'number':
        return this.markedParagraph(`${item.number}${this.listSuffix}`, flow, left, body);
      default:
        return unhandled(item.type);
    }
  }

  /** A marker that is wider than its indent pushes the first line along, or else takes a line of its own. */
  private markedParagraph(marker: string, flow: Flow, left: number, body: number): string {
    const lead = spaces(left + this.listIndent) + marker;
    const overhang = columnsOf(marker) - this.itemIndent;
    if (overhang <= 0) return this.paragraph(flow, body, lead + spaces(-overhang));
    if (overhang <= this.right - body) return this.paragraph(flow, body, lead, overhang);
    return `${lead}\n${this.paragraph(flow, body)}`;
  }

  /** `overhang` is how far past `left` the text of the first line starts. */
  private paragraph(flow: Flow, left: number, lead = spaces(left), overhang = 0): string {
    const lines = flow.lines(this.right - left - overhang, this.right - left);
    return `${lead}${lines.join(`\n${spaces(left)}`)}\n\n`;
  }
}
