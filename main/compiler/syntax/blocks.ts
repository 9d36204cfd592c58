import { LIMITS } from '../limits';
import type { Span } from '../source/source-file';
import { reportMissingBrace, reportTooDeep, reportUnclosed } from './mistakes';
import type { BlockStart, BlockType, ItemType, Paragraph } from './paragraph';
import type { Tokens } from './tokens';

/** Paragraphs that show nothing where they stand, and so may stand anywhere. */
const UNPLACED: readonly Paragraph['kind'][] = [
  'directive',
  'macroDefinition',
  'indexMerge',
  'indexSee',
  'noCite',
  'citationLabel',
];

interface OpenBlock {
  readonly start: BlockStart;
  /** False for one that was refused, whose braces are matched but whose paragraphs go to its parent. */
  readonly kept: boolean;
}

/** Collects a file's paragraphs, and sees that its blocks are balanced and hold what they may. */
export class BlockTracker {
  readonly paragraphs: Paragraph[] = [];
  private readonly open: OpenBlock[] = [];
  private afterItem = false;

  constructor(private readonly tokens: Tokens) {}

  get inBlock(): boolean {
    return this.open.length > 0;
  }

  add(paragraph: Paragraph): void {
    const { kind } = paragraph;
    if (this.open.length > 0 || kind === 'row') this.checkPlace(paragraph);
    this.paragraphs.push(paragraph);
    if (kind !== 'macroDefinition') this.afterItem = kind === 'item' && paragraph.type !== 'term';
  }

  /** An item with no text is dropped, but may still have an `\lcont`, which then goes to the item before it. */
  passEmptyItem(type: ItemType): void {
    this.afterItem = type !== 'term';
  }

  /** Reads `\quote{` or its kin, from the command. */
  start(type: BlockType): void {
    const { tokens } = this;
    const from = tokens.start;
    tokens.advance();
    if (!tokens.is('open')) {
      reportMissingBrace(tokens, type, from);
      if (tokens.is('space')) tokens.advance();
      if (!tokens.is('open')) return;
    }
    tokens.advance();
    const start: BlockStart = { kind: 'blockStart', ...tokens.spanFrom(from), type };
    if (tokens.is('space')) tokens.advance();
    const kept = this.mayStart(start);
    if (kept) this.add(start);
    this.open.push({ start, kept });
  }

  /** Reads the closing brace, and returns the command that it closes. */
  end(): string {
    const type = this.open.at(-1)?.start.type ?? '';
    this.close(this.tokens.span());
    this.tokens.advance();
    return type;
  }

  /** Closes whatever the file left open. */
  finish(): void {
    const { file } = this.tokens;
    const at = file.text.trimEnd().length;
    const innermost = this.open.at(-1);
    if (innermost) reportUnclosed(this.tokens, innermost.start, 'file', at);
    while (this.inBlock) this.close({ file, start: at, end: at });
  }

  private close(span: Span): void {
    if (this.open.pop()?.kept) this.paragraphs.push({ kind: 'blockEnd', ...span });
    this.afterItem = false;
  }

  private mayStart(start: BlockStart): boolean {
    const { tokens } = this;
    if (this.open.length >= LIMITS.nesting) {
      if (this.open.length === LIMITS.nesting) reportTooDeep(tokens, start);
      return false;
    }
    if (start.type !== 'lcont' || this.afterItem) return true;
    // Halibut reports this on the line of what the block holds.
    tokens.error(
      'misplaced-lcont',
      { ...tokens.span(), end: tokens.start },
      {
        message: '\\lcont does not follow a list item',
        hint: 'Put it straight after a \\b, \\n or \\dd paragraph. An item has at most one.',
        cause: start,
      },
    );
    return false;
  }

  private checkPlace(paragraph: Paragraph): void {
    const { tokens } = this;
    const within = this.open.at(-1)?.start;
    if (paragraph.kind === 'heading' && within) {
      tokens.error('heading-in-block', paragraph.command, {
        message: `a heading cannot stand within \\${within.type}`,
        hint: `Close the \\${within.type} from line ${within.file.positionAt(within.start).line} before it.`,
      });
    } else if (paragraph.kind === 'row' && within?.type !== 'table') {
      tokens.error('row-outside-table', paragraph, {
        message: 'this row is not within a table',
        hint: 'Put \\table{ before the first row, and } after the last.',
      });
    } else if (within?.type === 'table' && paragraph.kind !== 'row' && !UNPLACED.includes(paragraph.kind)) {
      tokens.error('not-a-row', paragraph, {
        message: 'a table can hold only rows',
        hint: 'Start the paragraph with \\tr or \\th, or close the table before it.',
      });
    }
  }
}
