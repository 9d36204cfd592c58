import type { HeadingLevel } from '../../../shared/language';
import type { Document } from '../../compiler/document/model';
import { plainText } from '../../compiler/document/plain-text';
import type { Span } from '../../compiler/source/source-file';
import { headingCommand } from '../../compiler/syntax/commands';
import { type Edit, escapeText, insert, Refusal, replaceWithParagraphs } from '../edits';
import { paragraphAt, parsedFileOf, sectionAt } from '../places';
import { freshKeyword } from '../targets';
import { verified } from '../verify';
import { blocksAround, withContinuations } from './blocks';
import { newParagraphPlace } from './paragraphs';

/** A new section is a sibling of the one that it stands in, and a new chapter among the appendices is one too. */
function headingStart(document: Document, at: Span, level: HeadingLevel, title: string): string {
  // A heading that starts just here will come after the new one.
  const around = sectionAt(document, { ...at, start: at.start - 1 });
  if (level === 'section' && !around)
    throw new Refusal('A section must be in a chapter. Insert a chapter first.');
  let chapter = around;
  while (chapter?.parent) chapter = chapter.parent;
  const chapterCommand = chapter?.type === 'appendix' ? 'A' : 'C';
  const name = level === 'section' ? headingCommand(Math.max(2, around?.depth ?? 0)) : chapterCommand;
  return `\\${name}{${freshKeyword(document, title)}} `;
}

/** Writes a heading, with a keyword made from its title, at the cursor or after the paragraph that holds it. */
export function insertHeading(document: Document, at: Span, level: HeadingLevel, typedTitle: string): Edit[] {
  const title = typedTitle.trim().replace(/\s+/g, ' ');
  if (title === '') throw new Refusal(`The ${level} needs a title.`);
  const parsed = parsedFileOf(document, at.file);
  const block = blocksAround(parsed, at).at(-1);
  const paragraph = paragraphAt(parsed, at.end);
  const isBefore = !block && paragraph?.start === at.end;
  const end = isBefore ? at.end : withContinuations(parsed, block ?? newParagraphPlace(parsed, at)).end;
  const place = { file: at.file, start: end, end };
  const heading = `${headingStart(document, place, level, title)}${escapeText(title)}\n\n`;
  const edit = replaceWithParagraphs(place, heading);
  // At the end of a file, the empty line that holds the cursor needs no line feed of its own.
  const isLast = !/\S/.test(at.file.text.slice(end));
  return verified(document, [isLast ? { ...edit, text: edit.text.replace(/\n+$/, '\n\n') } : edit]);
}

/** Makes a heading of the paragraph at the cursor. */
export function makeHeading(document: Document, at: Span, level: HeadingLevel): Edit[] {
  const paragraph = paragraphAt(parsedFileOf(document, at.file), at.start);
  if (paragraph?.kind !== 'prose' || paragraph.role !== 'body')
    throw new Refusal('Only an ordinary paragraph can be made a heading.');
  const start = headingStart(document, paragraph, level, plainText(paragraph.inlines, document));
  return verified(document, [insert(at.file, paragraph.start, start)]);
}
