// The macros of man(7), and the requests of roff that shape text.
import type { CodeRun } from '../../syntax/paragraph';
import { type Block, type Inline, loss, type Origin, paragraph, text, wordsOf } from '../tree';
import { asInlines, Escapes, MINUS, type Span } from './escapes';
import { Galley } from './galley';
import { type Line, splitArguments } from './roff';
import { readTable } from './tbl';

/** These only tune how lines are set, or talk to the formatter. */
const IGNORED = new Set(
  `ad na nh hy hw hc hla hym hys hlm ne ll lt pl po ps vs ss cs bd ls lg ta tc lc ns rs in it itc ce rj ul cu bp pc pn mk rt fl
   ev eo ec cp tm tm1 tmc ab lf mso warn cflags char fchar ftr fp wh ch em nm nn defcolor gcolor fcolor color blm lsm kern
   PD DT UC AT IX LINKSTYLE TE EN PE YS PU`.split(/\s+/),
);
/** How DocBook and Asciidoctor hang a bullet or a number in the margin. */
const HUNG_MARKER = /^\\h'-\d+'(.{1,12}?)\\h'\+\d+'\\c$/;

/** Reads the lines of a page, or of one cell of its tables. */
export class MacroReader {
  /** The arguments of `.TH`. */
  identity: string[] | undefined;
  private readonly galley = new Galley();
  private readonly escapes = new Escapes((escape) =>
    this.report(`the unknown character ${escape} is left out`),
  );
  private inlines: Inline[] = [];
  /** The end of the running text, which is kept as spans until their neighbours are known. */
  private spans: Span[] = [];
  /** Set while lines are not filled. */
  private code: CodeRun[] | undefined;
  /** What the next line of text is for, if it is a heading or a tag. */
  private takeLine: ((inlines: readonly Inline[]) => void) | undefined;
  /** Set by a font macro with no arguments, which lasts for one line. */
  private endsFont = false;
  private link: { readonly url: string; readonly from: number } | undefined;
  private number = 1;

  constructor(
    private readonly file: string,
    private command = '',
    private readonly isCell = false,
  ) {}

  private get origin(): Origin {
    return { file: this.file, line: this.number };
  }

  read(lines: readonly Line[], font = 'R'): Block[] {
    this.escapes.setFont(font);
    for (let at = 0; at < lines.length; at++) {
      const { number, request, text } = lines[at] as Line;
      this.number = number;
      if (request === undefined) this.textLine(text);
      else if (request !== 'TS' || this.isCell) this.request(request, splitArguments(text));
      else {
        const start = at + 1;
        while (at < lines.length && lines[at]?.request !== 'TE') at++;
        this.endParagraph();
        const readCell = (cell: readonly Line[], face: string): Block[] =>
          new MacroReader(this.file, this.command, true).read(cell, face || 'R');
        this.galley.add(readTable(lines.slice(start, at), this.origin, readCell));
      }
    }
    this.endParagraph();
    return this.galley.endAll();
  }

  private report(message: string): void {
    this.settle().push(loss(this.origin, message));
  }

  private textLine(typed: string): void {
    const marker = HUNG_MARKER.exec(typed)?.[1];
    if (marker !== undefined) return this.request('IP', [marker]);
    if (!this.code && typed.trim() === '') return this.takeLine ? undefined : this.endParagraph();
    if (!this.code && typed.startsWith(' ')) this.breakLine();
    this.addLine(typed);
  }

  /** Adds text in the present font, and then the end of its line unless `\c` joins it to the next. */
  private addLine(typed: string): void {
    this.add(typed);
    if (/(?<!\\)\\c\s*$/.test(typed)) return;
    if (this.endsFont) this.escapes.setFont('R');
    this.endsFont = false;
    const { takeLine } = this;
    if (!takeLine) return this.add(this.code ? '\n' : ' ');
    this.takeLine = undefined;
    this.escapes.setFont('R');
    takeLine(this.takeInlines());
  }

  private add(typed: string): void {
    for (const span of this.escapes.read(typed)) {
      const style = span.font.italic ? 'italic' : span.font.bold ? 'bold' : 'plain';
      if (this.code && !this.takeLine) this.code.push({ text: span.text.replaceAll(MINUS, '-'), style });
      else this.spans.push(span);
    }
  }

  private settle(): Inline[] {
    for (const node of asInlines(this.spans.splice(0), this.command)) this.inlines.push(node);
    return this.inlines;
  }

  private takeInlines(): Inline[] {
    if (this.link) this.endLink();
    return this.settle().splice(0);
  }

  private breakLine(): void {
    if (!this.code) this.settle().push({ kind: 'lineBreak' });
  }

  private endParagraph(): void {
    const inlines = this.takeInlines();
    if (inlines.length > 0) this.galley.add(paragraph(inlines));
    if (this.code?.length) this.galley.addCode(this.code.splice(0), this.origin);
  }

  private startBlock(): void {
    this.endParagraph();
    this.takeLine = undefined;
    this.escapes.setFont('R');
  }

