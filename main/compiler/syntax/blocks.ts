import { LIMITS } from '../limits';
import type { Span } from '../source/source-file';
import type { Branch, Conditionals, Test } from './conditionals';
import { reportMissingBrace, reportTooDeep, reportUnclosed } from './mistakes';
import type { BlockStart, BlockType, ItemType, Paragraph } from './paragraph';
import type { DroppedSection, ParseState } from './parse-state';
import type { Tokens } from './tokens';

/** Paragraphs that show nothing where they stand, and so may stand anywhere. */
const UNPLACED: readonly Paragraph['kind'][] = [
  'directive',
  'macroDefinition',
  'indexMerge',
  'indexSee',
  'noCite',
  'citationLabel',
  'include',
];

function belongsInTable(paragraph: Paragraph): boolean {
  const { kind } = paragraph;
  return kind === 'row' || kind === 'columns' || (kind === 'blockStart' && paragraph.type === 'cell');
}

/** A pair of braces round paragraphs, which is still open. */
interface Frame {
  readonly opening: Span;
  /** Absent for a block that was refused, whose braces are matched but whose paragraphs go to its parent. */
  readonly block?: BlockStart;
  readonly branch?: Branch;
  /** The innermost block at or round this frame. Conditions do not count. */
  readonly within: BlockType | undefined;
}

/** Collects a file's paragraphs, and sees that its blocks are balanced and hold what they may. */
export class BlockTracker {
  readonly paragraphs: Paragraph[] = [];
  private readonly open: Frame[] = [];
  private afterItem: boolean;
  private dropped: DroppedSection | undefined;
  /** A heading is read before the `\only` that drops it, and its letters must then not count. */
  private typedBeforeHeading = false;

  constructor(
    private readonly tokens: Tokens,
    private readonly conditionals: Conditionals,
    private readonly before: ParseState,
  ) {
    this.afterItem = before.afterItem;
    this.resume(before, 0);
  }

  get inBlock(): boolean {
    return this.open.length > 0;
  }

  /** Whether the next closing brace is that of an `\if` or `\else`. */
  get inBranch(): boolean {
    return this.open.at(-1)?.branch !== undefined;
  }

  /** What an included file starts from, or the next file. */
  get state(): ParseState {
    const { dropped, afterItem, within } = this;
    const nesting = this.before.nesting + this.open.length;
    return { macros: this.tokens.macros, dropped, within, nesting, afterItem };
  }

  private get within(): BlockType | undefined {
    return this.open.length > 0 ? this.open.at(-1)?.within : this.before.within;
  }

  /** Goes on from where other text left off. A section that it dropped may run on into this file. */
  resume({ afterItem, dropped }: ParseState, at: number): void {
    this.afterItem = afterItem;
    this.dropped = dropped;
    if (dropped) this.conditionals.hide(at, dropped.condition);
  }

  /** Whether the text is hidden only by an `\only`, and so would show again after the next heading. */
  private get awaitsHeading(): boolean {
    return this.dropped !== undefined && !this.open.some(({ branch }) => branch?.holds === false);
  }

  add(paragraph: Paragraph): void {
    // The heading that ends a dropped section may be in the included file.
    if (paragraph.kind === 'include' && this.awaitsHeading) this.conditionals.reveal(paragraph.start);
    const hidden = this.conditionals.hiddenNodes;
    if (hidden) return void hidden.push(paragraph);
    const { kind } = paragraph;
    this.checkPlace(paragraph);
    this.paragraphs.push(paragraph);
    if (kind !== 'macroDefinition' && kind !== 'include')
      this.afterItem = kind === 'item' && paragraph.type !== 'term';
  }

  /** An item with no text is dropped, but may still have an `\lcont`, which then goes to the item before it. */
  passEmptyItem(type: ItemType): void {
    if (!this.tokens.hidden) this.afterItem = type !== 'term';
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
    const block: BlockStart = { kind: 'blockStart', ...tokens.spanFrom(from), type };
    if (tokens.is('space')) tokens.advance();
    if (!this.mayStart(block)) return void this.open.push({ opening: block, within: type });
    this.add(block);
    this.open.push({ opening: block, block, within: type });
  }

