import type { SymbolKind } from '../../shared/language';
import type { Edition } from '../../shared/project';
import { unhandled } from '../../shared/unhandled';
import type { Document, DocumentInput } from '../compiler/document/model';
import { isFormat } from '../compiler/formats/registry';
import type { Span } from '../compiler/source/source-file';
import { asciiLowerCase } from '../compiler/syntax/ascii';
import { commandName } from '../compiler/syntax/commands';
import { isFlagName } from '../compiler/syntax/condition';
import { Lexer } from '../compiler/syntax/lexer';
import type { ParsedFile } from '../compiler/syntax/parsed-file';
import { typedParagraphs } from './conditionals';
import { constructsIn, nameEnd, withoutBraces } from './constructs';
import { distinct, type Edit, escapeText, insert, Refusal, replace } from './edits';
import { followTagRename } from './index-lines';
import { contains, describePlace } from './places';
import { withRedirects } from './redirects';
import { editionsSetting, type Occurrence, occurrencesOf, symbolAt } from './symbols';
import { everyReading, flagsOf, variantsOf } from './variants';
import { verify } from './verify';

const NOUNS: Readonly<Record<SymbolKind, string>> = {
  keyword: 'keyword',
  macro: 'macro',
  flag: 'flag',
  indexTag: 'index tag',
};

export interface RenameOptions {
  /** The project's other documents. Those that share an edited file are renamed in too. */
  readonly others?: readonly Document[];
  /** A flag or variable that one of these sets belongs to every document, and is renamed in all of them. */
  readonly editions?: readonly Edition[] | undefined;
  /** Whether links to a section's old address in the site are to go on working. */
  readonly redirect?: boolean | undefined;
}

/** Renames the keyword, macro, flag or index tag at `at`, and leaves the words of every edition as they are. */
export function rename(document: Document, at: Span, typedName: string, options: RenameOptions = {}): Edit[] {
  const symbol = symbolAt(document, at);
  if (!symbol) throw new Refusal('There is no keyword, macro, flag or index term here to rename.');
  const { kind, name: oldName } = symbol;
  const name = typedName.trim().replace(/\s+/g, ' ');
  if (kind === 'flag' && isFormat(oldName))
    throw new Refusal(`“${oldName}” is a format, and cannot be renamed.`);
  checkName(kind, name);
  if (name === oldName) return [];
  const { others = [], editions = [] } = options;
  const [setter] = editionsSetting(editions, kind, name);
  if (setter) throw new Refusal(`The edition “${setter.name}” already sets “${name}”.`);
  const documents =
    editionsSetting(editions, kind, oldName).length > 0
      ? [document, ...others]
      : documentsSharing(document, others, (file) => occurrencesOf([file], kind, oldName).length > 0);
  const files = everyReading(documents);
  const onlyCaseChanges = kind === 'indexTag' && asciiLowerCase(name) === asciiLowerCase(oldName);
  const [taken] = onlyCaseChanges
    ? []
    : occurrencesOf(files, kind, name).filter(
        (each) => each.defines || kind === 'indexTag' || kind === 'flag',
      );
  if (taken) throw new Refusal(`The ${NOUNS[kind]} “${name}” is already in use, in ${describePlace(taken)}.`);
  const places = occurrencesOf(files, kind, oldName);
  let edits = places.flatMap((each) =>
    kind === 'indexTag' ? retag(files, each, escapeText(name)) : replace(each, name),
  );
  if (kind === 'indexTag')
    edits.push(...documents.flatMap(variantsOf).flatMap((each) => followTagRename(each, oldName, name)));
  if (kind === 'keyword') edits = withRedirects(files, edits, oldName, name, options.redirect ?? false);
  const changesOf = (variant: Document): Partial<DocumentInput> => renamedInput(variant, symbol, name);
  for (const each of documents) {
    const renamed = verify(each, edits, { sameText: true, changesOf });
    if (!onlyCaseChanges && isDefined(renamed, kind, oldName))
      throw new Refusal(`A macro puts the ${NOUNS[kind]} “${oldName}” together. Change the macro instead.`);
  }
  return distinct(edits);
}

/** A flag or variable is set from outside the sources, where it must get its new name too. */
function renamedInput(
  variant: Document,
  { kind, name: oldName }: Occurrence,
  name: string,
): Partial<DocumentInput> {
  const renamed = (each: string): string => (each === oldName ? name : each);
  if (kind === 'flag') return { flags: flagsOf(variant).map(renamed) };
  const variables = Object.entries(variant.input.variables ?? {});
  return kind === 'macro'
    ? { variables: Object.fromEntries(variables.map(([key, text]) => [renamed(key), text])) }
    : {};
}

function isDefined(document: Document, kind: SymbolKind, name: string): boolean {
  switch (kind) {
    case 'keyword':
      return document.keywords.has(name);
    case 'macro':
      return document.macros.has(name);
    case 'flag':
      return document.files.some(({ flagUses }) => flagUses.some(({ text }) => text === name));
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
  if (kind === 'flag' && (!isFlagName(name) || isFormat(name))) {
    throw new Refusal(
      'The name of a flag is a letter, then letters, digits and hyphens. It cannot be not, and, or, or that of a format.',
    );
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
  for (const each of tied) {
    const shared = new Set(
      everyReading([each])
        .filter(hasName)
        .map(({ file }) => file.name),
    );
    for (const other of others)
      if (everyReading([other]).some(({ file }) => shared.has(file.name))) tied.add(other);
  }
  return [...tied];
}

/** A term that shows in the text is its own tag, so `\i{frog}` must become `\I{toad}frog`. */
function retag(files: readonly ParsedFile[], use: Occurrence, tag: string): Edit[] {
  const paragraph = files
    .filter(({ file }) => file === use.file)
    .flatMap(typedParagraphs)
    .find((each) => contains(each, use));
  const constructs = constructsIn(paragraph ?? use.whole);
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
