import { unhandled } from '../../../../shared/unhandled';
import type { Block, Cell, ListItem } from '../../document/model';
import type { Inline } from '../../syntax/inline';
import { plainBlocks } from '../../typeset/plain-forms';
import type { TerminalOutput } from '../../typeset/terminal/output';
import { LINE_BREAK, RoffText } from './roff-text';

const SPACE = '\\ ';
const INDENT = SPACE.repeat(2);

/** Flattens a table's cell into lines of roff that need no requests. A line may still wrap. */
export class CellSetter {
  private readonly roff: RoffText;

  constructor(
    private readonly output: TerminalOutput,
    private readonly bullet: string,
  ) {
    this.roff = new RoffText(output, true);
  }

  lines({ inlines, blocks }: Cell): string[] {
    return blocks.length > 0 ? this.blocks(blocks) : this.paragraph(inlines);
  }

  private paragraph(inlines: readonly Inline[]): string[] {
    // A space before the cell's closing brace would upset its alignment.
    return this.roff
      .inlines(inlines)
      .replace(/(?<!\\) $/, '')
      .split(LINE_BREAK);
  }

  private blocks(blocks: readonly Block[]): string[] {
    return blocks.flatMap((block) => this.block(block));
  }

  private block(block: Block): string[] {
    switch (block.kind) {
      case 'prose':
        return this.paragraph(block.inlines);
      case 'figure':
        return this.paragraph([block.image]);
      case 'bibliographyEntry':
        return marked(this.roff.label(block.label), this.paragraph(block.inlines));
      case 'code':
        return block.lines.map((line) => this.roff.codeLine(line));
      case 'rule':
        return ['\\-\\-\\-'];
      case 'list':
        return block.items.flatMap((item) => [
          ...this.item(item),
          ...indented(this.blocks(item.continuation ?? [])),
        ]);
      case 'quote':
        return indented(this.blocks(block.blocks));
      case 'callout':
        return marked(`\\fB${this.roff.plain(block.label, block)}:\\fP`, this.blocks(block.blocks));
      case 'table':
        return block.rows.flatMap(({ cells }) => cells.flatMap((cell) => this.lines(cell)));
      case 'captioned':
      case 'captionList':
        return this.blocks(plainBlocks(block, this.output.document));
      default:
        return unhandled(block);
    }
  }

  private item({ type, number, inlines }: ListItem): string[] {
    const lines = this.paragraph(inlines);
    if (type === 'bullet' || type === 'number')
      return marked(type === 'bullet' ? this.bullet : `${number}.`, lines);
    return type === 'term' ? lines : indented(lines);
  }
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => INDENT + line);
}

function marked(marker: string, [first = '', ...rest]: readonly string[]): string[] {
  return [marker + SPACE + first, ...indented(rest)];
}
