import { unhandled } from '../../shared/unhandled';
import type { Document } from '../compiler/document/model';
import type { Span } from '../compiler/source/source-file';
import { asciiLowerCase } from '../compiler/syntax/ascii';
import { commandName } from '../compiler/syntax/commands';
import { Lexer } from '../compiler/syntax/lexer';
import type { ParsedFile } from '../compiler/syntax/parsed-file';
import { constructsAround, nameEnd, withoutBraces } from './constructs';
import { type Edit, escapeText, insert, Refusal, replace } from './edits';
import { followTagRename } from './index-lines';
import { describePlace } from './places';
import { type Occurrence, occurrencesOf, symbolAt, type SymbolKind } from './symbols';
import { verify } from './verify';

const NOUNS: Readonly<Record<SymbolKind, string>> = {
  keyword: 'keyword',
  macro: 'macro',
  indexTag: 'index tag',
};

/**
 * Renames the keyword, macro or index tag at `at`, and leaves the words of the manual as they are.
 * Of the project's `others`, those documents that share an edited file are renamed in too.
 */
export function rename(
  document: Document,
  at: Span,
  typedName: string,
  others: readonly Document[] = [],
): Edit[] {
  const symbol = symbolAt(document, at);
  if (!symbol) throw new Refusal('There is no keyword, macro or index term here to rename.');
  const { kind, name: oldName } = symbol;
  const name = typedName.trim().replace(/\s+/g, ' ');
  checkName(kind, name);
  if (name === oldName) return [];
  const documents = documentsSharing(
    document,
    others,
    (file) => occurrencesOf([file], kind, oldName).length > 0,
  );
  const files = distinct(
    documents.flatMap((each) => each.files),
    ({ file }) => file.name,
  );
  const onlyCaseChanges = kind === 'indexTag' && asciiLowerCase(name) === asciiLowerCase(oldName);
  const [taken] = onlyCaseChanges
    ? []
    : occurrencesOf(files, kind, name).filter((each) => each.defines || kind === 'indexTag');
  if (taken) throw new Refusal(`The ${NOUNS[kind]} “${name}” is already in use, in ${describePlace(taken)}.`);
  const names = files.flatMap((parsed) =>
    occurrencesOf([parsed], kind, oldName).flatMap((each) =>
      kind === 'indexTag' ? retag(parsed, each, escapeText(name)) : replace(each, name),
    ),
  );
  const pointers =
    kind === 'indexTag' ? documents.flatMap((each) => followTagRename(each, oldName, name)) : [];
  const edits = distinct([...names, ...pointers], ({ file, start, end }) => `${file.name}:${start}:${end}`);
  for (const each of documents) {
    const renamed = verify(each, edits, { sameText: true });
    if (!onlyCaseChanges && isDefined(renamed, kind, oldName))
      throw new Refusal(`A macro puts the ${NOUNS[kind]} “${oldName}” together. Change the macro instead.`);
  }
  return edits;
}

/** The first of each set of items that share a key. */
function distinct<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  const firsts = new Map<string, T>();
  for (const item of items) if (!firsts.has(keyOf(item))) firsts.set(keyOf(item), item);
  return [...firsts.values()];
}

function isDefined(document: Document, kind: SymbolKind, name: string): boolean {
  switch (kind) {
    case 'keyword':
      return document.keywords.has(name);
    case 'macro':
      return document.macros.has(name);
    case 'indexTag':
      return document.index.tags.some((tag) => asciiLowerCase(tag.name) === asciiLowerCase(name));
    default:
      return unhandled(kind);
  }
}

function checkName(kind: SymbolKind, name: string): void {
  if (name === '') throw new Refusal(`The ${NOUNS[kind]} needs a name.`);
  if (kind === 'keyword' && escapeText(name) !== name) {
    throw new Refusal('A keyword cannot have a backslash or a brace in it.');
  }
  if (kind !== 'macro') return;
  if (!/^[A-Za-z\d]+$/.test(name))
    throw new Refusal('The name of a macro can have only the letters A to Z and digits.');
  const lexer = new Lexer(`\\${name}`);
  lexer.advance();
  if (commandName(name) || lexer.text !== name)
    throw new Refusal(`\\${name} would be read as \\${lexer.text}, which is a command.`);
}

/** `document`, and every other that is tied to it by a file that has the name. */
function documentsSharing(
  document: Document,
  others: readonly Document[],
  hasName: (file: ParsedFile) => boolean,
): Document[] {
  const tied = new Set([document]);
  // A set's iterator also visits what is added on the way.
  for (const { files } of tied) {
    const shared = new Set(files.filter(hasName).map(({ file }) => file.name));
    for (const other of others) if (other.files.some(({ file }) => shared.has(file.name))) tied.add(other);
  }
  return [...tied];
}

/** A term that shows in the text is its own tag, so `\i{frog}` must become `\I{toad}frog`. */
function retag(parsed: ParsedFile, use: Occurrence, tag: string): Edit[] {
  const constructs = constructsAround(parsed, use.start);
  const term =
    use.whole.start < use.start ? constructs.find(({ start }) => start === use.whole.start) : undefined;
  if (!term) return [replace(use, tag)];
  const style = constructs.find(({ prefix }) => prefix === term);
  const group = term.groups[0] ?? style?.groups[0];
  if (!group) return [];
  if (term.name === 'I') return [replace(group, tag)];
  const hidden = `\\I${style?.name === 'c' || style?.name === 'cw' ? `\\${style.name}` : ''}{${tag}}`;
  const command = { ...term, end: nameEnd(term) };
  if (term.prefix) return [insert(term.file, term.prefix.start, hidden), replace(command, '')];
  if (style) return [replace(command, hidden)];
  const inner = constructs.filter(({ start }) => start > term.start);
  return [replace(term, hidden + withoutBraces(group, term, inner))];
}