  private request(name: string, args: readonly string[]): void {
    if (
      name !== '' &&
      !IGNORED.has(name) &&
      !this.blockRequest(name, args) &&
      !this.textRequest(name, args)
    ) {
      const what = `.${name} ${args.join(' ')}`.trim().slice(0, 200);
      this.report(
        name === 'EQ' || name === 'PS'
          ? 'an equation or a drawing is its source text'
          : `the request "${what}" is left out`,
      );
    }
  }

  /** Each of these two says whether it knew the request. */
  private blockRequest(name: string, args: readonly string[]): boolean {
    const { galley, origin } = this;
    switch (name) {
      case 'TH':
        this.identity ??= args.map((arg) => this.escapes.plain(arg));
        this.command = this.identity[0]?.toLowerCase() ?? '';
        break;
      case 'SH':
      case 'SS':
        this.heading(name === 'SH' ? 1 : 2, args);
        break;
      case 'PP':
      case 'LP':
      case 'P':
      case 'HP':
        if (this.code?.length) return this.blockRequest('sp', []);
        this.startBlock();
        galley.endItem();
        break;
      case 'TP':
      case 'TQ':
      case 'IP':
        this.startBlock();
        this.takeLine = (tag) => galley.startItem(tag, origin);
        if (name === 'IP') this.addLine(args[0] ?? '');
        break;
      case 'RS':
        if (this.code) this.endParagraph();
        galley.startInset(this.takeInlines(), origin);
        break;
      case 'RE':
        this.endParagraph();
        galley.endInset();
        break;
      case 'sp':
        if (this.code) this.add('\n');
        else if (!this.takeLine) this.endParagraph();
        break;
      case 'nf':
      case 'EX':
        if (!this.code && !this.takeLine) this.endParagraph();
        this.code ??= [];
        break;
      case 'fi':
      case 'EE':
        if (this.code) this.endParagraph();
        this.code = undefined;
        break;
      case 'SY':
        this.startBlock();
        galley.endItem();
        this.inFonts(['B'], args);
        break;
      default:
        return false;
    }
    return true;
  }

  private textRequest(name: string, args: readonly string[]): boolean {
    const [first = '', second = '', third = ''] = args;
    if (/^(B|I|R|BI|BR|IB|IR|RB|RI)$/.test(name)) this.inFonts([...name], args);
    else if (name === 'SB' || name === 'SM') this.inFonts([name === 'SB' ? 'B' : 'R'], args);
    else if (name === 'br' || name === 'ti') this.breakLine();
    else if (name === 'ft') this.escapes.setFont(first);
    else if (name === 'fam') this.escapes.setFamily(first);
    else if (name === 'tr') this.escapes.translate(first);
    else if (name === 'OP') this.addLine(`[\\fB${first}\\fR${second && `\\ \\fI${second}\\fR`}]`);
    else if (name === 'MR') this.addLine(`\\fB${first}\\fR(${second})${third}`);
    else if (name === 'UR' || name === 'MT') this.startLink(first, name === 'MT');
    else if (name === 'UE' || name === 'ME') this.endLink(args.join(' '));
    else if (name === 'URL' || name === 'MTO') {
      this.startLink(first, name === 'MTO');
      this.add(second);
      this.endLink(third);
    } else return false;
    return true;
  }

  /** One font takes its arguments as words. Two take turns, with no space between. */
  private inFonts(fonts: readonly string[], args: readonly string[]): void {
    const parts = fonts.length === 1 ? [args.join(' ')] : args;
    this.endsFont = true;
    if (args.length === 0) this.escapes.setFont(fonts[0] ?? 'R');
    else
      this.addLine(
        parts
          .map((part, at) => `\\f${fonts[at % fonts.length]}${part}`)
          .join('')
          .replace(/(\\c)?$/, '\\fR$1'),
      );
  }

  private heading(level: number, args: readonly string[]): void {
    const { galley, origin } = this;
    this.startBlock();
    this.code = undefined;
    galley.endAll();
    this.takeLine = (inlines) => galley.add({ kind: 'heading', level, inlines, origin });
    if (args.length > 0) this.addLine(args.join(' '));
  }

  private startLink(typed: string, isMail: boolean): void {
    if (this.link) this.endLink();
    const url = this.escapes.plain(typed);
    if (this.code) this.add(`${typed} `);
    else this.link = { url: isMail ? `mailto:${url}` : url, from: this.settle().length };
  }

  private endLink(after?: string): void {
    const { link, origin } = this;
    this.link = undefined;
    if (link) {
      const last = this.spans.at(-1);
      if (last?.text === ' ') this.spans.pop();
      const given = this.settle().splice(link.from);
      const children = wordsOf(given) ? given : [...given, text(link.url.replace(/^mailto:/, ''))];
      this.inlines.push({ kind: 'link', url: link.url, children, origin });
    }
    if (after !== undefined) this.addLine(after);
  }
}
