import type { Document } from '../compiler/document/model';
import { NOT_ASCII } from '../compiler/source/characters';
import { SourceFile, type Span } from '../compiler/source/source-file';
import { type Edit, insert, Refusal, replaceWithParagraphs, textAfter } from './edits';
import { wholeParagraphs } from './formatting/blocks';
import { movedPaths, pathMarkup } from './paths';
import { parsedFileOf } from './places';
import { verified } from './verify';

/** Moves the selected paragraphs to the new, empty file `name`, and puts an `\include` in their place. */
export function extractToFile(document: Document, at: Span, name: string): Edit[] {
  const parsed = parsedFileOf(document, at.file);
  const span = wholeParagraphs(parsed, at);
  if (!span) throw new Refusal('Select the paragraphs to extract first.');
  const file = new SourceFile(name, '');
  const text = textAfter(span, movedPaths(parsed, span, file));
  // Each file declares its own charset.
  const charset = NOT_ASCII.test(text) ? '\\cfg{input-charset}{UTF-8}\n\n' : '';
  const edits = [
    replaceWithParagraphs(span, '\\include{', pathMarkup(name, at.file.name), '}'),
    insert(file, 0, `${charset}${text}\n`),
  ];
  return verified(document, edits, { sameText: true });
}