  /** Takes up a branch of a conditional that holds paragraphs. */
  startBranch(branch: Branch | undefined): void {
    if (!branch) return;
    this.hasRoomFor(branch.opening);
    this.open.push({ opening: branch.opening, branch, within: this.within });
  }

  /** Reads the closing brace, and returns the command that it closes. */
  end(): string {
    const { branch, within = '' } = this.open.at(-1) ?? {};
    if (branch) {
      this.open.pop();
      this.startBranch(this.conditionals.close(branch, 'paragraphs'));
      return 'if';
    }
    this.close(this.tokens.span());
    this.tokens.advance();
    return within;
  }

  /** Acts on an `\only`, which keeps or drops the section whose heading it follows. */
  restrictSection({ condition, holds }: Test, only: Span): void {
    if (this.tokens.hidden) return;
    let at = this.paragraphs.length - 1;
    while (this.paragraphs[at]?.kind === 'directive') at--;
    const heading = this.paragraphs[at];
    if (heading?.kind !== 'heading') {
      return this.tokens.error('misplaced-only', only, {
        message: '\\only does not follow a heading',
        hint: 'Put it straight after the heading of its section. For other text, use \\if{condition}{...}.',
      });
    }
    if (holds) return;
    this.conditionals.notes.typesNonAscii = this.typedBeforeHeading;
    this.dropped = { depth: heading.depth, condition };
    this.conditionals.hide(heading.start, condition, this.paragraphs.splice(at));
  }

  /** To be called before a heading is read, since it may be the end of a dropped section. */
  meetHeading(depth: number, start: number): void {
    this.typedBeforeHeading = this.conditionals.notes.typesNonAscii;
    if (!this.dropped || depth > this.dropped.depth || !this.awaitsHeading) return;
    this.dropped = undefined;
    this.conditionals.reveal(start);
  }

  /** Closes whatever the file left open. */
  finish(): void {
    const { file } = this.tokens;
    const at = file.text.trimEnd().length;
    const innermost = this.open.at(-1);
    if (innermost) reportUnclosed(this.tokens, innermost.opening, 'file', at);
    while (this.inBlock) this.close({ file, start: at, end: at });
    this.conditionals.reveal(file.text.length);
  }

  private close(span: Span): void {
    const { block, branch } = this.open.pop() ?? {};
    if (branch) return this.conditionals.end(branch, span.end);
    if (block) (this.conditionals.hiddenNodes ?? this.paragraphs).push({ kind: 'blockEnd', ...span });
    if (!this.tokens.hidden) this.afterItem = false;
  }

  private hasRoomFor(opening: Span): boolean {
    const nesting = this.before.nesting + this.open.length;
    if (nesting === LIMITS.nesting) reportTooDeep(this.tokens, opening);
    return nesting < LIMITS.nesting;
  }

  private mayStart(start: BlockStart): boolean {
    const { tokens } = this;
    if (!this.hasRoomFor(start)) return false;
    if (start.type !== 'lcont' || this.afterItem || tokens.hidden) return true;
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
    const { tokens, within } = this;
    if (paragraph.kind === 'heading' && within) {
      tokens.error('heading-in-block', paragraph.command, {
        message: `a heading cannot stand within \\${within}`,
        hint: `Close the \\${within}${this.whereOpened()} before it.`,
      });
    } else if (belongsInTable(paragraph) && within !== 'table') {
      tokens.error('row-outside-table', paragraph, {
        message: `this ${paragraph.kind === 'row' ? 'row' : 'command'} is not within a table`,
        hint: 'Put \\table{ before the first row, and } after the last.',
      });
    } else if (within === 'table' && !belongsInTable(paragraph) && !UNPLACED.includes(paragraph.kind)) {
      tokens.error('not-a-row', paragraph, {
        message: 'a table can hold only rows',
        hint: 'Start the paragraph with \\tr or \\th, or close the table before it.',
      });
    }
  }

  /** Empty when the block was opened in the file that includes this one. */
  private whereOpened(): string {
    let at = this.open.length - 1;
    while (this.open[at]?.branch) at--;
    const opening = this.open[at]?.opening;
    return opening ? ` from line ${opening.file.positionAt(opening.start).line}` : '';
  }
}
