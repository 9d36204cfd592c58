import { unhandled } from '../../../../../shared/unhandled';
import type { Settings } from '../../../config/settings';
import type { Reporter } from '../../../diagnostics/diagnostic';
import type { Block, Cell, ListItem, Table } from '../../../document/model';
import type { Span } from '../../../source/source-file';
import type { Inline } from '../../../syntax/inline';
import type { Code } from '../../../syntax/paragraph';
import { chooseValue } from '../../../typeset/alternatives';
import { plainBlocks } from '../../../typeset/plain-forms';
import { STYLE_BITS } from '../../../typeset/runs';
import { type InlineText, LINE_WIDTH, plainRun } from './inline-text';
import { fitsOneRecord, MAX_COLUMNS, rowFitsOneRecord, splitToFit } from './limits';
import type { HelpBlock, HelpParagraph, HelpRun } from './model';
import { canShow } from './windows-1252';

const CODE_STYLES = {
  plain: STYLE_BITS.code,
  bold: STYLE_BITS.code | STYLE_BITS.strong,
  italic: STYLE_BITS.code | STYLE_BITS.emphasis,
};

// In pixels.
const CHARACTER_WIDTH = 7;
/** What the cells of a table have between them when it is at its narrowest. */
const TABLE_WIDTH = 500;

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
    private readonly settings: Settings,
    private readonly text: InlineText,
    private readonly report: Reporter,
    /** For a cell: the style of all its text, and its width in pixels. */
    private readonly baseStyle = 0,
    private readonly lineWidth = LINE_WIDTH,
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

  private runs(inlines: readonly Inline[]): HelpRun[] {
    return this.text.runs(inlines, this.baseStyle, this.lineWidth);
  }

  private addBlock(block: Block, indent: number): void {
    const { text } = this;
    switch (block.kind) {
      case 'prose':
        return this.add(paragraph('text', this.runs(block.inlines), block, indent));
      case 'figure':
        return this.add(paragraph('text', this.runs([block.image]), block, indent));
      case 'bibliographyEntry': {
        const runs = [...this.runs(block.label), plainRun(' '), ...this.runs(block.inlines)];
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
    this.add(paragraph('text', this.runs(item.inlines), item, indent, true, this.markerOf(item)));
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
    const { alignments } = table;
    const setRows = (shares: readonly number[]): SetRow[] =>
      table.rows.map((source) => ({
        source,
        cells: source.cells.map((cell, at) =>
          this.cell(cell, source.header, TABLE_WIDTH * (shares[at] ?? 1)),
        ),
      }));
    const unlimited = setRows([]);
    if (table.columns <= MAX_COLUMNS && unlimited.every(({ cells }) => rowFitsOneRecord(cells.flat()))) {
      const widths = columnShares(unlimited, table.columns);
      for (const row of setRows(widths))
        this.body.push({
          kind: 'row',
          indent,
          widths,
          alignments,
          spaceBelow: row.source === table.rows.at(-1),
          ...row,
        });
      return;
    }
    this.report.warn('too-wide', table, {
      message: 'this table is too large for WinHelp, so each row is written as a paragraph',
      hint: `Keep to ${MAX_COLUMNS} columns, and each row to a few pages of text.`,
    });
    for (const { cells, source } of unlimited) {
      const parts = cells.flatMap((cell) =>
        cell.flatMap(({ runs }, at) => [plainRun(at > 0 ? ' ' : ' | '), ...runs]),
      );
      this.add(paragraph('text', parts.slice(1), source, indent));
    }
  }

  private cell({ inlines, blocks }: Cell, isHeader: boolean, width: number): HelpParagraph[] {
    const style = isHeader ? STYLE_BITS.strong : 0;
    if (blocks.length === 0)
      return [paragraph('text', this.text.runs(inlines, style, width), undefined, 0, false)];
    const builder = new BodyBuilder(this.settings, this.text, this.report, style, width);
    builder.addBlocks(blocks, 0);
    const paragraphs = builder.take().flatMap((block) => (block.kind === 'row' ? block.cells.flat() : block));
    if (paragraphs.length === 0) return this.cell({ inlines, blocks: [] }, isHeader, width);
    return paragraphs.map((each) => ({ ...each, spaceBelow: false }));
  }
}

interface SetRow {
  readonly source: Span;
  readonly cells: readonly HelpParagraph[][];
}

/** The square root keeps a column of prose from squeezing its neighbours to nothing. */
function columnShares(rows: readonly SetRow[], columns: number): number[] {
  const weights = Array.from({ length: columns }, (_, column) =>
    Math.sqrt(
      rows
        .flatMap(({ cells }) => cells[column] ?? [])
        .reduce((widest, { runs }) => Math.max(widest, lengthOf(runs)), 4),
    ),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

/** In characters. */
function lengthOf(runs: readonly HelpRun[]): number {
  return runs.reduce(
    (sum, { text, shows }) => sum + (typeof shows === 'object' ? shows.width / CHARACTER_WIDTH : text.length),
    0,
  );
}
