import { BOLD, type Font, type ManRun, ROMAN, RoffTextReader, splitArguments } from './roff-text-reader';
import { type ManTable, readTable } from './tbl';

/** The left, middle and right of the line at the head or the foot of the page. */
export type Banner = readonly [string, string, string];

type Content =
  | { readonly kind: 'heading'; readonly level: 1 | 2; readonly runs: readonly ManRun[] }
  /** A tag stands `STEP` columns to the left of its paragraph. */
  | { readonly kind: 'paragraph'; readonly tag: readonly ManRun[] | undefined; readonly runs: ManRun[] }
  | { readonly kind: 'unfilled'; readonly lines: (readonly ManRun[])[] }
  | { readonly kind: 'rule' }
  | ({ readonly kind: 'table' } & ManTable);

export type ManBlock = Content & {
  /** In columns from the left edge. */
  readonly indent: number;
  /** Whether a blank line comes before it. */
  readonly spaced: boolean;
};

/** How far the man macros indent, in columns. */
export const STEP = 7;
const SUBHEADING_INDENT = 3;

/** Formats, as a terminal would, the part of roff, the man macros and tbl that the man writer uses. */
export class RoffFormatter {
  header: Banner | undefined;
  footer: Banner | undefined;

  private readonly text = new RoffTextReader();
  private blocks: ManBlock[] = [];
  /** The block that the next line of text continues. */
  private open: ManBlock | undefined;
  private margins: number[] = [];
  private margin = STEP;
  private indent = STEP;
  private filling = true;
  private spaced = false;
  private elseApplies = false;
  private tableLines: string[] | undefined;

  /** The blocks that begin in these whole lines. A later call may add text to the last. */
  format(roff: string): ManBlock[] {
    this.blocks = [];
    if (roff) for (const line of roff.replace(/\n$/, '').split('\n')) this.readLine(line);
    return this.blocks;
  }

  private readLine(line: string): void {
    if (this.tableLines && line !== '.TE') return void this.tableLines.push(line);
    const request = /^[.'] *([^ \\]*) *(.*)/s.exec(line);
    if (request) this.obey(request[1] ?? '', request[2] ?? '');
    else if (line.startsWith("\\l'")) this.begin({ kind: 'rule' });
    else this.addText(line);
  }

  private obey(name: string, rest: string): void {
    switch (name) {
      case 'TH':
        return this.setBanners(splitArguments(rest).map((argument) => this.text.plain(argument)));
      case 'SH':
      case 'SS':
        return this.beginHeading(name === 'SH' ? 1 : 2, splitArguments(rest).join(' '));
      case 'PP':
        return this.beginParagraph(this.margin);
      case 'IP':
        this.beginParagraph(this.margin + STEP);
        return this.begin({ kind: 'paragraph', tag: this.readIn(ROMAN, splitArguments(rest)[0]), runs: [] });
      case 'RS':
        this.margins.push(this.margin);
        return this.moveMargin(this.margin + (parseInt(rest, 10) || STEP));
      case 'RE':
        return this.moveMargin(this.margins.pop() ?? STEP);
      case 'nf':
      case 'fi':
        this.filling = name === 'fi';
        return this.endBlock();
      case 'sp':
        this.spaced = true;
        return this.endBlock();
      case 'br':
        return this.endBlock();
      case 'TS':
        this.tableLines = [];
        return;
      case 'TE':
        this.begin({ kind: 'table', ...readTable(this.tableLines ?? [], this.text) });
        this.tableLines = undefined;
        return;
      case 'ds':
        return this.define(rest);
      case 'ie':
      case 'if':
        return this.branch(rest);
      case 'el':
        if (this.elseApplies) this.readLine(rest);
    }
  }

  private addText(line: string): void {
    if (!this.filling) {
      if (this.open?.kind !== 'unfilled') this.begin({ kind: 'unfilled', lines: [] });
      if (this.open?.kind === 'unfilled') this.open.lines.push(this.text.read(line));
    } else if (!line) this.obey('sp', '');
    else {
      if (this.open?.kind !== 'paragraph') this.begin({ kind: 'paragraph', tag: undefined, runs: [] });
      const runs = this.open?.kind === 'paragraph' ? this.open.runs : [];
      this.text.read(runs.length > 0 ? ` ${line}` : line, runs);
    }
  }

  private begin(content: Content, indent = this.indent): void {
    this.open = { ...content, indent, spaced: this.spaced };
    this.blocks.push(this.open);
    this.spaced = false;
  }

  private endBlock(): void {
    this.open = undefined;
  }

  private beginParagraph(indent: number): void {
    // No gap follows a heading.
    if (this.open?.kind !== 'heading') {
      this.spaced = true;
      this.endBlock();
    }
    this.indent = indent;
    this.text.setFont(ROMAN);
  }

  private beginHeading(level: 1 | 2, title: string): void {
    this.beginParagraph(STEP);
    this.margins = [];
    this.margin = STEP;
    this.filling = true;
    this.begin(
      { kind: 'heading', level, runs: this.readIn(BOLD, title) },
      level === 1 ? 0 : SUBHEADING_INDENT,
    );
  }

  private moveMargin(margin: number): void {
    this.margin = this.indent = margin;
    if (this.open?.kind !== 'heading') this.endBlock();
  }

  private readIn(font: Font, line = ''): ManRun[] {
    this.text.setFont(font);
    const runs = this.text.read(line);
    this.text.setFont(ROMAN);
    return runs;
  }

  private setBanners([title = '', section = '', date = '', source = '', manual = '']: string[]): void {
    const name = section ? `${title}(${section})` : title;
    if (!name) return;
    this.header = [name, manual, name];
    this.footer = [source, date, name];
  }

  private define(rest: string): void {
    const [, name = '', value = ''] = /^(\S*) *(.*)/.exec(rest) ?? [];
    this.text.strings.set(name, this.text.plain(value));
  }

  /** Takes the side that groff takes on a terminal. */
  private branch(rest: string): void {
    const [, condition = '', body = ''] = /^(\S*) *(.*)/.exec(rest) ?? [];
    this.elseApplies = condition !== 'n' && condition !== '\\n(.g';
    if (!this.elseApplies) this.readLine(body);
  }
}
