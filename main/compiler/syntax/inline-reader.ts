import { LIMITS } from '../limits';
import type { Span } from '../source/source-file';
import { commandName, COMMANDS } from './commands';
import { type Branch, type Conditionals, holdsParagraphCommand } from './conditionals';
import type { FileNotes } from './file-notes';
import type { Inline, Style } from './inline';
import { readInlineCommand } from './inline-commands';
import { type Boundaries, type InlineSource, isRepeated } from './inline-source';
import { hasUnspacedScript, joinLines } from './line-joins';
import {
  reportMisplacedCommand,
  reportMissingBrace,
  reportStrayBrace,
  reportTooDeep,
  reportUnclosed,
  reportUnknownCommand,
  TooDeep,
} from './mistakes';
import type { ParseContext } from './parse-state';
import { readLineBreak, readSubentry, readTodo, skipSpacer } from './seam-commands';
import { Spacing, trimEnd } from './spacing';
import type { Tokens } from './tokens';

/** Reads the running text of paragraphs. The commands within it are in inline-commands.ts and seam-commands.ts. */
export class InlineReader implements InlineSource {
  readonly styles: Style[] = [];
  readonly dates = new Set<Inline>();
  inIndexTerm = false;
  barsFootnotes: string | undefined;
  readonly spacing = new Spacing();
  private depth = 0;
  boundaries: Boundaries = { inBlock: false, place: 'paragraph' };
  private unclosedReported = false;
  private readonly joinsLines: boolean;

  constructor(
    readonly tokens: Tokens,
    readonly notes: FileNotes,
    readonly conditionals: Conditionals,
    readonly context: ParseContext,
  ) {
    this.joinsLines = hasUnspacedScript(tokens.file.text) && context.option('joinsLines');
  }

  /** Reads up to the end of the paragraph or cell. Empty when nothing in it would show. */
  paragraph(boundaries: Boundaries): Inline[] {
    this.boundaries = boundaries;
    // Only a paragraph that was nested too deeply leaves any, and setting a length is slow.
    if (this.styles.length > 0) this.styles.length = 0;
    this.depth = 0;
    this.spacing.reset();
    this.inIndexTerm = this.unclosedReported = false;
    this.barsFootnotes = isRepeated(boundaries) ? 'a heading, title, caption or label' : undefined;
    const inlines: Inline[] = [];
    try {
      this.readInto(inlines);
    } catch (error) {
      if (!(error instanceof TooDeep)) throw error;
      reportTooDeep(this.tokens, this.tokens.span());
      this.tokens.passParagraph();
    }
    if (this.spacing.atSeam || (boundaries.inBranch && this.tokens.is('close'))) trimEnd(inlines);
    this.tokens.lexer.joinsSpaces = false;
    return this.spacing.started ? compact(inlines) : [];
  }

  group(command: string, commandStart: number): Inline[] {
    const { tokens } = this;
    if (tokens.kind !== 'open') {
      reportMissingBrace(tokens, command, commandStart);
      return [];
    }
    if (this.depth >= LIMITS.nesting) throw new TooDeep();
    const openingEnd = tokens.end;
    this.spacing.afterSpace = false;
    const text = tokens.plainGroup();
    if (text !== undefined) {
      this.spacing.started = true;
      this.notes.noteTyped(text);
      const words: Inline = {
        kind: 'text',
        file: tokens.file,
        start: openingEnd,
        end: tokens.previousEnd - 1,
        text,
      };
      return [words];
    }
    const children: Inline[] = [];
    tokens.advance();
    this.depth++;
    this.readInto(children);
    this.depth--;
    if (tokens.is('close')) tokens.advance();
    else this.reportUnclosed({ file: tokens.file, start: commandStart, end: openingEnd });
    return compact(children);
  }

  aside(command: string, commandStart: number, what: string): Inline[] {
    const { barsFootnotes } = this;
    const styles = this.styles.splice(0);
    this.barsFootnotes = what;
    this.spacing.started = false;
    this.tokens.lexer.joinsSpaces = false;
    const children = this.group(command, commandStart);
    trimEnd(children);
    this.styles.push(...styles);
    this.barsFootnotes = barsFootnotes;
    this.spacing.started = true;
    return children;
  }

  private reportUnclosed(opening: Span): void {
    if (!this.unclosedReported) reportUnclosed(this.tokens, opening, 'paragraph', this.tokens.start);
    this.unclosedReported = true;
  }

  /** Reads an `\if` within running text, with its `\else`. */
  private conditional(out: Inline[]): void {
    const { tokens, conditionals } = this;
    for (let branch = conditionals.open(); branch; branch = conditionals.close(branch, 'text')) {
      let closed = false;
      try {
        this.branch(branch, out);
        closed = tokens.is('close');
      } finally {
        if (!closed) conditionals.end(branch, tokens.previousEnd);
      }
      if (!closed) return this.reportUnclosed(branch.opening);
    }
  }

  private branch({ hides }: Branch, out: Inline[]): void {
    if (this.depth >= LIMITS.nesting) throw new TooDeep();
    const { started, afterSpace } = this.spacing;
    const hidden: Inline[] = [];
    this.spacing.atSeam = true;
    this.depth++;
    this.readInto(hides ? hidden : out);
    this.depth--;
    this.spacing.atSeam = true;
    if (!hides) return;
    for (const node of hidden) this.conditionals.hiddenNodes?.push(node);
    this.spacing.started = started;
    this.spacing.afterSpace = afterSpace;
  }

