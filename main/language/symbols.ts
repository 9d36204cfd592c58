// Keywords, macros and index tags: what is named where, and where else the name stands.
import { unhandled } from '../../shared/unhandled';
import type { Document } from '../compiler/document/model';
import { type Node, walk } from '../compiler/document/walk';
import type { Span } from '../compiler/source/source-file';
import { asciiLowerCase } from '../compiler/syntax/ascii';
import { commandName } from '../compiler/syntax/commands';
import type { Argument } from '../compiler/syntax/inline';
import type { ParsedFile } from '../compiler/syntax/parsed-file';
import { shapeOf } from './command-shapes';
import { type Construct, constructsIn, type Group } from './constructs';
import { textOf, unescapeText } from './edits';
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

/** The commands whose braces hold a name, for the body of a macro, which has no nodes. */
const NAMING_COMMANDS: readonly { commands: string[]; kind: SymbolKind; defines?: true; every?: true }[] = [
  { commands: ['C', 'H', 'S', 'A', 'n', 'B'], kind: 'keyword', defines: true },
  { commands: ['k', 'K', 'R', 'BR'], kind: 'keyword' },
  { commands: ['nocite'], kind: 'keyword', every: true },
  { commands: ['i', 'ii', 'I', 'see', 'seealso'], kind: 'indexTag' },
  { commands: ['IM'], kind: 'indexTag', defines: true, every: true },
];

/** A cache only: a parsed file never changes. */
const occurrencesOfFile = new WeakMap<ParsedFile, readonly Occurrence[]>();

function occurrence(kind: SymbolKind, name: Argument, defines = false, whole: Span = name): Occurrence {
  return { kind, name: name.text, file: name.file, start: name.start, end: name.end, defines, whole };
}

function namesOf(node: Node): Occurrence[] {
  switch (node.kind) {
    case 'heading':
      return node.keyword ? [occurrence('keyword', node.keyword, true, node)] : [];
    case 'item':
    case 'caption':
    case 'bibliographyItem':
      return node.keyword ? [occurrence('keyword', node.keyword, true)] : [];
    case 'citationLabel':
      return [occurrence('keyword', node.keyword)];
    case 'noCite':
      return node.keywords.map((keyword) => occurrence('keyword', keyword));
    case 'reference':
      return [occurrence('keyword', node.keyword, false, node)];
    case 'indexTerm':
      return [occurrence('indexTag', node.tag, false, node)];
    case 'indexMerge':
      return node.tags.map((tag) => occurrence('indexTag', tag, true));
    case 'indexSee':
      return [occurrence('indexTag', node.term)];
    case 'macroDefinition':
      return [occurrence('macro', node.name, true), ...namesInMacroBody(node.body)];
    case 'prose':
    case 'code':
    case 'rule':
    case 'row':
    case 'blockStart':
    case 'blockEnd':
    case 'directive':
    case 'include':
    case 'columns':
    case 'listOf':
    case 'footnote':
    case 'lineBreak':
    case 'tableRow':
    case 'captioned':
    case 'captionList':
    case 'text':
    case 'literal':
    case 'unicode':
    case 'styled':
    case 'quoted':
    case 'link':
    case 'image':
    case 'section':
    case 'list':
    case 'listItem':
    case 'quote':
    case 'callout':
    case 'table':
    case 'figure':
    case 'bibliographyEntry':
      return [];
    default:
      return unhandled(node);
  }
}

/** A macro's body is parsed only where it is used, but its names are typed here. */
function namesInMacroBody(body: Span): Occurrence[] {
  const constructs = constructsIn(body);
  const groupsOf = (construct: Construct): Group[] =>
    construct.groups.length > 0
      ? construct.groups
      : (constructs.find(({ prefix }) => prefix === construct)?.groups ?? []);
  return constructs.flatMap((construct) => {
    const naming = NAMING_COMMANDS.find(({ commands }) =>
      commands.includes(commandName(construct.name) ?? ''),
    );
    if (!naming) return [];
    const isParagraph = shapeOf(construct.name)?.place === 'paragraph';
    return groupsOf(construct)
      .slice(0, naming.every ? undefined : 1)
      .map((group) => {
        const text = unescapeText(textOf(group)).replace(/\s+/g, ' ');
        return occurrence(naming.kind, { ...group, text }, naming.defines, isParagraph ? group : construct);
      });
  });
}

/** Every name that is typed in a file, in order. */
function occurrencesIn(parsed: ParsedFile): readonly Occurrence[] {
  let found = occurrencesOfFile.get(parsed);
  if (found) return found;
  // In `\i{\product}` a macro supplies the name, and in `\chapter{intro}` the command. Both count as typed.
  const isTyped = (each: Occurrence): boolean =>
    !comesFromMacro(parsed, each) || (each.kind === 'indexTag' && !comesFromMacro(parsed, each.whole));
  found = [
    ...walk(parsed.paragraphs).flatMap(namesOf).filter(isTyped),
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

/** Where a name stands in some files, file by file. Index tags match whatever their case. */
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
