import type { BLOCK_FORMATS, LIST_FORMATS } from '../../../shared/language';
import type { Span } from '../../compiler/source/source-file';
import type { Item, ItemType, Paragraph, Prose } from '../../compiler/syntax/paragraph';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';
import { shapeOf } from '../command-shapes';
import { onlyAfter } from '../conditionals';
import { constructsIn, typedParagraphAt } from '../constructs';
import {
  type Edit,
  escapeText,
  Refusal,
  replace,
  replaceAround,
  replaceWithParagraphs,
  skipSpace,
  skipSpaceBack,
  textOf,
} from '../edits';
import { comesFromMacro, contains, paragraphAt, paragraphsIn } from '../places';
import { blocksAround, blocksOf, unwrapBlock, wholeParagraphs } from './blocks';
import { insertionPoint } from './selection';

const MARKERS: Readonly<Record<ItemType, string>> = {
  bullet: '\\b ',
  number: '\\n ',
  term: '\\dt ',
  definition: '\\dd ',
};

/**
 * Makes the selected paragraphs items of a list, or plain again if they all are. What continues a selected item
 * is no item itself, and loses its `\lcont` when the item becomes plain.
 */
export function toggleList(parsed: ParsedFile, at: Span, format: (typeof LIST_FORMATS)[number]): Edit[] {
  const types: readonly [ItemType, ...ItemType[]] =
    format === 'descriptions' ? ['term', 'definition'] : [format === 'bullets' ? 'bullet' : 'number'];
  const selected = paragraphsIn(parsed, at);
  if (selected.length === 0) return [replaceWithParagraphs(newParagraphPlace(parsed, at), MARKERS[types[0]])];
  const continuations = blocksOf(parsed).filter(({ item }) => item && selected.includes(item));
  const paragraphs = selected
    .filter(
      (each): each is Item | Prose => each.kind === 'item' || (each.kind === 'prose' && each.role === 'body'),
    )
    .filter((each) => !continuations.some((block) => contains(block, each)));
  if (paragraphs.length === 0) throw new Refusal('Only ordinary paragraphs can be items of a list.');
  const isListed = (each: Item | Prose): boolean => each.kind === 'item' && types.includes(each.type);
  const removing = paragraphs.every(isListed);
  return paragraphs.flatMap((paragraph, position) => {
    const continuation = continuations.find(({ item }) => item === paragraph);
    if (removing)
      return [replace(markerOf(parsed, paragraph), ''), ...(continuation ? unwrapBlock(continuation) : [])];
    if (isListed(paragraph)) return [];
    // A term cannot have an `\lcont`.
    const type = continuation ? types.at(-1) : types[position % types.length];
    return replace(markerOf(parsed, paragraph), MARKERS[type ?? types[0]]);
  });
}

/** The command that starts a paragraph, with the space after it. Empty if there is none. */
function markerOf(parsed: ParsedFile, paragraph: Item | Prose): Span {
  const { file, start } = paragraph;
  const [command] = constructsIn(paragraph);
  if (paragraph.kind === 'item' && comesFromMacro(parsed, paragraph))
    throw new Refusal('A macro makes this item. Change the macro instead.');
  const isMarked =
    command?.start === start &&
    shapeOf(command.name)?.place === 'paragraph' &&
    !comesFromMacro(parsed, command);
  return { file, start, end: isMarked ? skipSpace(file.text, command.end) : start };
}

/** Puts the selected paragraphs in a block, or takes away the block of that type that holds them. */
export function toggleBlock(parsed: ParsedFile, at: Span, type: (typeof BLOCK_FORMATS)[number]): Edit[] {
  const existing = blocksAround(parsed, at).find(({ opening }) => opening.type === type);
  if (existing) return unwrapBlock(existing);
  const span = wholeParagraphs(parsed, at);
  if (!span) return [replaceWithParagraphs(newParagraphPlace(parsed, at), `\\${type}{\n\n`, '', '\n\n}')];
  const blocks = blocksOf(parsed).filter((block) => contains(span, block));
  const isLoose = (each: Paragraph): boolean =>
    each.kind === 'row' && !blocks.some((block) => contains(block, each));
  if (paragraphsIn(parsed, span).some((each) => each.kind === 'heading' || isLoose(each)))
    throw new Refusal(`A ${type} cannot hold a heading, or part of a table.`);
  return [replaceWithParagraphs(span, `\\${type}{\n\n`, textOf(span), '\n\n}')];
}

/** The cursor, or the end of the paragraph, comment or table that it is in. It never parts an item from its `\lcont`, or a heading from its `\only`. */
export function newParagraphPlace(parsed: ParsedFile, { file, end: offset }: Span): Span {
  const typed = typedParagraphAt(parsed, offset);
  const paragraph =
    blocksOf(parsed).find(
      ({ opening, item, end }) =>
        (opening.type === 'table' && opening.start <= offset && offset <= end) ||
        (item && item.start <= offset && offset < opening.end),
    ) ??
    paragraphAt(parsed, offset) ??
    (typed.start < typed.end ? (paragraphsIn(parsed, typed)[0] ?? typed) : undefined);
  const after = paragraph ? skipSpaceBack(file.text, paragraph.end) : offset;
  const end = onlyAfter(parsed, after)?.end ?? after;
  return { file, start: end, end };
}

/** A picture within a sentence stays in it. Anywhere else it gets a paragraph to itself. */
export function insertPicture(parsed: ParsedFile, at: Span, path: string, description: string): Edit[] {
  const pieces = [`\\image{${escapeText(path)}}{`, escapeText(description), '}'] as const;
  const paragraph = paragraphAt(parsed, at.end);
  const cursor = { ...at, start: at.end };
  const inText =
    paragraph?.kind === 'row' ||
    ((paragraph?.kind === 'prose' || paragraph?.kind === 'item') &&
      paragraph.start < at.end &&
      at.end < paragraph.end);
  if (inText) return [replaceAround(insertionPoint(parsed, cursor), ...pieces)];
  return [
    replaceWithParagraphs(paragraph?.start === at.end ? cursor : newParagraphPlace(parsed, at), ...pieces),
  ];
}
