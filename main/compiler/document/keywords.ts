import type { Reporter } from '../diagnostics/diagnostic';
import { nearest } from '../diagnostics/nearest';
import { placeName, type Span } from '../source/source-file';
import type { Argument, Inline, Reference } from '../syntax/inline';
import type { Paragraph } from '../syntax/paragraph';
import type { HiddenText, ParsedFile } from '../syntax/parsed-file';
import { oncePerList } from './inventory';
import type { Target } from './model';

/** Each suggestion compares against every keyword, which a flood of errors must not multiply. */
const MOST_SUGGESTIONS = 30;

/** The keywords that a passage's references name. */
export const namedKeywords = oncePerList(
  (references: readonly Reference[]): ReadonlySet<string> =>
    new Set(references.map(({ keyword }) => keyword.text)),
);

/** The one name space of sections, list items and bibliography entries. */
export class KeywordTable {
  readonly targets = new Map<string, Target>();
  private suggestions = 0;

  private hidden: Map<string, HiddenText> | undefined;

  constructor(
    private readonly files: readonly ParsedFile[],
    private readonly report: Reporter,
  ) {}

  /** The first definition stands. `paragraph` is where a second is reported. */
  define(target: Target, paragraph: Span): void {
    const { text } = target.definition;
    const first = this.targets.get(text)?.definition;
    if (!first) {
      this.targets.set(text, target);
      return;
    }
    this.report.error(
      'duplicate-keyword',
      { ...target.definition, start: paragraph.start },
      {
        message: `keyword "${text}" is already defined at ${placeName(first)}`,
        hint: 'Rename one of the two.',
        cause: target.definition,
      },
    );
  }

  /** Whether only hidden text defines a keyword. */
  isHidden(keyword: string): boolean {
    return !this.targets.has(keyword) && (this.hidden ??= hiddenKeywords(this.files)).has(keyword);
  }

  /** Checks the references of one passage. Most have no fault, and then only their keywords need be read. */
  checkReferences(references: readonly Reference[]): void {
    for (const keyword of namedKeywords(references)) {
      if (!this.targets.has(keyword)) return references.forEach((use) => this.check(use.keyword, use));
    }
  }

  /** Reports a use of a keyword that nothing defines. */
  check(keyword: Argument, use: Span): void {
    if (this.targets.has(keyword.text)) return;
    const hidden = (this.hidden ??= hiddenKeywords(this.files)).get(keyword.text);
    if (hidden) return this.reportHidden(keyword, use, hidden);
    const like =
      this.suggestions++ < MOST_SUGGESTIONS ? nearest(keyword.text, this.targets.keys()) : undefined;
    const typedHere = keyword.start > use.start;
    this.report.error('unknown-keyword', use, {
      message: `nothing has the keyword "${keyword.text}"`,
      hint: like
        ? `Did you mean "${like}"?`
        : 'Check that the file which defines it is part of the document.',
      fixes: like && typedHere ? [{ title: `Change to ${like}`, span: keyword, replacement: like }] : [],
    });
  }

  private reportHidden(keyword: Argument, use: Span, hidden: HiddenText): void {
    this.report.error('hidden-keyword', use, {
      message: `"${keyword.text}" is hidden by the condition "${hidden.condition}" at ${placeName(hidden)}`,
      hint: `Put this within \\if{${hidden.condition}}{...} too.`,
    });
  }
}

function hiddenKeywords(files: readonly ParsedFile[]): Map<string, HiddenText> {
  const found = new Map<string, HiddenText>();
  for (const hidden of files.flatMap((file) => file.hiddenText)) {
    for (const node of hidden.nodes) {
      const keyword = keywordDefinedBy(node);
      if (keyword && !found.has(keyword.text)) found.set(keyword.text, hidden);
    }
  }
  return found;
}

/** The keyword that a syntax node gives to something. */
export function keywordDefinedBy(node: Paragraph | Inline): Argument | undefined {
  const { kind } = node;
  return kind === 'heading' || kind === 'item' || kind === 'bibliographyItem' || kind === 'caption'
    ? node.keyword
    : undefined;
}
