import { LIMITS } from '../limits';
import type { Span } from '../source/source-file';
import { commandName, COMMANDS } from './commands';
import { type Branch, type Conditionals, holdsParagraphCommand } from './conditionals';
import type { FileNotes } from './file-notes';
import { tagText } from './index-terms';
import type { Inline, Style } from './inline';
import { readInlineCommand } from './inline-commands';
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
import type { Tokens } from './tokens';

export interface Boundaries {
  /** Whether a closing brace belongs to an open block. */
  readonly inBlock: boolean;
  /** Whether that block is an `\if` or `\else`, whose closing brace leaves no space. */
  readonly inBranch?: boolean;
  /** Commands that start the next paragraph without a blank line, as one `\IM` does after another. */
  readonly followers?: readonly string[];
  /** A `cell` ends at `\|`. A `label`, or the `entry` of an `\IM`, shows in other places too, so it can hold no footnote or line break. */
  readonly place: 'paragraph' | 'cell' | 'label' | 'entry';
}

/** Reads the running text of paragraphs. The commands within it are in inline-commands.ts. */
export class InlineReader {
  /** The styles that are open, outermost first. */
  readonly styles: Style[] = [];
  readonly dates = new Set<Inline>();
  inIndexTerm = false;
  /** What is open that can hold no footnote, in words: "a link". */
  barsFootnotes: string | undefined;
  /** Whether the paragraph has anything in it yet. Until it has, spaces are dropped. */
  started = false;
  private afterSpace = false;
  /** Set where markup has left no trace, as a conditional's brace does. The spaces on its two sides are then one. */
  private atSeam = false;
  private depth = 0;
  private boundaries: Boundaries = { inBlock: false, place: 'paragraph' };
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
    this.styles.length = this.depth = 0;
    this.started = this.afterSpace = this.atSeam = this.inIndexTerm = this.unclosedReported = false;
    this.barsFootnotes = isRepeated(boundaries) ? 'a heading, title, caption or label' : undefined;
    const inlines: Inline[] = [];
    try {
      this.readInto(inlines);
    } catch (error) {
      if (!(error instanceof TooDeep)) throw error;
      reportTooDeep(this.tokens, this.tokens.span());
      this.tokens.passParagraph();
    }
    if (this.atSeam || (boundaries.inBranch && this.tokens.is('close'))) trimEnd(inlines);
    this.tokens.lexer.joinsSpaces = false;
    return this.started ? compact(inlines) : [];
  }

  /** Reads the braces that `command` needs next. Without them, reports it and returns nothing. */
  group(command: string, commandStart: number): Inline[] {
    const { tokens } = this;
    if (tokens.kind !== 'open') {
      reportMissingBrace(tokens, command, commandStart);
      return [];
    }
    if (this.depth >= LIMITS.nesting) throw new TooDeep();
    const openingEnd = tokens.end;
    this.afterSpace = false;
    const text = tokens.plainGroup();
    if (text !== undefined) {
      this.started = true;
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

  /** Reads braces whose text starts afresh, with none of the styles round it and no space at its ends. */
  aside(command: string, commandStart: number, what: string): Inline[] {
    const { barsFootnotes } = this;
    const styles = this.styles.splice(0);
    this.barsFootnotes = what;
    this.started = false;
    this.tokens.lexer.joinsSpaces = false;
    const children = this.group(command, commandStart);
    trimEnd(children);
    this.styles.push(...styles);
    this.barsFootnotes = barsFootnotes;
    this.started = true;
    return children;
  }

  /** XTrackCAD's manual spaces things out with `\u000`. */
  private spacer(): void {
    const { tokens, notes } = this;
    notes.extensions.push({ span: tokens.span(), what: '\\u000' });
    if (!notes.hasSpacers) {
      tokens.warn('spacer-paragraph', tokens.span(), {
        message: 'each \\u000 is ignored',
        hint: 'Remove them: every format spaces its own paragraphs.',
      });
    }
    notes.hasSpacers = this.atSeam = true;
    tokens.advance();
  }

  private lineBreak(out: Inline[]): void {
    const { tokens } = this;
    const span = tokens.span();
    this.notes.extensions.push({ span, what: '\\br' });
    tokens.advance();
    if (isRepeated(this.boundaries) || this.inIndexTerm) {
      return tokens.error('misplaced-command', span, {
        message: 'a line break cannot stand in a heading, title, caption, label or index term',
        hint: 'Use a space, since this text shows in other places too.',
      });
    }
    if (!this.started) return;
    trimEnd(out);
    out.push({ kind: 'lineBreak', ...span });
    this.afterSpace = this.atSeam = true;
  }

  /** A reminder is as text under a condition: in a draft it shows, in bold, and otherwise it leaves no trace. */
  private todo(out: Inline[]): void {
    const { tokens, notes, started, afterSpace } = this;
    const start = tokens.start;
    notes.extensions.push({ span: tokens.span(), what: '\\todo' });
    tokens.advance();
    const text = tagText(this.aside('todo', start, 'a reminder'), new Set());
    const span = tokens.spanFrom(start);
    if (!tokens.hidden) notes.todos.push({ ...span, text });
    const shows = this.context.option('draft');
    if (shows)
      out.push({
        kind: 'styled',
        ...span,
        style: 'strong',
        children: [{ kind: 'text', ...span, text: `[TODO: ${text}]` }],
      });
    this.started = shows || started;
    this.afterSpace = !shows && afterSpace;
    this.atSeam = !shows;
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
    const { started, afterSpace } = this;
    const hidden: Inline[] = [];
    this.atSeam = true;
    this.depth++;
    this.readInto(hides ? hidden : out);
    this.depth--;
    this.atSeam = true;
    if (!hides) return;
    for (const node of hidden) this.conditionals.hiddenNodes?.push(node);
    this.started = started;
    this.afterSpace = afterSpace;
  }

  private readInto(out: Inline[]): void {
    const { tokens } = this;
    const { followers } = this.boundaries;
    for (;;) {
      // Where a space may yet be dropped, it has to be a token of its own.
      tokens.lexer.joinsSpaces = this.started && !followers;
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
    if (!this.started || tokens.atParagraphEnd() || this.atBoundary()) return;
    if (this.boundaries.place === 'cell' && this.depth === 0 && tokens.is('close')) return;
    this.addText(out, text, start, end);
  }

  /** The text of the current token, which is words or white space. */
  private words(): string {
    const { file, text, start, end, inMacro } = this.tokens;
    return this.joinsLines && !inMacro ? joinLines(file.text, start, end) : text;
  }

  /** In an index term, `\|` starts a sub-entry. A format that cannot nest them shows a comma. */
  private subentry(out: Inline[]): void {
    const { tokens } = this;
    const span = tokens.span();
    this.notes.extensions.push({ span, what: 'a sub-entry of the index' });
    tokens.advance();
    trimEnd(out);
    out.push(
      { kind: 'literal', ...span, text: ',', startsSubentry: true },
      { kind: 'text', ...span, end: span.start, text: ' ' },
    );
    this.afterSpace = this.atSeam = true;
  }

  /** Returns false if the command ends the text instead. */
  private command(out: Inline[]): boolean {
    const { tokens } = this;
    if (this.atBoundary()) return false;
    const name = commandName(tokens.text);
    if (name === '#') this.comment();
    else if (name === 'if') this.conditional(out);
    else if (name === 'todo') this.todo(out);
    else if (name === 'br') this.lineBreak(out);
    else if (name === 'u' && /^u0+$/.test(tokens.text)) this.spacer();
    else if (name === '|' && (this.inIndexTerm || this.boundaries.place === 'entry')) this.subentry(out);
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
      this.afterSpace = this.atSeam = false;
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
    if (this.afterSpace && tokens.is('space')) tokens.advance();
  }

  /** Extends the run before it where the source is unbroken, so that a paragraph is a few nodes. */
  private addText(out: Inline[], typed: string, start: number, end: number): void {
    const dropsSpace = this.atSeam && typed.startsWith(' ') && (this.afterSpace || !this.started);
    const text = dropsSpace ? typed.slice(1) : typed;
    if (text === '') return;
    this.atSeam &&= text === ' ';
    this.started = true;
    this.afterSpace = text.endsWith(' ');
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

function isRepeated({ place }: Boundaries): boolean {
  return place === 'label' || place === 'entry';
}

function trimEnd(nodes: Inline[]): void {
  const last = nodes.at(-1);
  if (last?.kind !== 'text' || !last.text.endsWith(' ')) return;
  nodes.pop();
  const end = last.start + last.file.text.slice(last.start, last.end).trimEnd().length;
  if (last.text !== ' ') nodes.push({ ...last, end, text: last.text.slice(0, -1) });
}

/** A list that was pushed to keeps room for many more items. A copy has none, and a manual has many short lists. */
function compact(nodes: readonly Inline[]): Inline[] {
  return nodes.slice();
}
