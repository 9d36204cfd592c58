// What pictures, tables and code paragraphs can be given: captions, widths and languages.
import type { Document } from '../../compiler/document/model';
import { findAll, type NodeOfKind, walk } from '../../compiler/document/walk';
import type { Span } from '../../compiler/source/source-file';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';
import { constructsIn } from '../constructs';
import {
  type Edit,
  escapeText,
  Refusal,
  replaceAround,
  replaceWithParagraphs,
  textOf,
  trimmed,
} from '../edits';
import { comesFromMacro, contains, holds, paragraphAt } from '../places';
import { freshKeyword } from '../targets';
import { newParagraphPlace } from './paragraphs';

type Captionable = NodeOfKind<'figure' | 'table' | 'code' | 'captioned'>;

/** Adds a caption, with a keyword, after the picture, table or code paragraph at the cursor. */
export function addCaption(document: Document, at: Span): Edit[] {
  const block = walk([...document.preamble.blocks, ...document.chapters]).find(
    (node): node is Captionable =>
      ['figure', 'table', 'code', 'captioned'].includes(node.kind) && holds(node, at),
  );
  if (!block)
    throw new Refusal('Put the cursor in a table, a code paragraph or a picture that stands alone.');
  if (block.kind === 'captioned') throw new Refusal(`This ${block.type} already has a caption.`);
  const text = block.kind === 'figure' ? block.image.description : '';
  const keyword = freshKeyword(document, `${block.kind === 'code' ? 'listing' : block.kind} ${text}`);
  const { end } = trimmed(block);
  const place = { file: at.file, start: end, end };
  return [replaceWithParagraphs(place, `\\caption{${keyword}} `, escapeText(text) || 'Caption')];
}

export function addCaptionList(parsed: ParsedFile, at: Span): Edit[] {
  return [replaceWithParagraphs(newParagraphPlace(parsed, at), '\\listof{', 'figures', '}')];
}

/** Selects the width of the picture at the cursor, which gets one if it has none. */
export function setWidth(parsed: ParsedFile, at: Span): Edit[] {
  const image = findAll('image', paragraphAt(parsed, at.start) ?? []).find((each) => contains(each, at));
  const [command] = image && !comesFromMacro(parsed, image) ? constructsIn(image) : [];
  if (command?.name !== 'image') throw new Refusal('Put the cursor in an \\image first.');
  const width = command.groups[2];
  if (width) return [replaceAround(width, '', textOf(width))];
  return [replaceAround({ ...command, start: command.end }, '{', '50%', '}')];
}

/** Selects the language of the code paragraph at the cursor, which gets a `\listing` if it has none. */
export function setLanguage(parsed: ParsedFile, at: Span): Edit[] {
  const code = paragraphAt(parsed, at.start);
  if (code?.kind !== 'code') throw new Refusal('Put the cursor in a code paragraph first.');
  const language = code.listing?.language;
  if (language) return [replaceAround(language, '', textOf(language))];
  return [replaceAround({ ...code, end: code.start }, '\\listing{', 'text', '}\n')];
}
