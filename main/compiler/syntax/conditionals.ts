// `\if`, `\else` and `\only`. They are settled while parsing, as macros are, because what they hide may define macros.
// Text that shows is read as if no condition stood round it. Hidden text is parsed too, but its nodes are set aside.
import { LIMITS } from '../limits';
import type { Span } from '../source/source-file';
import { readArgument } from './arguments';
import { commandInfo } from './commands';
import { evaluateCondition } from './condition';
import type { FileNotes } from './file-notes';
import type { Argument, Inline } from './inline';
import { Lexer } from './lexer';
import { reportMissingBrace } from './mistakes';
import type { Paragraph } from './paragraph';
import type { Tokens } from './tokens';

export interface Test {
  readonly condition: string;
  readonly holds: boolean;
}

/** The braces of an `\if` or of its `\else`, while they are being read. */
export interface Branch extends Test {
  /** From its command to its opening brace. */
  readonly opening: Span;
  /** Where the `\if` starts. */
  readonly start: number;
  readonly isElse: boolean;
  /** Whether the hidden text ends with this branch. Not so within text that is hidden already. */
  readonly hides: boolean;
}

interface Hiding {
  readonly start: number;
  readonly condition: string;
  readonly nodes: (Paragraph | Inline)[];
}

const ELSE_IN_TEXT = /[ \t]*(?:\n[ \t]*)?\\else(?![A-Za-z\d])/y;
const ELSE_AFTER_PARAGRAPHS = /[ \t\n]*\\else(?![A-Za-z\d])/y;

export class Conditionals {
  private hiding: Hiding | undefined;

  constructor(
    private readonly tokens: Tokens,
    readonly notes: FileNotes,
    private readonly isSet: (name: string) => boolean,
  ) {}

  /** Where nodes go while text is hidden. */
  get hiddenNodes(): (Paragraph | Inline)[] | undefined {
    return this.hiding?.nodes;
  }

  /** Reads `\if{condition}{`, from the command. Nothing if the braces are not there. */
  open(): Branch | undefined {
    const { tokens } = this;
    const start = tokens.start;
    this.notes.extensions.push({ span: tokens.span(), what: '\\if' });
    tokens.advance();
    if (!tokens.is('open')) return void reportMissingBrace(tokens, 'if', start);
    const { argument, sound } = readArgument(tokens, 'plain', start);
    const test = sound ? this.test(argument) : { condition: argument.text, holds: true };
    if (!tokens.is('open')) return void (sound && reportMissingBrace(tokens, 'if', start));
    return this.enter(test, start, start, false);
  }

  /** Passes a branch's closing brace. If an `\else` follows, it opens that and returns it. */
  close(branch: Branch, holding: 'text' | 'paragraphs'): Branch | undefined {
    const { tokens } = this;
    const pattern = holding === 'text' ? ELSE_IN_TEXT : ELSE_AFTER_PARAGRAPHS;
    const hasElse = !branch.isElse && tokens.isFollowedBy(pattern) && !tokens.macros.bodies.has('else');
    this.end(branch, tokens.end, !hasElse);
    tokens.advance();
    if (!hasElse) return undefined;
    if (!tokens.is('command')) tokens.advance();
    const start = tokens.start;
    tokens.advance();
    if (!tokens.is('open')) return void reportMissingBrace(tokens, 'else', start);
    const { condition, holds } = branch;
    const opposite = /^[\w-]+$/.test(condition) ? `not ${condition}` : `not (${condition})`;
    return this.enter({ condition: opposite, holds: !holds }, branch.start, start, true);
  }

  /** Ends a branch at `end`, with or without its brace. */
  end(branch: Branch, end: number, isLast = true): void {
    if (branch.hides) this.reveal(end);
    if (isLast) this.notes.conditionals.push({ file: this.tokens.file, start: branch.start, end });
  }

  /** A condition with a mistake in it holds, so that no text is lost. */
  test(condition: Argument): Test {
    const verdict = evaluateCondition(condition, this.isSet);
    if ('mistake' in verdict) {
      this.tokens.error('bad-condition', condition, {
        message: `this condition cannot be read: ${verdict.mistake}`,
        hint: 'Join the names of flags and formats with not, and, or and parentheses, as in: windows and not man.',
      });
      return { condition: condition.text.trim(), holds: true };
    }
    for (const name of verdict.names) this.notes.flagUses.push(name);
    return { condition: condition.text.trim(), holds: verdict.holds };
  }

  /** Hides what is read from now on. `nodes` are any that were read before the condition was known. */
  hide(start: number, condition: string, nodes: Paragraph[] = []): void {
    this.hiding = { start, condition, nodes };
    this.tokens.hidden = this.notes.hidden = true;
  }

  reveal(end: number): void {
    if (this.hiding) this.notes.hiddenText.push({ ...this.hiding, file: this.tokens.file, end });
    this.hiding = undefined;
    this.tokens.hidden = this.notes.hidden = false;
  }

  private enter(test: Test, start: number, commandStart: number, isElse: boolean): Branch {
    const { tokens } = this;
    const opening = { file: tokens.file, start: commandStart, end: tokens.end };
    const hides = !test.holds && !this.hiding;
    if (hides) this.hide(commandStart, test.condition);
    tokens.advance();
    return { ...test, opening, start, isElse, hides };
  }
}

/** Whether the `\if` that is the current token holds a command that starts a paragraph. */
export function holdsParagraphCommand(tokens: Tokens): boolean {
  return branchesHave(tokens, (lexer) => startsParagraph(lexer, tokens));
}

/** Whether it holds paragraphs: such a command, a blank line, or text that starts on a line of its own. */
export function holdsParagraphs(tokens: Tokens): boolean {
  return branchesHave(tokens, (lexer, isFirst) => {
    const startsLine =
      isFirst && lexer.kind === 'space' && lexer.source.slice(lexer.start, lexer.end).includes('\n');
    return startsLine || lexer.kind === 'break' || startsParagraph(lexer, tokens);
  });
}

/** Looks ahead through the branches of the current `\if`, as far as the paragraph goes, for a token that passes. */
function branchesHave(tokens: Tokens, passes: (lexer: Lexer, isFirstInBranch: boolean) => boolean): boolean {
  const lexer = tokens.lookAhead();
  let groups = 0;
  let isFirst = false;
  for (let depth = 0; lexer.advance() !== 'end' && depth >= 0 && depth <= LIMITS.nesting;) {
    const { kind, text } = lexer;
    if (depth > 0 && groups > 1 && passes(lexer, isFirst)) return true;
    isFirst = kind === 'open' && depth === 0;
    if (isFirst) groups++;
    if (kind === 'open' || kind === 'close') depth += kind === 'open' ? 1 : -1;
    else if (kind === 'break') break;
    else if (depth === 0 && (groups !== 2 || !(kind === 'space' || text === 'else'))) break;
  }
  return false;
}

/** A macro counts by the first command of its body. */
function startsParagraph(lexer: Lexer, { macros }: Tokens): boolean {
  const body = lexer.kind === 'command' ? macros.bodies.get(lexer.text) : undefined;
  const first = body === undefined ? lexer : new Lexer(body);
  if (body !== undefined) first.advance();
  if (first.kind !== 'command') return false;
  if (first.text === 'c' || first.text === '#') return first.source[first.end] !== '{';
  return (commandInfo(first.text)?.place ?? 'inline') !== 'inline';
}
