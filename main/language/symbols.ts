// Keywords, macros and index tags: what is named where, and where else the name stands.
import type { Document } from '../compiler/document/model';
import { findAll } from '../compiler/document/walk';
import type { Span } from '../compiler/source/source-file';
import { asciiLowerCase } from '../compiler/syntax/ascii';
import type { Argument } from '../compiler/syntax/inline';
import type { Paragraph } from '../compiler/syntax/paragraph';
import type { ParsedFile } from '../compiler/syntax/parsed-file';
import { constructsIn, isIndexCommand } from './constructs';
import { textOf } from './edits';
import { comesFromMacro, contains, parsedFileOf } from './places';

export type SymbolKind = 'keyword' | 'macro' | 'indexTag';

/** Its span is the name alone. */
export interface Occurrence extends Span {
  readonly kind: SymbolKind;
  readonly name: string;
  readonly defines: boolean;
  /** The heading, `\k{…}` or `\i{…}` that holds the name. Otherwise the same as the name's span. */
  readonly whole: Span;
}

const occurrencesOfFile = new WeakMap<ParsedFile, readonly Occurrence[]>();

function occurrence(kind: SymbolKind, name: Argument, defines = false, whole: Span = name): Occurrence {
  return { kind, name: name.text, file: name.file, start: name.start, end: name.end, defines, whole };
}

function inParagraph(paragraph: Paragraph): Occurrence[] {
  switch (paragraph.kind) {
    case 'heading':
      return paragraph.keyword ? [occurrence('keyword', paragraph.keyword, true, paragraph)] : [];
    case 'item':
    case 'bibliographyItem':
      return paragraph.keyword ? [occurrence('keyword', paragraph.keyword, true)] : [];
    case 'citationLabel':
      return [occurrence('keyword', paragraph.keyword)];
    case 'noCite':
      return paragraph.keywords.map((keyword) => occurrence('keyword', keyword));
    case 'indexMerge':
      return paragraph.tags.map((tag) => occurrence('indexTag', tag, true));
    case 'indexSee':
      return [occurrence('indexTag', paragraph.term)];
    case 'macroDefinition':
      return [occurrence('macro', paragraph.name, true), ...inMacroBody(paragraph.body)];
    default:
      return [];
  }
}

/** A macro's body is parsed only where it is used, but its names are typed here. */
function inMacroBody(body: Span): Occurrence[] {
  const constructs = constructsIn(body);
  return constructs.flatMap((construct) => {
    const kind = isIndexCommand(construct)
      ? 'indexTag'
      : ['k', 'K', 'R'].includes(construct.name) && 'keyword';
    const group = construct.groups[0] ?? constructs.find(({ prefix }) => prefix === construct)?.groups[0];
    if (!kind || !group) return [];
    return occurrence(kind, { ...group, text: textOf(group).replace(/\s+/g, ' ') }, false, construct);
  });
}

/** Every name that is typed in a file, in order. */
function occurrencesIn(parsed: ParsedFile): readonly Occurrence[] {
  let found = occurrencesOfFile.get(parsed);
  if (found) return found;
  const named = [
    ...parsed.paragraphs.flatMap(inParagraph),
    ...findAll('reference', parsed.paragraphs).map((node) =>
      occurrence('keyword', node.keyword, false, node),
    ),
    ...findAll('indexTerm', parsed.paragraphs).map((node) => occurrence('indexTag', node.tag, false, node)),
  ];
  found = [
    ...named.filter(({ whole }) => !comesFromMacro(parsed, whole)),
    ...parsed.macroUses.map((use) => occurrence('macro', use, false, { ...use, start: use.start - 1 })),
  ].sort((a, b) => a.start - b.start);
  occurrencesOfFile.set(parsed, found);
  return found;
}

/** The innermost name at a place. */
export function symbolAt(document: Document, at: Span): Occurrence | undefined {
  const around = occurrencesIn(parsedFileOf(document, at.file)).filter(({ whole }) => contains(whole, at));
  return around.filter((each) => contains(each, at)).at(-1) ?? around.at(-1);
}

/** Where a name stands in some files, in reading order. Index tags match whatever their case. */
export function occurrencesOf(files: readonly ParsedFile[], kind: SymbolKind, name: string): Occurrence[] {
  const fold = kind === 'indexTag' ? asciiLowerCase : (text: string) => text;
  const wanted = fold(name);
  return files.flatMap((file) =>
    occurrencesIn(file).filter((each) => each.kind === kind && fold(each.name) === wanted),
  );
}

/** An index tag is defined by its first `\IM`, or else by its first use. */
export function findDefinition(document: Document, at: Span): Occurrence | undefined {
  const symbol = symbolAt(document, at);
  const all = symbol ? occurrencesOf(document.files, symbol.kind, symbol.name) : [];
  return all.find(({ defines }) => defines) ?? (symbol?.kind === 'indexTag' ? all[0] : undefined);
}
