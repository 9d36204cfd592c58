import { usesOfDirective } from '../../compiler/config/settings';
import { DIRECTIVES } from '../../compiler/config/table';
import type { Document, Section } from '../../compiler/document/model';
import type { Span } from '../../compiler/source/source-file';
import type { Paragraph } from '../../compiler/syntax/paragraph';
import { skipSpace, skipSpaceBack, textOf, trimmed } from '../edits';
import { lastStartingBy, parsedFileOf } from '../places';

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

/** Where a paragraph ends, with the comments after it if nothing else follows them in the file. */
function endWithComments(document: Document, paragraph: Paragraph): number {
  const { file, comments, paragraphs } = parsedFileOf(document, paragraph.file);
  if (paragraph !== paragraphs.at(-1)) return paragraph.end;
  const notice = comments.find((each) => each.start >= paragraph.end && FILE_NOTICE.test(textOf(each)));
  return skipSpaceBack(file.text, notice?.start ?? file.text.length);
}

/** The paragraphs from a section's heading to the next heading that it does not hold, cut wherever the file changes. */
function runsOf(document: Document, section: Section, next: Section | undefined): Paragraph[][] {
  const { sequence } = document;
  const runs: Paragraph[][] = [];
  const end = next ? sequence.indexOf(next.heading) : sequence.length;
  for (const paragraph of sequence.slice(sequence.indexOf(section.heading), end)) {
    const run = runs.at(-1);
    if (run?.[0]?.file === paragraph.file) run.push(paragraph);
    else runs.push([paragraph]);
  }
  return runs;
}

/**
 * The source of a section and its children, from the comments above its heading, as one span a file. What opens
 * or closes a file and is no part of any section, such as a run of `\IM` lines, is left out.
 */
export function extentOf(document: Document, section: Section): Span[] {
  const next = document.sections[document.sections.indexOf(section) + family(section).length];
  return runsOf(document, section, next).flatMap((run) => {
    const own = run.filter(belongsToSection);
    const [first, last] = [own[0], own.at(-1)];
    if (!first || !last) return [];
    const end =
      next?.file === last.file ? withComments(document, next).start : endWithComments(document, last);
    return trimmed({ ...withComments(document, first), end });
  });
}
