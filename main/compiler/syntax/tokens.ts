import { type Diagnostic, type Problem, Reporter } from '../diagnostics/diagnostic';
import type { WarningCode } from '../diagnostics/warnings';
import { LIMITS } from '../limits';
import type { SourceFile, Span } from '../source/source-file';
import { isHalibutInline } from './commands';
import type { Argument } from './inline';
import { Lexer, type TokenKind } from './lexer';
import { exceedsLimit, type MacroCost, type MacroScope } from './macros';

interface Expansion {
  readonly name: string;
  readonly lexer: Lexer;
}

const REPORTED_WHEN_HIDDEN = ['unclosed-brace', 'nesting-limit', 'macro-limit', 'bad-condition'];

/** A file's tokens with macros expanded on request. A token from a macro has the span of the macro's use. */
export class Tokens {
  kind: TokenKind = 'break';
  text = '';
  start = 0;
  end = 0;
  /** Where the token before this one ended. */
  previousEnd = 0;
  /** Set while a condition hides the text. Only the mistakes that affect other text are then reported. */
  hidden = false;
  readonly macroUses: Argument[] = [];
  readonly lexer: Lexer;
  private readonly expansions: Expansion[] = [];
  private readonly reporter = new Reporter();
  /** The bodies of `macros`, while no other file holds them and they can grow in place. */
  private ownBodies: Map<string, string> | undefined;

  /** `cost` is the whole document's so far, and grows as this file expands macros. */
  constructor(
    readonly file: SourceFile,
    public macros: MacroScope,
    private readonly cost: MacroCost,
  ) {
    this.lexer = new Lexer(file.text);
  }

  get inMacro(): boolean {
    return this.expansions.length > 0;
  }

  get diagnostics(): readonly Diagnostic[] {
    return this.reporter.diagnostics;
  }

  is(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  isCommand(name: string | undefined): boolean {
    return this.kind === 'command' && this.text === name;
  }

  atParagraphEnd(): boolean {
    return this.kind === 'break' || this.kind === 'end';
  }

  /** The current token. */
  span(): Span {
    return { file: this.file, start: this.start, end: this.end };
  }

  /** From `start` to the end of the token before this one. */
  spanFrom(start: number): Span {
    return { file: this.file, start, end: Math.max(start, this.previousEnd) };
  }

  advance(): void {
    this.previousEnd = this.end;
    // A spent macro stays on the stack until now, so that one which ends by using itself is caught.
    while (this.expansions.length > 0) {
      const { lexer } = this.expansions.at(-1) as Expansion;
      this.kind = lexer.advance();
      this.text = lexer.text;
      if (this.kind !== 'end') return;
      this.expansions.pop();
    }
    const { lexer } = this;
    this.kind = lexer.advance();
    this.text = lexer.text;
    this.start = lexer.start;
    this.end = lexer.end;
  }

  /** Takes the rest of the line as typed, and moves to the white space after it. Not for use within a macro. */
  restOfLine(): Argument {
    const text = this.lexer.restOfLine();
    const line = { file: this.file, start: this.lexer.start, end: (this.end = this.lexer.end), text };
    this.advance();
    return line;
  }

  /**
   * Most braces hold only a few plain words. If the current token opens such a pair, this passes it in one step
   * and returns the words, which end just before `previousEnd`.
   */
  plainGroup(): string | undefined {
    const text = this.expansions.length === 0 ? this.lexer.plainGroup() : undefined;
    if (text === undefined) return undefined;
    this.end = this.lexer.end;
    this.advance();
    return text;
  }

  /** A lexer of its own for what follows the current token, in the file or in the macro that it came from. */
  lookAhead(): Lexer {
    const { source, end } = this.expansions.at(-1)?.lexer ?? this.lexer;
    return new Lexer(source, end);
  }

  /** `pattern` must be sticky. */
  isFollowedBy(pattern: RegExp): boolean {
    const { source, end } = this.lookAhead();
    pattern.lastIndex = end;
    return pattern.test(source);
  }

  /** Passes each token up to the end of the paragraph or, `inBranch`, up to the brace that closes the branch. */
  passParagraph(inBranch = false, visit?: () => void): void {
    for (let depth = 0; !this.atParagraphEnd(); this.advance()) {
      if (this.kind === 'open') depth++;
      else if (this.kind === 'close' && depth-- === 0 && inBranch) return;
      visit?.();
    }
  }

  /**
   * While the current token is a macro, replaces it with the macro's first token. As in Halibut, a macro
   * named after one of its inline commands counts only at the very start of a paragraph.
   */
  expand(place: 'paragraph start' | 'within text'): void {
    while (this.kind === 'command') {
      const name = this.text;
      const body = this.macros.bodies.get(name);
      if (body === undefined || (place === 'within text' && isHalibutInline(name))) return;
      if (!this.inMacro)
        this.macroUses.push({ file: this.file, start: this.start + 1, end: this.end, text: name });
      if (this.mayExpand(name, body)) this.expansions.push({ name, lexer: new Lexer(body) });
      else this.expansions.length = 0;
      this.advance();
    }
  }

  define(name: string, body: string): void {
    const { variables, signature } = this.macros;
    const bodies = (this.ownBodies ??= new Map(this.macros.bodies)).set(name, body);
    this.macros = { bodies, variables, signature: `${signature}${name}\0${body}\0` };
  }

  /** Goes on with the macros that an included file left. */
  adopt(macros: MacroScope): void {
    this.macros = macros;
    this.ownBodies = undefined;
  }

  error(code: string, span: Span, problem: Problem): void {
    if (this.hidden && !REPORTED_WHEN_HIDDEN.includes(code)) return;
    if (this.hasRoomFor(span)) this.reporter.error(code, span, problem);
  }

  warn(code: WarningCode, span: Span, problem: Problem): void {
    if (!this.hidden && this.diagnostics.length < LIMITS.diagnosticsPerFile / 2)
      this.reporter.warn(code, span, problem);
  }

  /** Whether further diagnostics are being dropped, so that working them out is wasted. */
  get saturated(): boolean {
    return this.diagnostics.length >= LIMITS.diagnosticsPerFile;
  }

  private hasRoomFor(span: Span): boolean {
    if (this.diagnostics.length !== LIMITS.diagnosticsPerFile - 1) return !this.saturated;
    this.reporter.error('too-many-errors', span, {
      message: 'too many errors in this file; the rest are not shown',
      hint: 'Check that the file is Halibut markup.',
    });
    return false;
  }

  private mayExpand(name: string, body: string): boolean {
    if (this.expansions.some((expansion) => expansion.name === name)) {
      this.error('recursive-macro', this.span(), {
        message: `macro \\${name} uses itself`,
        hint: `Take \\${name} out of its own definition, and out of the macros that it uses.`,
      });
      return false;
    }
    const wasSpent = exceedsLimit(this.cost);
    this.cost.expansions += 1;
    this.cost.characters += body.length;
    if (!exceedsLimit(this.cost) && this.expansions.length < LIMITS.macroDepth) return true;
    if (wasSpent) return false;
    this.error('macro-limit', this.span(), {
      message: `macro \\${this.expansions[0]?.name ?? name} expands past the limit`,
      hint:
        `Macros may nest ${LIMITS.macroDepth} deep, and a document may expand ` +
        `${LIMITS.macroExpansions} of them to ${LIMITS.macroText} characters in all.`,
    });
    return false;
  }
}
