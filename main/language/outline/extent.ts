import { usesOfDirective } from '../../compiler/config/settings';
import { DIRECTIVES } from '../../compiler/config/table';
import type { Document, Section } from '../../compiler/document/model';
import type { Span } from '../../compiler/source/source-file';
import type { Include, Paragraph } from '../../compiler/syntax/paragraph';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';
import { conditionalsOf, withinBranches } from '../conditionals';
import { Refusal, skipSpace, skipSpaceBack, textOf, trimmed } from '../edits';
import { describePlace, lastStartingBy, parsedFileOf } from '../places';

/** A comment that is about its file: a licence, or settings for a text editor. */
const FILE_NOTICE = /copyright|licen[cs]e|\$Id\b|\bvim?:|-\*-/i;

/** A section and all that it holds, in reading order. */
export function family(section: Section): Section[] {
  return [section, ...section.children.flatMap(family)];
}

/** Whether a paragraph sets something for the whole document, where a later one overrides an earlier. */
export function isDocumentSetting(paragraph: Paragraph): boolean {
  if (paragraph.kind === 'prose') return paragraph.role === 'title' || paragraph.role === 'versionId';
  return (
    paragraph.kind === 'directive' &&
    !usesOfDirective(paragraph).some(({ key }) => DIRECTIVES[key].scope === 'local')
  );
}

/** Whether it matters which section a paragraph is in. It does not for `\IM`, `\define` or most of `\cfg`. */
function belongsToSection(paragraph: Paragraph): boolean {
  const anywhere = ['indexMerge', 'indexSee', 'macroDefinition', 'citationLabel', 'noCite'];
  return !isDocumentSetting(paragraph) && !anywhere.includes(paragraph.kind);
}

/** A paragraph with the comments that stand directly above it. */
export function withComments(document: Document, paragraph: Span): Span {
  const { file, comments, paragraphs } = parsedFileOf(document, paragraph.file);
  const previousEnd = paragraphs[lastStartingBy(paragraphs, paragraph.start - 1)]?.end;
  let { start } = paragraph;
  for (let at = lastStartingBy(comments, start - 1); ; at--) {
    const comment = comments[at];
    if (!comment || comment.start < (previousEnd ?? 0) || skipSpace(file.text, comment.end) < start) break;
    if (previousEnd === undefined && FILE_NOTICE.test(textOf(comment))) break;
    start = comment.start;
  }
  return trimmed({ file, start, end: paragraph.end });
}

/** Where a paragraph ends, with the comments and hidden text after it if nothing else follows them in the file. */
function endWithComments(parsed: ParsedFile, paragraph: Paragraph): number {
  const { file, comments, paragraphs, hiddenText } = parsed;
  const following = paragraphs[lastStartingBy(paragraphs, paragraph.start) + 1];
  if (following) {
    const ends = [...parsed.conditionals, ...hiddenText].map(({ end }) => end);
    return Math.max(paragraph.end, ...ends.filter((end) => end <= following.start));
  }
  const notice = comments.find((each) => each.start >= paragraph.end && FILE_NOTICE.test(textOf(each)));
  return skipSpaceBack(file.text, notice?.start ?? file.text.length);
}

/** The `\include`s that lead to a paragraph, outermost first. */
function includesOf(document: Document, paragraph: Paragraph | undefined): Include[] {
  const include = paragraph && document.inclusions.get(paragraph.file);
  return include ? [...includesOf(document, include), include] : [];
}

/** A paragraph, or the outermost `\include` of it that brings in none of the `outsiders`. */
function standIn(
  document: Document,
  paragraph: Paragraph,
  outsiders: readonly (Paragraph | undefined)[],
): Paragraph {
  const shared = outsiders.flatMap((each) => includesOf(document, each));
  return includesOf(document, paragraph).find((include) => !shared.includes(include)) ?? paragraph;
}

/**
 * The paragraphs from a section's heading to the next heading that it does not hold, cut wherever the file changes.
 * An included file that lies wholly within them is left as its `\include`.
 */
function runsOf(document: Document, section: Section, next: Section | undefined): Paragraph[][] {
  const { sequence } = document;
  const runs: Paragraph[][] = [];
  const start = sequence.indexOf(section.heading);
  const end = next ? sequence.indexOf(next.heading) : sequence.length;
  const previous = sequence.slice(0, start).filter(belongsToSection).at(-1);
  for (const each of sequence.slice(start, end)) {
    const paragraph = standIn(document, each, [previous, sequence[end]]);
    const run = runs.at(-1);
    if (run?.[0]?.file !== paragraph.file) runs.push([paragraph]);
    else if (run.at(-1) !== paragraph) run.push(paragraph);
  }
  return runs;
}

/** Takes in an `\if` that holds nothing before the section, and leaves out hidden sections that are not its children. */
function fittedToConditions(document: Document, span: Span, depth: number): Span {
  const parsed = parsedFileOf(document, span.file);
  const conditionals = conditionalsOf(parsed);
  let { start, end } = span;
  let ownUntil = start;
  for (const each of conditionals) {
    if (end < each.end || !each.branches.some((branch) => trimmed(branch).start === start)) continue;
    [start, ownUntil] = [withComments(document, each).start, each.end];
  }
  const hidden = parsed.hiddenText
    .flatMap(({ nodes }) => nodes)
    .find(
      (node) => node.kind === 'heading' && node.depth <= depth && ownUntil <= node.start && node.start < end,
    );
  if (hidden) end = withComments(document, hidden).start;
  const fitted = withinBranches(conditionals, { file: span.file, start, end });
  const beyond = conditionals.find((each) => each.start === fitted.end);
  return trimmed(beyond ? { ...fitted, end: withComments(document, beyond).start } : fitted);
}

/**
 * The source of a section and its children, from the comments above its heading, as one span a file. What opens
 * or closes a file and is no part of any section, such as a run of `\IM` lines, is left out.
 */
export function extentOf(document: Document, section: Section): Span[] {
  const next = document.sections[document.sections.indexOf(section) + family(section).length];
  const boundaries = next ? [...includesOf(document, next.heading), next.heading] : [];
  return runsOf(document, section, next).flatMap((run) => {
    const own = run.filter(belongsToSection);
    const [first, last] = [own[0], own.at(-1)];
    if (!first || !last) return [];
    const boundary = boundaries.find(({ file }) => file === last.file);
    const end = boundary
      ? withComments(document, boundary).start
      : endWithComments(parsedFileOf(document, last.file), last);
    const span = fittedToConditions(document, { ...withComments(document, first), end }, section.depth);
    if (span.end < trimmed(last).end)
      throw new Refusal(
        `A condition cuts across the section in ${describePlace(section)}, so it must be moved by hand.`,
      );
    return span;
  });
}
