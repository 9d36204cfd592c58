export type TokenKind =
  /** Words and the white space between them, collapsed. It has none at its ends, but see `joinsSpaces`. */
  | 'text'
  /** White space with no blank line in it. */
  | 'space'
  /** `\name`, `\u20ac` or `\-`. Its text is what follows the backslash, and may be empty. */
  | 'command'
  | 'open'
  | 'close'
  /** White space that ends a paragraph. */
  | 'break'
  | 'end';

const TAB = 9;
const LINE_FEED = 10;
const SPACE = 32;
const BACKSLASH = 92;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;

const COMMAND_NAME = /u[\da-fA-F]{0,4}|[A-Za-z\d]+|[\\{}#_.|-]|/y;
/** Up to a backslash, a brace or a blank line, less any white space at the end. The bound spares the stack. */
const WORDS = /[^\\{}\n]*[^\\{}\n \t](?:[ \t]*\n[^\\{}\n]*[^\\{}\n \t]){0,1000}/y;
/** The same with the white space at both ends, unless that ends the paragraph. */
const SPACED_WORDS =
  /(?:[^\\{}\n]*[^\\{}\n \t])?(?:[ \t]*\n[^\\{}\n]*[^\\{}\n \t]){0,1000}(?:[ \t]*(?:\n[ \t]*)?(?=[\\{}]))?/y;
const PLAIN_GROUP = /[^\\{}\n\t ]+(?: [^\\{}\n\t ]+){0,20}\}/y;
const WHITE_SPACE = /[ \t\n]+/y;
const BLANK_LINE = /[ \t]*\n[ \t]*\n|/y;
const UNTIDY_SPACE = /[\t\n][ \t\n]*| [ \t\n]+/g;

/**
 * Cuts markup into tokens, one at a time. The current token is in the fields, so that none is allocated.
 * Regular expressions do the scanning, since they are machine code long before this class is.
 */
export class Lexer {
  kind: TokenKind = 'break';
  text = '';
  start: number;
  end: number;
  /** While set, text tokens take in the spaces round them. Running text then needs half as many tokens. */
  joinsSpaces = false;
  private joined: string | undefined;

  constructor(
    readonly source: string,
    from = 0,
  ) {
    this.start = this.end = from;
  }

  /**
   * The source with a space for each tab and line feed, so that most text is a slice of it and not a copy. Two
   * more spaces follow. Splitting and joining is the one way that builds it without a tree of pieces.
   */
  get oneLine(): string {
    return (this.joined ??= this.source.split('\n').concat('', '').join(' ').replaceAll('\t', ' '));
  }

  /** Moves to the next token, and stays at 'end' once there. */
  advance(): TokenKind {
    const { source } = this;
    const start = (this.start = this.end);
    if (start >= source.length) return this.take('end', start, '');
    const code = source.charCodeAt(start);
    if (code === OPEN_BRACE) return this.take('open', start + 1, '{');
    if (code === CLOSE_BRACE) return this.take('close', start + 1, '}');
    if (code === BACKSLASH) {
      const end = endOf(COMMAND_NAME, source, start + 1);
      return this.take('command', end, source.slice(start + 1, end));
    }
    if (this.joinsSpaces) {
      const end = endOf(SPACED_WORDS, source, start);
      const text = this.oneLine.slice(start, end);
      if (text) return this.take('text', end, text.includes('  ') ? text.replace(UNTIDY_SPACE, ' ') : text);
    }
    if (code === SPACE || code === LINE_FEED || code === TAB) {
      const end = endOf(WHITE_SPACE, source, start);
      const ends = end === source.length || (end - start > 1 && endOf(BLANK_LINE, source, start) > start);
      return this.take(ends ? 'break' : 'space', end, ' ');
    }
    const end = endOf(WORDS, source, start);
    return this.take('text', end, source.slice(start, end).replace(UNTIDY_SPACE, ' '));
  }

  /** After an opening brace: if a few plain words and the closing brace follow, moves to that and returns them. */
  plainGroup(): string | undefined {
    const start = (PLAIN_GROUP.lastIndex = this.end);
    if (!PLAIN_GROUP.test(this.source)) return undefined;
    this.end = PLAIN_GROUP.lastIndex;
    return this.source.slice(start, this.end - 1);
  }

  /** Takes what is left of the line exactly as typed, less its line feed. */
  restOfLine(): string {
    const lineFeed = this.source.indexOf('\n', this.end);
    const end = lineFeed < 0 ? this.source.length : lineFeed;
    this.start = this.end;
    this.take('text', end, this.source.slice(this.start, end));
    return this.text;
  }

  private take(kind: TokenKind, end: number, text: string): TokenKind {
    this.end = end;
    this.text = text;
    return (this.kind = kind);
  }
}

function endOf(pattern: RegExp, source: string, from: number): number {
  pattern.lastIndex = from;
  pattern.test(source);
  return pattern.lastIndex;
}