  private readInto(out: Inline[]): void {
    const { tokens } = this;
    const { followers } = this.boundaries;
    for (;;) {
      // Where a space may yet be dropped, it has to be a token of its own.
      tokens.lexer.joinsSpaces = this.spacing.started && !followers;
      if (tokens.kind === 'command') tokens.expand('within text');
      switch (tokens.kind) {
        case 'text':
          this.notes.noteTyped(tokens.text);
          this.addText(out, this.words(), tokens.start, tokens.end);
          tokens.advance();
          break;
        case 'space':
          this.space(out);
          break;
        case 'command':
          if (!this.command(out)) return;
          break;
        case 'open':
          reportStrayBrace(tokens);
          this.salvageGroups(out);
          break;
        case 'close':
          if (this.depth > 0 || this.boundaries.inBlock) return;
          reportStrayBrace(tokens);
          tokens.advance();
          break;
        case 'break':
        case 'end':
          return;
      }
    }
  }

  private space(out: Inline[]): void {
    const { tokens } = this;
    const { start, end } = tokens;
    const text = this.words();
    tokens.advance();
    if (!this.spacing.started || tokens.atParagraphEnd() || this.atBoundary()) return;
    if (this.boundaries.place === 'cell' && this.depth === 0 && tokens.is('close')) return;
    this.addText(out, text, start, end);
  }

  /** The text of the current token, which is words or white space. */
  private words(): string {
    const { file, text, start, end, inMacro } = this.tokens;
    return this.joinsLines && !inMacro ? joinLines(file.text, start, end) : text;
  }

  /** Returns false if the command ends the text instead. */
  private command(out: Inline[]): boolean {
    const { tokens } = this;
    if (this.atBoundary()) return false;
    const name = commandName(tokens.text);
    if (name === '#') this.comment();
    else if (name === 'if') this.conditional(out);
    else if (name === 'todo') readTodo(this, out);
    else if (name === 'br') readLineBreak(this, out);
    else if (name === 'u' && /^u0+$/.test(tokens.text)) skipSpacer(this);
    else if (name === '|' && (this.inIndexTerm || this.boundaries.place === 'entry')) readSubentry(this, out);
    else if (name === '.') tokens.advance();
    else if (name === '\\' || name === '{' || name === '}') {
      this.addText(out, name, tokens.start, tokens.end);
      tokens.advance();
    } else if (name === undefined) {
      reportUnknownCommand(tokens);
      tokens.advance();
      this.salvageGroups(out);
    } else if (COMMANDS.get(name)?.place === 'inline') {
      readInlineCommand(this, name, out);
      this.spacing.afterSpace = this.spacing.atSeam = false;
    } else {
      reportMisplacedCommand(tokens);
      // Most likely a blank line is missing, and reading on as if it were there finds the next mistake.
      if (this.depth === 0) return false;
      tokens.advance();
      this.salvageGroups(out);
    }
    return true;
  }

  private atBoundary(): boolean {
    const { tokens, boundaries } = this;
    if (tokens.kind !== 'command') return false;
    if (boundaries.place === 'cell' && this.depth === 0 && tokens.text === '|') return true;
    if (!boundaries.followers || tokens.macros.bodies.has(tokens.text)) return false;
    if (tokens.text === 'if') return this.depth === 0 && holdsParagraphCommand(tokens);
    return boundaries.followers.includes(tokens.text);
  }

  /** After a mistake, keeps the text in the braces that follow and says no more about them. */
  private salvageGroups(out: Inline[]): void {
    while (this.tokens.is('open')) for (const node of this.group('', this.tokens.start)) out.push(node);
  }

  private comment(): void {
    const { tokens } = this;
    const start = tokens.start;
    tokens.advance();
    if (tokens.is('open')) this.commentBody(start);
    else reportMissingBrace(tokens, '#', start);
  }

  /** Skips a comment from its opening brace, and one of the spaces if it has one on both sides. */
  commentBody(start: number): void {
    const { tokens } = this;
    const opening = { file: tokens.file, start, end: tokens.end };
    let depth = 0;
    tokens.lexer.joinsSpaces = false;
    do {
      if (tokens.is('open')) depth++;
      else if (tokens.is('close')) depth--;
      else if (tokens.is('end')) {
        this.unclosedReported = true;
        reportUnclosed(tokens, opening, 'file', tokens.file.text.trimEnd().length);
        break;
      }
      tokens.advance();
    } while (depth > 0);
    this.notes.comments.push(tokens.spanFrom(start));
    if (this.spacing.afterSpace && tokens.is('space')) tokens.advance();
  }

  /** Extends the run before it where the source is unbroken, so that a paragraph is a few nodes. */
  private addText(out: Inline[], typed: string, start: number, end: number): void {
    const text = this.spacing.take(typed);
    if (text === '') return;
    const { file } = this.tokens;
    const last = out.length > 0 ? out[out.length - 1] : undefined;
    const joins =
      last?.kind === 'text' &&
      (last.start === start || (last.end === start && !this.splitsAt(last.start, start)));
    if (joins) out[out.length - 1] = { kind: 'text', file, start: last.start, end, text: last.text + text };
    else out.push({ kind: 'text', file, start, end, text });
  }

  /** Text from a macro keeps a node of its own, since its span is only the macro's name. */
  private splitsAt(before: number, after: number): boolean {
    const use = this.tokens.macroUses.at(-1);
    return use !== undefined && (use.start - 1 === before || use.start - 1 === after);
  }
}

/** A list that was pushed to keeps room for many more items. A copy has none, and a manual has many short lists. */
function compact(nodes: readonly Inline[]): Inline[] {
  return nodes.slice();
}
