import { declaredFlags } from '../../compiler/document/check-flags';
import type { Document } from '../../compiler/document/model';
import type { Span } from '../../compiler/source/source-file';
import { onlyAfter } from '../conditionals';
import { type Edit, Refusal, replaceAround, replaceWithParagraphs, textOf, trimmed } from '../edits';
import { comesFromMacro, contains, paragraphsIn, parsedFileOf, sectionAt, textsOf } from '../places';
import { wholeParagraphs } from './blocks';
import { newParagraphPlace } from './paragraphs';
import { textSelections } from './selection';

/** A condition that the document knows, for the writer to type over. */
function someCondition({ settings }: Document): string {
  return declaredFlags(settings)[0] ?? 'html';
}

/** Puts an `\if` round some words of a paragraph, or else round whole paragraphs. */
export function makeConditional(document: Document, at: Span): Edit[] {
  const parsed = parsedFileOf(document, at.file);
  const condition = someCondition(document);
  const [paragraph, ...more] = paragraphsIn(parsed, at);
  const isWords =
    paragraph && more.length === 0 && textsOf(paragraph).length > 0 && !contains(at, trimmed(paragraph));
  if (at.start < at.end && isWords)
    return textSelections(parsed, at).map((span) =>
      replaceAround(span, '\\if{', condition, `}{${textOf(span)}}`),
    );
  const span = wholeParagraphs(parsed, at) ?? newParagraphPlace(parsed, at);
  return [replaceWithParagraphs(span, '\\if{', condition, `}{\n\n${textOf(span)}\n\n}`)];
}

/** Puts an `\only` under the heading of the section at the cursor. */
export function restrictSection(document: Document, at: Span): Edit[] {
  const heading = sectionAt(document, at)?.heading;
  if (!heading) throw new Refusal('Put the cursor in a chapter or section first.');
  const parsed = parsedFileOf(document, heading.file);
  if (comesFromMacro(parsed, heading))
    throw new Refusal('A macro makes this heading. Type the \\only under it.');
  if (onlyAfter(parsed, heading.end)) throw new Refusal('This section already has a condition.');
  const { file, end } = trimmed(heading);
  return [replaceWithParagraphs({ file, start: end, end }, '\\only{', someCondition(document), '}')];
}
