import { unhandled } from '../../../../shared/unhandled';
import type { Settings } from '../../config/settings';
import type { Reporter } from '../../diagnostics/diagnostic';
import type { Block, ListItem, Table } from '../../document/model';
import type { Span } from '../../source/source-file';
import type { Code } from '../../syntax/paragraph';
import { chooseValue } from '../../typeset/alternatives';
import { plainBlocks } from '../../typeset/plain-forms';
import { STYLE_BITS } from '../../typeset/runs';
import { type InlineText, plainRun, textOf } from './inline-text';
import { fitsOneRecord, MAX_COLUMNS, splitToFit } from './limits';
import type { HelpBlock, HelpParagraph, HelpRun } from './model';
import { canShow } from './windows-1252';

const CODE_STYLES = {
  plain: STYLE_BITS.code,
  bold: STYLE_BITS.code | STYLE_BITS.strong,
  italic: STYLE_BITS.code | STYLE_BITS.emphasis,
};

export function paragraph(
  role: HelpParagraph['role'],
  runs: readonly HelpRun[],
  source: Span | undefined,
  indent = 0,
  spaceBelow = role === 'text' || role === 'rule',
  marker?: string,
): HelpParagraph {
  return { kind: 'paragraph', role, indent, spaceBelow, marker, runs, source };
}

/** Flattens the tree of blocks into indented paragraphs and table rows. */
export class BodyBuilder {
  private readonly bullet: string;
  private readonly listSuffix: string;
  private body: HelpBlock[] = [];

  constructor(
    settings: Settings,
    private readonly text: InlineText,
    private readonly report: Reporter,
  ) {
    this.bullet = text.setting('winhelp-bullet', chooseValue(settings.get('winhelp-bullet'), canShow));
    this.listSuffix = text.setting('winhelp-list-suffix', settings.get('winhelp-list-suffix'));
  }

  /** What has been added since it was last called. */
  take(): HelpBlock[] {
    const { body } = this;
    this.body = [];
    return body;
  }

  addBlocks(blocks: readonly Block[], indent: number): void {
    for (const block of blocks) this.addBlock(block, indent);
  }

  /** Adds it as several if it is more than a record can hold. */
  add(whole: HelpParagraph): void {
    if (fitsOneRecord(whole.runs)) {
      this.body.push(whole);
      return;
    }
    this.report.warn('too-wide', whole.source, {
      message: 'this paragraph is too long for WinHelp, so it is written as several',
      hint: 'Break it where you would like it broken.',
    });
    for (const [at, runs] of splitToFit(whole.runs).entries()) {
      this.body.push({ ...whole, runs, marker: at === 0 ? whole.marker : undefined });
    }
  }

  private addBlock(block: Block, indent: number): void {
    const { text } = this;
    switch (block.kind) {
      case 'prose':
        return this.add(paragraph('text', text.runs(block.inlines), block, indent));
      case 'figure':
        return this.add(paragraph('text', text.runs([block.image]), block, indent));
      case 'bibliographyEntry': {
        const runs = [...text.runs(block.label), plainRun(' '), ...text.runs(block.inlines)];
        return this.add(paragraph('text', runs, block, indent));
      }
      case 'code':
        return this.addCode(block, indent);
      case 'rule':
        return this.add(paragraph('rule', [], block));
      case 'list':
        return block.items.forEach((item) => this.addItem(item, indent));
      case 'quote':
        return this.addBlocks(block.blocks, indent + 1);
      case 'callout': {
        const label = plainRun(text.setting(block.type, block.label), STYLE_BITS.strong);
        this.add(paragraph('text', [label], block, indent + 1, false));
        return this.addBlocks(block.blocks, indent + 1);
      }
      case 'table':
        return this.addTable(block, indent);
      case 'captioned':
      case 'captionList':
        return this.addBlocks(plainBlocks(block, text.document), indent);
      default:
        return unhandled(block);
    }
  }

  private addItem(item: ListItem, outer: number): void {
    const indent = item.type === 'term' ? outer : outer + 1;
    this.add(paragraph('text', this.text.runs(item.inlines), item, indent, true, this.markerOf(item)));
    if (item.continuation) this.addBlocks(item.continuation, outer + 1);
  }

  private markerOf({ type, number }: ListItem): string | undefined {
    switch (type) {
      case 'bullet':
        return this.bullet;
      case 'number':
        return `${number}${this.listSuffix}`;
      case 'term':
      case 'definition':
        return undefined;
      default:
        return unhandled(type);
    }
  }

  private addCode({ lines }: Code, indent: number): void {
    lines.forEach((line, at) => {
      const runs = line.runs.map((run) => plainRun(this.text.keep(run.text, line), CODE_STYLES[run.style]));
      this.add(paragraph('code', runs, line, indent, at === lines.length - 1));
    });
  }

  private addTable(table: Table, indent: number): void {
    const rows = table.rows.map((source, at) => ({
      source,
      spaceBelow: at === table.rows.length - 1,
      cells: source.cells.map((cell) => this.text.runs(cell.inlines, source.header ? STYLE_BITS.strong : 0)),
    }));
    if (table.columns <= MAX_COLUMNS && rows.every(({ cells }) => fitsOneRecord(cells.flat()))) {
      const widths = columnShares(rows, table.columns);
      for (const row of rows) this.body.push({ kind: 'row', indent, widths, ...row });
      return;
    }
    this.report.warn('too-wide', table, {
      message: 'this table is too large for WinHelp, so each row is written as a paragraph',
      hint: `Keep to ${MAX_COLUMNS} columns, and each row to a few pages of text.`,
    });
    for (const { cells, source } of rows) {
      const runs = cells.flatMap((cell, at) => (at > 0 ? [plainRun(' | '), ...cell] : cell));
      this.add(paragraph('text', runs, source, indent));
    }
  }
}

/** The square root keeps a column of prose from squeezing its neighbours to nothing. */
function columnShares(rows: readonly { cells: readonly HelpRun[][] }[], columns: number): number[] {
  const weights = Array.from({ length: columns }, (_, column) =>
    Math.sqrt(rows.reduce((widest, { cells }) => Math.max(widest, textOf(cells[column] ?? []).length), 4)),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}
