import type { Document } from '../../compiler/document/model';
import { plainText } from '../../compiler/document/plain-text';
import type { Paragraph } from '../../compiler/syntax/paragraph';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';

/** Chinese and Japanese are counted by the character, as their writers do. Anything else, by the spaces. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{N}][^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]*/gu;

/** The same for ASCII with dashes and curly quotes, and several times quicker. */
const ASCII_WORD = /[a-z\d]\S*/gi;
const BEYOND_ASCII = /[^\0-\x7f\u2010-\u2027]/;

const counts = new WeakMap<ParsedFile, number>();

function proseOf(paragraph: Paragraph, document: Document): string {
  switch (paragraph.kind) {
    case 'prose':
    case 'heading':
    case 'item':
    case 'bibliographyItem':
      return plainText(paragraph.inlines, document);
    case 'row':
      return paragraph.cells.map((cell) => plainText(cell, document)).join(' ');
    default:
      return '';
  }
}

function wordsIn(text: string): number {
  return text.match(BEYOND_ASCII.test(text) ? WORD : ASCII_WORD)?.length ?? 0;
}

/** The words that a reader meets, apart from those in code paragraphs. */
export function countWords(document: Document): number {
  return document.files.reduce((total, file) => {
    const count =
      counts.get(file) ??
      file.paragraphs.reduce((sum, paragraph) => sum + wordsIn(proseOf(paragraph, document)), 0);
    counts.set(file, count);
    return total + count;
  }, 0);
}
