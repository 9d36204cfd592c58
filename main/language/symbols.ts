// Keywords, macros, flags and index tags: what is named where, and where else the name stands.
import type { SymbolKind } from '../../shared/language';
import type { Edition } from '../../shared/project';
import { unhandled } from '../../shared/unhandled';
import type { Document } from '../compiler/document/model';
import { type Node, walk } from '../compiler/document/walk';
import type { SourceFile, Span } from '../compiler/source/source-file';
import { asciiLowerCase } from '../compiler/syntax/ascii';
import { commandName } from '../compiler/syntax/commands';
import { isFlagName } from '../compiler/syntax/condition';
import type { Argument } from '../compiler/syntax/inline';
import type { Directive, Include } from '../compiler/syntax/paragraph';
import type { ParsedFile } from '../compiler/syntax/parsed-file';
import { shapeOf } from './command-shapes';
import { type Construct, constructsIn, type Group } from './constructs';
import { typedNodes } from './conditionals';
import { distinct, textOf, unescapeText } from './edits';
import { comesFromMacro, contains, holds, parsedFileOf } from './places';
import { everyReading, variantShowing } from './variants';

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
  { commands: ['C', 'H', 'S', 'A', 'n', 'B', 'caption'], kind: 'keyword', defines: true },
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
    case 'directive':
      return namesInDirective(node);
    case 'prose':
    case 'code':
    case 'rule':
    case 'row':
    case 'blockStart':
    case 'blockEnd':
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

function namesInDirective({ key, values }: Directive): Occurrence[] {
  if (key.text === 'flags') return values.map((flag) => occurrence('flag', flag, true));
  return key.text === 'site-redirect' ? values.slice(1, 2).map((name) => occurrence('keyword', name)) : [];
}

/** The names in a condition as it is typed. */
function flagsIn(condition: Span): Occurrence[] {
  return [...textOf(condition).matchAll(/(?<![\\\w-])[\w-]+/g)]
    .filter(([text]) => isFlagName(text))
    .map(({ 0: text, index }) => {
      const start = condition.start + index;
      return occurrence('flag', { file: condition.file, start, end: start + text.length, text });
    });
}

/** A macro's body is parsed only where it is used, but its names are typed here. */
function namesInMacroBody(body: Span): Occurrence[] {
  const constructs = constructsIn(body);
  const groupsOf = (construct: Construct): Group[] =>
    construct.groups.length > 0
      ? construct.groups
      : (constructs.find(({ prefix }) => prefix === construct)?.groups ?? []);
  return constructs.flatMap((construct) => {
    if (construct.name === 'if' || construct.name === 'only')
      return construct.groups.slice(0, 1).flatMap(flagsIn);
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

/** Every name that is typed in a file, hidden or not, in order. */
function occurrencesIn(parsed: ParsedFile): readonly Occurrence[] {
  let found = occurrencesOfFile.get(parsed);
  if (found) return found;
  // In `\i{\product}` a macro supplies the name, and in `\chapter{intro}` the command. Both count as typed.
  const isTyped = (each: Occurrence): boolean =>
    !comesFromMacro(parsed, each) || (each.kind === 'indexTag' && !comesFromMacro(parsed, each.whole));
  found = [
    ...walk(typedNodes(parsed)).flatMap(namesOf).filter(isTyped),
    ...parsed.flagUses.filter((use) => textOf(use) === use.text).map((use) => occurrence('flag', use)),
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

/** Where a name stands in some readings of files: each place once, file by file. Index tags match in any case. */
export function occurrencesOf(files: readonly ParsedFile[], kind: SymbolKind, name: string): Occurrence[] {
  const fold = kind === 'indexTag' ? asciiLowerCase : (text: string) => text;
  const wanted = fold(name);
  const names = [...new Set(files.map(({ file }) => file.name))];
  return distinct(
    files.flatMap((file) =>
      occurrencesIn(file).filter((each) => each.kind === kind && fold(each.name) === wanted),
    ),
  ).sort((a, b) => names.indexOf(a.file.name) - names.indexOf(b.file.name) || a.start - b.start);
}

/** Where a name stands in a document, whichever flags are set. */
export function referencesTo(document: Document, kind: SymbolKind, name: string): Occurrence[] {
  return occurrencesOf(everyReading([document]), kind, name);
}

/** One that shows is preferred. An index tag is defined by its first `\IM`, or else by its first use. */
function definitionOf(document: Document, { kind, name }: Occurrence): Occurrence | undefined {
  const all = referencesTo(document, kind, name);
  const definitions = all.filter(({ defines }) => defines);
  const shown = definitions.find(
    ({ file, start }) => variantShowing(document, file.name, start) === document,
  );
  return shown ?? definitions[0] ?? (kind === 'indexTag' ? all[0] : undefined);
}

/** The editions that set a flag, or give a value to a variable. */
export function editionsSetting(editions: readonly Edition[], kind: SymbolKind, name: string): Edition[] {
  return editions.filter(({ flags, variables }) =>
    kind === 'flag' ? flags.includes(name) : kind === 'macro' && Object.hasOwn(variables, name),
  );
}

/** The file that the `\include` at a place reads. */
export function includedAt(
  { inclusions }: Document,
  at: Span,
): { include: Include; file: SourceFile } | undefined {
  const [file, include] = [...inclusions].find(([, each]) => holds(each, at)) ?? [];
  return file && include && { include, file };
}

/** Where Go to Definition leads from a name, or from the path of an included file. */
export function linkAt(document: Document, at: Span): { from: Span; to: Span } | undefined {
  const included = includedAt(document, at);
  if (included) return { from: included.include.path, to: { file: included.file, start: 0, end: 0 } };
  const from = symbolAt(document, at);
  const to = from && definitionOf(document, from);
  return to && { from, to };
}
